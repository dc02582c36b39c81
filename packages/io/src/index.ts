export type { Input } from "./decode/decode.js";
export { FORMATS, type FormatInfo, type ReadableFormat, type WritableFormat } from "./formats.js";
export { type ToModuleOptions, toModule } from "./module/to-module.js";
export type { Notice } from "./notice.js";
export { type Graphviz, type PictureOptions, toPicture } from "./picture/picture.js";
export { type Convention, GUESSES, type Guess, type ReadOptions, type ReadReport } from "./read/options.js";
export { read, readWithReport } from "./read/read.js";
export { write, writeChunks, writeSymbolTable } from "./write/write.js";
export type { WriteOptions } from "./write/writing.js";
