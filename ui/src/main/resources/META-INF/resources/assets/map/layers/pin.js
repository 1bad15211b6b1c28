/** @import {Layer, Pin, Scene} from '../types.js' */
import { label, trace, useFont } from '../shapes.js';

/**
 * The pallet that was looked up: at its spot, on its forklift, or else anywhere in its zone.
 *
 * @type {Layer}
 */
export function drawPin(pen, scene) {
  const { pin, forklifts, palette, view } = scene;
  if (!pin) return;
  pen.strokeStyle = pen.fillStyle = palette.actions.OUT;
  pen.lineWidth = 2;
  const spot = pin.spot ?? forklifts.find(({ id }) => id === pin.forklift);
  if (!spot) {
    trace(pen, view, [pin.zone]);
    tint(pen);
    return;
  }
  const [x, y] = [view.x(spot.x), view.y(spot.y)];
  const side = 0.7 * palette.rem;
  pen.beginPath();
  pen.arc(x, y, spot.accuracyM * view.pxPerM, 0, 2 * Math.PI);
  tint(pen);
  for (const [slotX, slotY] of pin.runnersUp) {
    pen.strokeRect(view.x(slotX) - side / 2, view.y(slotY) - side / 2, side, side);
  }
  pen.fillRect(x - side / 2, y - side / 2, side, side);
  name(pen, scene, pin, x, y + 2 * palette.rem);
}

/** @param {CanvasRenderingContext2D} pen */
function tint(pen) {
  pen.stroke();
  pen.globalAlpha = 0.16;
  pen.fill();
  pen.globalAlpha = 1;
}

/** @param {CanvasRenderingContext2D} pen @param {Scene} scene @param {Pin} pin @param {number} x @param {number} y */
function name(pen, { palette }, pin, x, y) {
  useFont(pen, palette, 0.85);
  label(pen, pin.name, { x, y, height: 1.5 * palette.rem, plate: palette.actions.OUT, ink: palette.onAccent });
}
