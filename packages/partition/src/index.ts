export { Partition, type PartitionOptions, type SplitListener } from "./partition.js";
export { ValuePartition } from "./value-partition.js";
