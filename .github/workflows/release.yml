name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  # While there are changesets, this keeps a pull request that raises the versions. Once that is merged, it publishes.
  release:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # npm's trusted publishing: the registry takes this job's identity in place of a stored token.
      id-token: write
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      # Trusted publishing needs Node 22.14 and npm 11.5.1. Node 22 comes with an older npm, and Node 24 with a newer.
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm run setup
      - uses: changesets/action@v1
        with:
          version: npm run version-packages
          publish: npm run publish-packages
          title: Version the packages
          commit: Version the packages
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
