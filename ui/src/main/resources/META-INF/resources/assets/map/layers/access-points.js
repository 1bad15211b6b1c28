/** @import {Scene} from '../types.js' */

/** @param {CanvasRenderingContext2D} pen @param {Scene} scene */
export function drawAccessPoints(pen, { plan, view, palette }, leastPx = 2) {
  const size = Math.min(0.35 * palette.rem, Math.max(leastPx, 0.55 * view.pxPerM));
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
