export * from "./automata.js";
export * from "./oracle.js";
export * from "./random.js";
export * from "./words.js";
