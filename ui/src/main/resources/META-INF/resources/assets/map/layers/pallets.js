/** @import {Places} from '../places.js' */
/** @import {Layer, Scene} from '../types.js' */
import { useFont } from '../shapes.js';

const SIDE_M = 0.9;
/** From this size on, few enough pallets are in view to draw each with an edge, and the free slots. */
const DETAILED_PX = 12;
const NUMBERED_PX = 18;

/** @type {{pen: CanvasRenderingContext2D, pixels: ImageData} | undefined} */
let scratch;

/** @type {Layer} */
export function drawPallets(pen, scene) {
  const { pallets, view } = scene;
  if (!pallets || !pen.canvas.width || !pen.canvas.height) return;
  if (SIDE_M * view.pxPerM >= DETAILED_PX) drawSquares(pen, scene, pallets);
  else drawDots(pen, scene, pallets.standing);
}

/** @param {CanvasRenderingContext2D} pen @param {Scene} scene @param {{standing: Places, slots: Places}} pallets */
function drawSquares(pen, { view, palette }, { standing, slots }) {
  const side = Math.round(SIDE_M * view.pxPerM);
  /** @param {Places} places @param {(left: number, top: number, count: number) => void} draw */
  const eachInView = (places, draw) => {
    for (const place of places.all()) {
      const [x, y] = [view.x(place.x), view.y(place.y)];
      if (view.shows(x, y, side)) draw(Math.round(x - side / 2), Math.round(y - side / 2), place.count);
    }
  };
  pen.fillStyle = palette.floor;
  pen.globalAlpha = 0.55;
  eachInView(slots, (left, top) => pen.fillRect(left, top, side, side));
  pen.globalAlpha = 1;
  pen.fillStyle = palette.pallet;
  eachInView(standing, (left, top) => pen.fillRect(left, top, side, side));
  if (side < NUMBERED_PX) return;
  useFont(pen, palette, Math.min(1, (0.6 * side) / palette.rem));
  pen.fillStyle = palette.surface;
  eachInView(standing, (left, top, count) => count > 1 && pen.fillText(String(count), left + side / 2, top + side / 2 + 1));
}

/**
 * Sets pixels directly: 50,000 calls to the canvas would take longer than a frame.
 *
 * @param {CanvasRenderingContext2D} pen @param {Scene} scene @param {Places} standing
 */
function drawDots(pen, { view, palette }, standing) {
  const { width, height } = pen.canvas;
  const sheet = scratchOf(width, height);
  const words = new Uint32Array(sheet.pixels.data.buffer);
  sheet.pen.fillStyle = palette.pallet;
  sheet.pen.fillRect(0, 0, 1, 1);
  const [colour] = new Uint32Array(sheet.pen.getImageData(0, 0, 1, 1).data.buffer);
  const density = devicePixelRatio;
  const side = Math.max(1, Math.floor(SIDE_M * view.pxPerM * density));
  let [firstRow, endRow] = [height, 0];
  for (const place of standing.all()) {
    const left = Math.round(view.x(place.x) * density - side / 2);
    const top = Math.round(view.y(place.y) * density - side / 2);
    const [right, bottom] = [Math.min(width, left + side), Math.min(height, top + side)];
    for (let y = Math.max(0, top); y < bottom; y++) {
      for (let x = Math.max(0, left); x < right; x++) words[y * width + x] = colour;
    }
    firstRow = Math.min(firstRow, Math.max(0, top));
    endRow = Math.max(endRow, bottom);
  }
  const rows = endRow - firstRow;
  if (rows <= 0) return;
  sheet.pen.putImageData(sheet.pixels, 0, 0, 0, firstRow, width, rows);
  words.fill(0, firstRow * width, endRow * width);
  pen.resetTransform();
  pen.drawImage(sheet.pen.canvas, 0, firstRow, width, rows, 0, firstRow, width, rows);
}

/** @param {number} width @param {number} height */
function scratchOf(width, height) {
  if (scratch?.pixels.width !== width || scratch.pixels.height !== height) {
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d', { willReadFrequently: true }));
    scratch = { pen, pixels: new ImageData(width, height) };
  }
  return scratch;
}
