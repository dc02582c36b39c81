export { type CompileOptions, compile, patternToNfa } from "./compile.js";
export { type ParsedPattern, type ParseOptions, type Pattern, parsePattern } from "./syntax/parse-pattern.js";
