import { IntList } from "./int-list.js";

/** Up to this length, insertion beats the fixed cost of radix passes. */
const SHORT = 32;
const DIGIT_BITS = 8;
const BUCKETS = 1 << DIGIT_BITS;
const DIGIT_MASK = BUCKETS - 1;

/**
 * Sorts keys[from..to-1], which are -1 or more, and moves `values` along; to sort keys alone, pass them twice.
 * Stable, and linear in the length. A caller that sorts many slices saves allocations by passing one `room` for all.
 */
export function sortPairs(keys: Int32Array, values: Int32Array, from: number, to: number, room?: IntList): void {
  let sorted = from + 1;
  while (sorted < to && keys[sorted - 1] <= keys[sorted]) sorted++;
  if (sorted >= to) return;
  if (to - from <= SHORT) insertionSort(keys, values, from, to);
  else radixSort(keys, values, from, to, room ?? new IntList());
}

function insertionSort(keys: Int32Array, values: Int32Array, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const key = keys[i];
    const value = values[i];
    let j = i;
    for (; j > from && keys[j - 1] > key; j--) {
      keys[j] = keys[j - 1];
      values[j] = values[j - 1];
    }
    keys[j] = key;
    values[j] = value;
  }
}

/** Sorts by the digits of key + 1, lowest first. */
function radixSort(keys: Int32Array, values: Int32Array, from: number, to: number, room: IntList): void {
  // The start of each bucket, and then a copy of each pair.
  room.reserve(BUCKETS + 2 * (to - from));
  const buffer = room.items;
  // The bits that any key has. They bound the number of digits, and the value of each.
  let bits = 0;
  for (let i = from; i < to; i++) bits |= keys[i] + 1;
  for (let shift = 0; shift < 32 && bits >>> shift !== 0; shift += DIGIT_BITS) {
    const bucketCount = ((bits >>> shift) & DIGIT_MASK) + 1;
    buffer.fill(0, 0, bucketCount);
    for (let i = from, copy = BUCKETS; i < to; i++, copy += 2) {
      const key = keys[i];
      buffer[copy] = key;
      buffer[copy + 1] = values[i];
      buffer[((key + 1) >>> shift) & DIGIT_MASK]++;
    }
    for (let bucket = 0, start = from; bucket < bucketCount; bucket++) {
      const count = buffer[bucket];
      buffer[bucket] = start;
      start += count;
    }
    for (let i = from, copy = BUCKETS; i < to; i++, copy += 2) {
      const key = buffer[copy];
      const value = buffer[copy + 1];
      const slot = buffer[((key + 1) >>> shift) & DIGIT_MASK]++;
      keys[slot] = key;
      values[slot] = value;
    }
  }
}
