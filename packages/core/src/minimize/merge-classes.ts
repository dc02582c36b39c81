import { Partition } from "@ptdfa/partition";
import { CharSet } from "../alphabet/char-set.js";
import { ClassAlphabet } from "../alphabet/class-alphabet.js";
import { Dfa } from "../model/dfa.js";
import { shorten } from "../model/rows.js";

/**
 * Merges the character classes that every state treats alike, and drops those that no transition reads.
 * A merged class keeps the place of its first part, so breadth-first numbering is preserved. O(m + n + ranges).
 */
export function mergeClasses(dfa: Dfa): Dfa {
  const { alphabet, offsets, labels, heads, accept, tagNames } = dfa;
  if (alphabet.kind !== "classes") return dfa;
  const groups = groupLabels(dfa);
  const used = new Uint8Array(alphabet.size);
  for (let t = 0; t < labels.length; t++) used[labels[t]] = 1;

  // Only the first label of each group gets a new one; the transitions on the others are repeats.
  const newLabelOf = new Int32Array(alphabet.size).fill(-1);
  const met = new Uint8Array(groups.setCount);
  const classes: CharSet[] = [];
  for (let label = 0; label < alphabet.size; label++) {
    const group = groups.setOf(label);
    if (used[label] === 0 || met[group] !== 0) continue;
    met[group] = 1;
    const parts = groups.membersOf(group).map((part) => alphabet.classes[part]);
    newLabelOf[label] =
      classes.push(parts.length > 1 ? CharSet.of(parts.flatMap((set) => set.ranges())) : parts[0]) - 1;
  }
  if (classes.length === alphabet.size) return dfa;

  const newOffsets = new Int32Array(offsets.length);
  const newLabels = new Int32Array(labels.length);
  const newHeads = new Int32Array(labels.length);
  let count = 0;
  for (let state = 0; state < accept.length; state++) {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (newLabelOf[labels[t]] < 0) continue;
      newLabels[count] = newLabelOf[labels[t]];
      newHeads[count++] = heads[t];
    }
    newOffsets[state + 1] = count;
  }
  const rows = { offsets: newOffsets, labels: shorten(newLabels, count), heads: shorten(newHeads, count) };
  return Dfa.adopt({ ...rows, accept, alphabet: ClassAlphabet.of(classes, alphabet.unit), tagNames }, dfa.initial);
}

/** Refines the labels by each set of them that leads from one state to one other. */
function groupLabels({ alphabet, offsets, labels, heads, stateCount }: Dfa): Partition {
  const groups = new Partition(alphabet.size);
  // The current row's transitions, as a linked list of label + 1 for each head.
  const firstOfHead = new Int32Array(stateCount);
  const nextOfLabel = new Int32Array(alphabet.size);
  for (let state = 0; state < stateCount && groups.setCount < groups.size; state++) {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      nextOfLabel[labels[t]] = firstOfHead[heads[t]];
      firstOfHead[heads[t]] = labels[t] + 1;
    }
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      for (let link = firstOfHead[heads[t]]; link !== 0; link = nextOfLabel[link - 1]) groups.mark(link - 1);
      firstOfHead[heads[t]] = 0;
      groups.splitAll();
    }
  }
  return groups;
}
