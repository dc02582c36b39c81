const SPELLINGS =
  /^(?:[εϵɛλ]|eps|epsilon|lambda|(\$?)\\(?:(?:var)?epsilon|lambda)\1|<eps(?:ilon)?>|@0@|@_EPSILON_SYMBOL_@|@epsilon)$/;

/** Whether people or tools write epsilon this way. `e` and `E` are ordinary symbols. */
export function looksLikeEpsilon(symbol: string): boolean {
  return SPELLINGS.test(symbol);
}
