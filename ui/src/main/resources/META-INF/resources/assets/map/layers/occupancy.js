/** @import {Layer, Texts, ZoneOccupancy} from '../types.js' */
import { fillsOf, stepOf } from '../ramp.js';
import { trace } from '../shapes.js';
import { format } from '../texts.js';

/** @param {ZoneOccupancy} held */
const shareOf = ({ capacity, room }) => (capacity - room) / capacity;

/** @param {ZoneOccupancy} held @param {Texts} texts */
export function describeOccupancy(held, texts) {
  const pallets = format(texts.zoneHolds, held.pallets.toLocaleString('en'));
  return held.capacity ? format(texts.zoneShare, Math.floor(100 * shareOf(held) + 1e-9), pallets) : pallets;
}

/**
 * Colours the zones that have slots by how full they are.
 *
 * @type {Layer}
 */
export function drawOccupancy(pen, { plan, occupancy, view, palette }) {
  const ramp = fillsOf(palette);
  for (const zone of plan.zones) {
    const held = occupancy?.get(zone.id);
    if (!held?.capacity) continue;
    trace(pen, view, [zone.outline]);
    pen.fillStyle = ramp[stepOf(ramp, shareOf(held))];
    pen.fill();
  }
}
