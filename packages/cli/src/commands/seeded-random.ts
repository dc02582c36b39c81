const RANDOM_BLOCK_BYTES = 4096;

/** Like `Math.random`, but the same on every machine for one seed. */
export function seededRandom(seed: number): () => number {
  const { createHash } = process.getBuiltinModule("node:crypto");
  let block = Buffer.alloc(0);
  let used = 0;
  let blockCount = 0;
  return () => {
    if (used === block.length) {
      block = createHash("shake128", { outputLength: RANDOM_BLOCK_BYTES }).update(`${seed} ${blockCount++}`).digest();
      used = 0;
    }
    used += 4;
    return block.readUInt32LE(used - 4) / 2 ** 32;
  };
}
