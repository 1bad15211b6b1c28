/** @import {Layer, Point, Scene} from '../types.js' */
import { label, trace, useFont } from '../shapes.js';
import { boundsOf } from '../viewport.js';
import { describeOccupancy } from './occupancy.js';

/** @type {Layer} */
export function drawZones(pen, scene) {
  const { plan, view, palette } = scene;
  pen.strokeStyle = palette.rack;
  pen.setLineDash([4, 4]);
  for (const zone of plan.zones) {
    trace(pen, view, [zone.outline]);
    pen.fillStyle = palette.zones[zone.kind] ?? 'transparent';
    pen.fill();
    pen.stroke();
  }
  for (const zone of plan.zones) {
    if (zone.keepOut) hatch(pen, zone.outline, scene);
  }
}

/** @param {CanvasRenderingContext2D} pen @param {Point[]} outline @param {Scene} scene */
function hatch(pen, outline, { view, palette }) {
  const { minX, minY, maxX, maxY } = boundsOf(outline);
  const [left, right] = [Math.max(0, view.x(minX)), Math.min(view.width, view.x(maxX))];
  const [top, bottom] = [Math.max(0, view.y(maxY)), Math.min(view.height, view.y(minY))];
  pen.save();
  pen.setLineDash([]);
  pen.strokeStyle = palette.danger;
  pen.globalAlpha = 0.4;
  trace(pen, view, [outline]);
  pen.stroke();
  pen.clip();
  pen.beginPath();
  for (let x = left - (bottom - top); x < right; x += 0.6 * palette.rem) {
    pen.moveTo(x, bottom);
    pen.lineTo(x + bottom - top, top);
  }
  pen.stroke();
  pen.restore();
}

/**
 * Names the zones that have room for it; in a tall narrow one the name stands upright.
 *
 * @type {Layer}
 */
export function drawZoneNames(pen, { plan, occupancy, view, palette, texts }) {
  useFont(pen, palette, 0.9);
  for (const zone of plan.zones) {
    const { minX, minY, maxX, maxY } = boundsOf(zone.outline);
    const held = occupancy?.get(zone.id);
    const lines = [zone.name, held ? describeOccupancy(held, texts) : zone.rule].filter(Boolean);
    const neededM = Math.max(...lines.map((line) => pen.measureText(line).width)) / view.pxPerM;
    if (neededM > Math.max(maxX - minX, maxY - minY)) continue;
    pen.save();
    pen.translate(view.x((minX + maxX) / 2), view.y((minY + maxY) / 2));
    if (neededM > maxX - minX) pen.rotate(-Math.PI / 2);
    const plate = palette.zones[zone.kind] ?? palette.floor;
    const height = 1.7 * palette.rem;
    lines.forEach((line, row) => {
      const y = 0.84 * height * (row - (lines.length - 1) / 2);
      label(pen, line, { x: 0, y, height, minWidth: neededM * view.pxPerM, plate, ink: row && held ? palette.text : palette.muted });
    });
    pen.restore();
  }
}
