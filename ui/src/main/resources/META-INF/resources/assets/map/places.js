/** Places on the floor, each with the number of things that stand there. */
export class Places {
  /** @type {Map<string, {x: number, y: number, count: number}>} */
  #places = new Map();
  /** @type {{x: number, y: number, count: number}[] | undefined} quicker to walk than the map */
  #list;
  total = 0;

  /** @param {number[]} packed */
  constructor(packed) {
    this.change(packed, 1);
  }

  /**
   * @param {number[]} packed for each place, the step east and north from the one before, in decimetres
   * @param {1 | -1} by
   */
  change(packed, by) {
    let [x, y] = [0, 0];
    for (let index = 0; index < packed.length; index += 2) {
      x += packed[index];
      y += packed[index + 1];
      const key = `${x},${y}`;
      const place = this.#places.get(key) ?? { x: x / 10, y: y / 10, count: 0 };
      if (place.count + by < 0) continue;
      place.count += by;
      this.total += by;
      if (place.count) this.#places.set(key, place);
      else this.#places.delete(key);
    }
    this.#list = undefined;
  }

  all() {
    return (this.#list ??= [...this.#places.values()]);
  }
}
