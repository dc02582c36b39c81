import { Partition } from "@ptdfa/partition";
import type { Scratch } from "../../memory/scratch.js";

/**
 * Figure 4: a partition of the transitions, with a set for each label that occurs. `labels` has the label of each.
 * It takes O(m) time however large the alphabet, because the table that is indexed by label is never cleared.
 */
export function groupByLabel(labels: Int32Array, labelCount: number, scratch: Scratch): Partition {
  // The paper's idx. An entry may be left over from anything, so it counts only if `labelOfSet` points back at it.
  const setOfLabel = scratch.ints(labelCount);
  const labelOfSet = scratch.ints(Math.min(labelCount, labels.length));
  const setOfTransition = scratch.ints(labels.length);
  let setCount = 0;
  for (let transition = 0; transition < labels.length; transition++) {
    const label = labels[transition];
    let set = setOfLabel[label];
    if (set < 0 || set >= setCount || labelOfSet[set] !== label) {
      set = setCount++;
      setOfLabel[label] = set;
      labelOfSet[set] = label;
    }
    setOfTransition[transition] = set;
  }
  // The rest of the figure is a counting sort into the partition's own arrays, which is what `fromKeys` does.
  const groups = Partition.fromKeys(setOfTransition, scratch);
  scratch.release(setOfLabel, labelOfSet, setOfTransition);
  return groups;
}
