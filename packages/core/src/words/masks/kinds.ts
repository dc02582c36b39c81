/**
 * Characters fall into 32 kinds, so that a set of kinds is one integer. Those of a kind are ones that patterns tend to
 * allow or forbid together. How they are grouped affects only how fast a mask is found, and never the mask.
 */
import { ASCII } from "../../text/encodings.js";
import { BYTE_COUNT } from "./byte-automaton.js";

/** The kinds within ASCII, roughly the commonest in tokens first. The other control characters make one more. */
const ASCII_KINDS = [
  "abcdefghijklmnopqrstuvwxyz",
  "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
  "0123456789",
  ...` ._-,'/:;"\\=*#@&|\`\t`,
  "\n\r",
  "()",
  "[]",
  "{}",
  "<>",
  "!?",
  "$%+^~",
];
const CONTROL = ASCII_KINDS.length;
const BEYOND_ASCII = CONTROL + 1;
/** Bytes that are no whole character, and blocks that `.` and `\S` take only in part. No slice holds this kind. */
export const IRREGULAR = BEYOND_ASCII + 1;
/** The first bytes of U+0080..U+00BF and U+2000..U+2FFF, where the other spaces and line breaks are. */
const IRREGULAR_LEADS = [0xc2, 0xe2];

/** An inclusive range of bytes. */
export type ByteRange = readonly [first: number, last: number];

/** What the first byte of a character tells. */
export interface Lead {
  readonly kind: number;
  /** The bytes that may follow it in UTF-8, one range for each. */
  readonly trail: readonly ByteRange[];
}

/** The bytes with which UTF-8 can start a longer character. */
const FIRST_LEAD = 0xc2;
const LAST_LEAD = 0xf4;

function kindOf(byte: number): number {
  if (byte >= ASCII.to)
    return byte < FIRST_LEAD || byte > LAST_LEAD || IRREGULAR_LEADS.includes(byte) ? IRREGULAR : BEYOND_ASCII;
  const kind = ASCII_KINDS.findIndex((members) => members.includes(String.fromCharCode(byte)));
  return kind < 0 ? CONTROL : kind;
}

/** The table of well-formed byte sequences in the Unicode standard. */
function trailOf(byte: number): ByteRange[] {
  if (kindOf(byte) !== BEYOND_ASCII) return [];
  const any: ByteRange = [0x80, 0xbf];
  if (byte < 0xe0) return [any];
  // The narrower ranges rule out overlong forms, surrogates, and what lies past U+10FFFF.
  if (byte < 0xf0) return [[byte === 0xe0 ? 0xa0 : 0x80, byte === 0xed ? 0x9f : 0xbf], any];
  return [[byte === 0xf0 ? 0x90 : 0x80, byte === 0xf4 ? 0x8f : 0xbf], any, any];
}

/** What each byte tells as the first of a character. Neighbours that tell the same share one object. */
export function describeLeads(): Lead[] {
  const leads: Lead[] = [];
  for (let byte = 0; byte < BYTE_COUNT; byte++) {
    const lead = { kind: kindOf(byte), trail: trailOf(byte) };
    const previous = leads.at(-1);
    leads.push(previous?.kind === lead.kind && previous.trail.join() === lead.trail.join() ? previous : lead);
  }
  return leads;
}
