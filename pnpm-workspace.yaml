packages:
  - packages/*
  - tools/*
engineStrict: true
