const KEPT = 4;

/**
 * The last few numbered parts that the server gave. It asks for one at a time, so that a dragged
 * slider leaves no queue of requests behind.
 *
 * @template T
 */
export class Shelf {
  /** @type {Map<number, T | null>} */
  #parts = new Map();
  #busy = false;
  #fetch;
  #arrived;

  /** @param {(index: number) => Promise<string | null>} fetch @param {() => void} arrived */
  constructor(fetch, arrived) {
    this.#fetch = fetch;
    this.#arrived = arrived;
  }

  /**
   * @param {number} index
   * @returns {T | null | undefined} null if the server refused it, and undefined while it is not here yet
   */
  get(index) {
    const part = this.#parts.get(index);
    if (part !== undefined) {
      this.#parts.delete(index);
      this.#parts.set(index, part);
    } else if (!this.#busy) {
      this.#load(index);
    }
    return part;
  }

  /** @param {number} index */
  async #load(index) {
    this.#busy = true;
    const json = await this.#fetch(index).catch(() => null);
    this.#parts.set(index, JSON.parse(json ?? 'null'));
    if (this.#parts.size > KEPT) this.#parts.delete([...this.#parts.keys()][0]);
    this.#busy = false;
    this.#arrived();
  }
}
