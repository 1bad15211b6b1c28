/** @import {Palette} from '../palette.js' */
/** @import {Layer} from '../types.js' */
import { trace } from '../shapes.js';
import { halfLengthPx } from './forklifts.js';

/**
 * Outlines the zone or rack whose details are open.
 *
 * @type {Layer}
 */
export function drawChosenArea(pen, { selection, view, palette }) {
  if (!selection || selection.shape.length < 2) return;
  trace(pen, view, [selection.shape]);
  highlight(pen, palette);
}

/**
 * Rings the forklift or the small thing whose details are open.
 *
 * @type {Layer}
 */
export function drawChosenSpot(pen, scene) {
  const { selection, forklifts, view, palette } = scene;
  if (!selection) return;
  const forklift = forklifts.find(({ id }) => id === selection.forklift);
  if (!forklift && selection.shape.length !== 1) return;
  const [x, y] = forklift ? [forklift.x, forklift.y] : selection.shape[0];
  const radius = forklift ? 2 * halfLengthPx(forklift, scene) : Math.max(0.8 * palette.rem, 0.85 * view.pxPerM);
  pen.beginPath();
  pen.arc(view.x(x), view.y(y), radius, 0, 2 * Math.PI);
  highlight(pen, palette);
}

/** @param {CanvasRenderingContext2D} pen @param {Palette} palette */
function highlight(pen, palette) {
  pen.lineJoin = 'round';
  pen.strokeStyle = palette.surface;
  pen.lineWidth = 0.36 * palette.rem;
  pen.stroke();
  pen.strokeStyle = palette.text;
  pen.lineWidth = 0.15 * palette.rem;
  pen.stroke();
}
