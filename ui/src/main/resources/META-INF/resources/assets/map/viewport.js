/** @import {Point} from './types.js' */
/** @typedef {{minX: number, minY: number, maxX: number, maxY: number}} Bounds */

const MIN_PX_PER_M = 0.05;
const MAX_PX_PER_M = 200;
const MIN_FITTED_M = 10;
const OVERVIEW_PX_PER_M = 1.5;

/**
 * @param {Point[]} points at least one
 * @returns {Bounds}
 */
export function boundsOf(points) {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const [x, y] of points) {
    bounds.minX = Math.min(bounds.minX, x);
    bounds.minY = Math.min(bounds.minY, y);
    bounds.maxX = Math.max(bounds.maxX, x);
    bounds.maxY = Math.max(bounds.maxY, y);
  }
  return bounds;
}

/** Maps metres on the floor (y north) to CSS pixels on the canvas (y down). */
export class Viewport {
  width = 0;
  height = 0;
  pxPerM = 1;
  #centreX = 0;
  #centreY = 0;

  /** From this far out, symbols shrink and names go, or they would bury the floor. */
  get isOverview() {
    return this.pxPerM < OVERVIEW_PX_PER_M;
  }

  /** @param {number} metres */
  x(metres) {
    return this.width / 2 + (metres - this.#centreX) * this.pxPerM;
  }

  /** @param {number} metres */
  y(metres) {
    return this.height / 2 - (metres - this.#centreY) * this.pxPerM;
  }

  /**
   * @param {number} xPx @param {number} yPx
   * @returns {Point}
   */
  placeAt(xPx = this.width / 2, yPx = this.height / 2) {
    return [this.#centreX + (xPx - this.width / 2) / this.pxPerM, this.#centreY - (yPx - this.height / 2) / this.pxPerM];
  }

  /** @param {number} x @param {number} y @param {number} marginPx */
  shows(x, y, marginPx) {
    return x > -marginPx && y > -marginPx && x < this.width + marginPx && y < this.height + marginPx;
  }

  /** @param {Bounds} bounds @param {number} marginPx @param {number} footPx more room to leave below */
  fit({ minX, minY, maxX, maxY }, marginPx, footPx = 0) {
    this.#centreX = (minX + maxX) / 2;
    this.#centreY = (minY + maxY) / 2;
    /** @param {number} px @param {number} metres */
    const scale = (px, metres) => Math.max(px - 2 * marginPx, px / 2) / Math.max(metres, MIN_FITTED_M);
    this.#setScale(Math.min(scale(this.width, maxX - minX), scale(this.height - footPx, maxY - minY)));
    this.pan(0, -footPx / 2);
  }

  /** @param {number} dxPx @param {number} dyPx */
  pan(dxPx, dyPx) {
    this.#centreX -= dxPx / this.pxPerM;
    this.#centreY += dyPx / this.pxPerM;
  }

  /**
   * Zooms so that the place under the given pixel stays there.
   *
   * @param {number} factor
   */
  zoom(factor, xPx = this.width / 2, yPx = this.height / 2) {
    this.pan(this.width / 2 - xPx, this.height / 2 - yPx);
    this.#setScale(this.pxPerM * factor);
    this.pan(xPx - this.width / 2, yPx - this.height / 2);
  }

  /** @param {number} pxPerM */
  #setScale(pxPerM) {
    this.pxPerM = Math.min(MAX_PX_PER_M, Math.max(MIN_PX_PER_M, pxPerM));
  }
}
