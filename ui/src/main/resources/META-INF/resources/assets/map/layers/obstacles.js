/** @import {Layer} from '../types.js' */
import { trace } from '../shapes.js';

/** @type {Layer} */
export function drawObstacles(pen, { plan, view, palette }) {
  pen.fillStyle = palette.rack;
  for (const rack of plan.racks) {
    trace(pen, view, [rack]);
    pen.fill();
  }
  pen.fillStyle = pen.strokeStyle = palette.wall;
  for (const wall of plan.walls) {
    trace(pen, view, [wall]);
    pen.fill();
    // The line keeps a wall visible when it is thinner than a pixel.
    pen.stroke();
  }
}
