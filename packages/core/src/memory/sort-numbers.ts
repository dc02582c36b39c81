/** Up to this many numbers, the built-in sort costs more to call than an insertion sort does to run. */
const FEW = 48;

/** Sorts in place. */
export function sortNumbers(numbers: number[]): void {
  if (numbers.length > FEW) {
    const sorted = new Float64Array(numbers).sort();
    for (let i = 0; i < sorted.length; i++) numbers[i] = sorted[i];
    return;
  }
  for (let i = 1; i < numbers.length; i++) {
    const number = numbers[i];
    let j = i;
    for (; j > 0 && numbers[j - 1] > number; j--) numbers[j] = numbers[j - 1];
    numbers[j] = number;
  }
}
