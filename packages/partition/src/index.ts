export { Partition, type SplitListener } from "./partition.js";
export { ValuePartition } from "./value-partition.js";
