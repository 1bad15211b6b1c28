/** @import {Palette} from './palette.js' */
/** @typedef {{canvas: HTMLCanvasElement, width: number, height: number}} Sprite in CSS pixels */

const MOST_KEPT = 3000;
/** @type {Map<string, Sprite>} */
const kept = new Map();
let look = '';

/** Call when a theme or the screen's density may have changed. @param {Palette} palette */
export function renewSprites(palette) {
  const now = JSON.stringify([palette, devicePixelRatio]);
  if (now !== look) kept.clear();
  look = now;
}

/**
 * Without a graphics card, copying a small picture costs far less than filling and stroking it anew.
 *
 * @param {string} key says all that the picture depends on, apart from the theme
 * @param {() => {width: number, height: number, paint: (pen: CanvasRenderingContext2D) => void}} design
 *   it paints around the origin
 */
export function sprite(key, design) {
  let found = kept.get(key);
  if (!found) {
    if (kept.size >= MOST_KEPT) kept.clear();
    const { width, height, paint } = design();
    const canvas = document.createElement('canvas');
    canvas.width = Math.ceil(width * devicePixelRatio);
    canvas.height = Math.ceil(height * devicePixelRatio);
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, canvas.width / 2, canvas.height / 2);
    paint(pen);
    found = { canvas, width: canvas.width / devicePixelRatio, height: canvas.height / devicePixelRatio };
    kept.set(key, found);
  }
  return found;
}

/**
 * Centres a sprite on whole pixels, where it stays sharp and needs no filtering.
 *
 * @param {CanvasRenderingContext2D} pen @param {Sprite} picture @param {number} x @param {number} y
 */
export function stamp(pen, { canvas, width, height }, x, y) {
  const density = devicePixelRatio;
  const left = Math.round((x - width / 2) * density) / density;
  pen.drawImage(canvas, left, Math.round((y - height / 2) * density) / density, width, height);
}
