/** @import {Layer} from '../types.js' */
import { label, trace, useFont } from '../shapes.js';
import { boundsOf } from '../viewport.js';

/** @type {Layer} */
export function drawZones(pen, { plan, view, palette }) {
  pen.strokeStyle = palette.rack;
  pen.setLineDash([4, 4]);
  for (const zone of plan.zones) {
    trace(pen, view, [zone.outline]);
    pen.fillStyle = palette.zones[zone.kind] ?? 'transparent';
    pen.fill();
    pen.stroke();
  }
}

/**
 * Names the zones that have room for it; in a tall narrow one the name stands upright.
 *
 * @type {Layer}
 */
export function drawZoneNames(pen, { plan, view, palette }) {
  useFont(pen, palette, 0.9);
  for (const zone of plan.zones) {
    const { minX, minY, maxX, maxY } = boundsOf(zone.outline);
    const neededM = pen.measureText(zone.name).width / view.pxPerM;
    if (neededM > Math.max(maxX - minX, maxY - minY)) continue;
    pen.save();
    pen.translate(view.x((minX + maxX) / 2), view.y((minY + maxY) / 2));
    if (neededM > maxX - minX) pen.rotate(-Math.PI / 2);
    const plate = palette.zones[zone.kind] ?? palette.floor;
    label(pen, zone.name, { x: 0, y: 0, height: 1.6 * palette.rem, plate, ink: palette.muted });
    pen.restore();
  }
}
