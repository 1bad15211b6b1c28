/** @import {Heat, Layer} from '../types.js' */
import { rampOf, scaleOf, stepOf } from '../ramp.js';

/** @type {WeakMap<Heat, number>} */
const tops = new WeakMap();

/** @type {Layer} */
export function drawHeat(pen, { overlay, view, palette }) {
  const heat = overlay?.heat;
  if (!heat) return;
  const top = tops.get(heat) ?? scaleOf(heat.cells).top;
  tops.set(heat, top);
  const ramp = rampOf(palette);
  const halfM = heat.cellM / 2;
  /** Whole pixels leave no seams between neighbours. @param {number} px */
  const snap = (px) => Math.round(px * devicePixelRatio) / devicePixelRatio;
  let step = -1;
  pen.globalAlpha = 0.88;
  for (const [x, y, value] of heat.cells) {
    const [left, upper] = [snap(view.x(x - halfM)), snap(view.y(y + halfM))];
    if (!view.shows(left, upper, heat.cellM * view.pxPerM)) continue;
    if (step !== stepOf(ramp, value / top)) {
      step = stepOf(ramp, value / top);
      pen.fillStyle = ramp[step];
    }
    const [width, height] = [snap(view.x(x + halfM)) - left, snap(view.y(y - halfM)) - upper];
    pen.fillRect(left, upper, Math.max(1, width), Math.max(1, height));
  }
}
