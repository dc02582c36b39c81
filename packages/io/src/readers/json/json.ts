import type { Reader, Reading } from "../../read/reading.js";
import { listMembers } from "./members.js";
import { readOwnJson } from "./own.js";
import { JsonScanner } from "./scanner.js";

export const jsonReader: Reader = {
  recognizes: ({ lines }) => lines[0]?.startsWith("{"),
  parse(reading: Reading): void {
    const json = new JsonScanner(reading);
    readOwnJson(reading, json, listMembers(json));
  },
};
