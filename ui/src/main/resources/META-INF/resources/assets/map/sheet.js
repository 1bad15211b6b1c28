/** @import {Layer, Scene} from './types.js' */

/** A canvas with its layers, at the screen's full density. */
export class Sheet {
  canvas = document.createElement('canvas');
  #pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext('2d'));
  #layers;

  /** @param {Layer[]} layers from the bottom up */
  constructor(layers) {
    this.#layers = layers;
  }

  /** @param {Scene} scene */
  draw(scene) {
    const width = Math.round(scene.view.width * devicePixelRatio);
    const height = Math.round(scene.view.height * devicePixelRatio);
    if (this.canvas.width !== width || this.canvas.height !== height) {
      Object.assign(this.canvas, { width, height });
      // Stretching it over a fraction of a pixel would blur everything.
      this.canvas.style.width = `${width / devicePixelRatio}px`;
      this.canvas.style.height = `${height / devicePixelRatio}px`;
    }
    this.#pen.resetTransform();
    this.#pen.clearRect(0, 0, width, height);
    this.#pen.scale(devicePixelRatio, devicePixelRatio);
    for (const layer of this.#layers) {
      this.#pen.save();
      layer(this.#pen, scene);
      this.#pen.restore();
    }
  }
}
