import { Partition } from "@ptdfa/partition";
import type { ClassAlphabet } from "../alphabet/class-alphabet.js";
import { Dfa } from "../model/dfa.js";
import { Workspace } from "../model/workspace.js";

/**
 * Merges the character classes that every state treats alike, and drops those that no transition reads.
 * A merged class keeps the place of its first part, so breadth-first numbering is preserved. O(m + n + ranges).
 */
export function mergeClasses(dfa: Dfa): Dfa {
  const { alphabet, labels } = dfa;
  if (alphabet.kind !== "classes") return dfa;
  const workspace = Workspace.open();
  const groups = groupLabels(dfa, workspace);
  const rowLabelOf = workspace.zeros(alphabet.size);
  for (let t = 0; t < labels.length; t++) rowLabelOf[labels[t]] = 1;

  // Only the first label of each group stays in the rows; the transitions on the others are repeats.
  const newLabelOf = workspace.zeros(alphabet.size);
  const numberOfGroup = workspace.zeros(groups.setCount);
  let classCount = 0;
  for (let label = 0; label < alphabet.size; label++) {
    const group = groups.setOf(label);
    const isFirst = rowLabelOf[label] !== 0 && numberOfGroup[group] === 0;
    if (isFirst) numberOfGroup[group] = ++classCount;
    newLabelOf[label] = numberOfGroup[group] - 1;
    rowLabelOf[label] = isFirst ? newLabelOf[label] : -1;
  }
  const merged = classCount === alphabet.size ? dfa : relabel(dfa, rowLabelOf, alphabet.regroup(newLabelOf));
  workspace.close();
  return merged;
}

function relabel(dfa: Dfa, newLabelOf: Int32Array, alphabet: ClassAlphabet): Dfa {
  const { offsets, labels, heads, accept, tagNames } = dfa;
  let count = 0;
  for (let t = 0; t < labels.length; t++) if (newLabelOf[labels[t]] >= 0) count++;
  const newOffsets = new Int32Array(offsets.length);
  const newLabels = new Int32Array(count);
  const newHeads = new Int32Array(count);
  count = 0;
  for (let state = 0; state < accept.length; state++) {
    for (let t = offsets[state]; t < offsets[state + 1]; t++) {
      if (newLabelOf[labels[t]] < 0) continue;
      newLabels[count] = newLabelOf[labels[t]];
      newHeads[count++] = heads[t];
    }
    newOffsets[state + 1] = count;
  }
  return Dfa.adopt(
    { offsets: newOffsets, labels: newLabels, heads: newHeads, accept, alphabet, tagNames },
    dfa.initial,
  );
}

/** Refines the labels by each set of them that leads from one state to one other. */
function groupLabels({ alphabet, offsets, labels, heads, stateCount }: Dfa, workspace: Workspace): Partition {
  const groups = new Partition(alphabet.size, { allocate: workspace.zeros });
  // The current row's transitions, as a linked list of label + 1 for each head.
  const firstOfHead = workspace.zeros(stateCount);
  const nextOfLabel = workspace.zeros(alphabet.size);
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
