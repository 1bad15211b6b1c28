/** @import {Layer} from '../types.js' */
import { label, useFont } from '../shapes.js';
import { format } from '../texts.js';

/**
 * The largest of 1, 2 or 5 times a power of ten that is no more than the limit.
 *
 * @param {number} limit
 */
export function roundLength(limit) {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((step) => step * power <= limit) ?? 1);
}

/** @type {Layer} */
export function drawScaleBar(pen, { view, palette, texts }) {
  const { rem } = palette;
  const metres = roundLength((9 * rem) / view.pxPerM);
  const right = rem + metres * view.pxPerM;
  const y = view.height - rem;
  pen.beginPath();
  pen.roundRect(0.6 * rem, y - 1.45 * rem, right - 0.2 * rem, 1.8 * rem, 0.4 * rem);
  pen.fillStyle = palette.surface;
  pen.globalAlpha = 0.85;
  pen.fill();
  pen.globalAlpha = 1;
  pen.beginPath();
  pen.moveTo(rem, y - 0.4 * rem);
  pen.lineTo(rem, y);
  pen.lineTo(right, y);
  pen.lineTo(right, y - 0.4 * rem);
  pen.strokeStyle = palette.muted;
  pen.lineWidth = 2;
  pen.stroke();
  useFont(pen, palette, 0.8);
  const look = { x: (rem + right) / 2, y: y - 0.75 * rem, height: rem, plate: 'transparent', ink: palette.muted };
  label(pen, format(texts.metres, metres), look);
}
