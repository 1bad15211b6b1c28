/** @import {Layer} from '../types.js' */

/** @type {Layer} */
export function drawAccessPoints(pen, { plan, view, palette }) {
  const size = Math.min(0.35 * palette.rem, Math.max(2, 0.55 * view.pxPerM));
  pen.beginPath();
  for (const point of plan.accessPoints) {
    const x = view.x(point[0]);
    const y = view.y(point[1]);
    pen.moveTo(x - size, y);
    pen.lineTo(x, y - size);
    pen.lineTo(x + size, y);
    pen.lineTo(x, y + size);
    pen.closePath();
  }
  pen.fillStyle = palette.floor;
  pen.fill();
  pen.strokeStyle = palette.stale;
  pen.lineWidth = 1.25;
  pen.stroke();
}
