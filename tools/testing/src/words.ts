/** Every word of at most `maxLength` symbols, shortest first, then in the order of `symbols`. */
export function everyWord<T>(symbols: readonly T[], maxLength: number): T[][] {
  const words: T[][] = [[]];
  for (const word of words) {
    if (word.length < maxLength) words.push(...symbols.map((symbol) => [...word, symbol]));
  }
  return words;
}

/** As `everyWord`, over the code points of `characters`. */
export function everyString(characters: string, maxLength: number): string[] {
  return everyWord([...characters], maxLength).map((word) => word.join(""));
}
