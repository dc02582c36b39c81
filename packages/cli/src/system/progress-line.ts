import { STDERR, writeBytes } from "./descriptors.js";

/** The shared memory holds three integers, and then the text: a lock, whether a line is showing, and the text's length. */
const [LOCK, SHOWN, LENGTH, CELL_COUNT] = [0, 1, 2, 3];
const TEXT_OFFSET = CELL_COUNT * Int32Array.BYTES_PER_ELEMENT;
/** Short enough not to wrap, since only the last row of a wrapped line could be erased. */
const TEXT_CAPACITY = 48;
const ERASE = "\r\x1b[K";

/** The terminal's last line, shared by the thread that works and the thread that paints. */
export class ProgressLine {
  readonly memory: SharedArrayBuffer;
  readonly #cells: Int32Array;
  readonly #text: Buffer;

  constructor(memory = new SharedArrayBuffer(TEXT_OFFSET + TEXT_CAPACITY)) {
    this.memory = memory;
    this.#cells = new Int32Array(memory, 0, CELL_COUNT);
    this.#text = Buffer.from(memory, TEXT_OFFSET);
  }

  /** Sets what the next `paint` shows. */
  set(text: string): void {
    this.#locked(() => {
      this.#cells[LENGTH] = this.#text.write(text);
    });
  }

  /** Once this returns, the line is blank and stays so until the next `set`. */
  erase(): void {
    this.#locked(() => {
      if (this.#cells[SHOWN]) writeBytes(STDERR, ERASE);
      this.#cells[SHOWN] = this.#cells[LENGTH] = 0;
    });
  }

  paint(spinner: string, seconds: number): void {
    this.#locked(() => {
      if (this.#cells[LENGTH] === 0) return;
      writeBytes(STDERR, `\r${spinner} ${this.#text.toString("utf8", 0, this.#cells[LENGTH])} (${seconds} s)\x1b[K`);
      this.#cells[SHOWN] = 1;
    });
  }

  #locked(action: () => void): void {
    while (Atomics.compareExchange(this.#cells, LOCK, 0, 1) !== 0) Atomics.wait(this.#cells, LOCK, 1);
    try {
      action();
    } finally {
      Atomics.store(this.#cells, LOCK, 0);
      Atomics.notify(this.#cells, LOCK);
    }
  }
}
