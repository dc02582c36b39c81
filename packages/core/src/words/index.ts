export { countWords, countWordsByLength } from "./count.js";
export { type Cursor, type Stuck, startCursor, whereStuck } from "./cursor.js";
export { type ListOptions, listWords } from "./list.js";
export { type TokenCursor, Vocabulary, type VocabularyOptions } from "./masks/vocabulary.js";
export { type NearOptions, type NearWord, nearWords } from "./near.js";
export { type IndexOptions, indexWords, type WordIndex } from "./numbering.js";
export { type SampleOptions, sampleWords } from "./sample.js";
export type { WordOptions } from "./selection.js";
