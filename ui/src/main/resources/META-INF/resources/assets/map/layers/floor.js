/** @import {Layer} from '../types.js' */
import { trace } from '../shapes.js';

/** @type {Layer} */
export function drawFloor(pen, { plan, view, palette }) {
  trace(pen, view, [plan.outline]);
  pen.fillStyle = palette.floor;
  pen.fill();
}

/** @type {Layer} */
export function drawFloorEdge(pen, { plan, view, palette }) {
  trace(pen, view, [plan.outline]);
  pen.strokeStyle = palette.wall;
  pen.lineWidth = 2;
  pen.stroke();
}
