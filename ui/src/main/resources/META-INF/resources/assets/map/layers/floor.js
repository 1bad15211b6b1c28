/** @import {Layer} from '../types.js' */
import { trace } from '../shapes.js';

/** @type {Layer} */
export function drawFloor(pen, { plan, view, palette }) {
  trace(pen, view, [plan.outline]);
  // The floor covers the inner half of the line, so that zones cannot paint over the edge.
  pen.strokeStyle = palette.wall;
  pen.lineWidth = 4;
  pen.stroke();
  pen.fillStyle = palette.floor;
  pen.fill();
}
