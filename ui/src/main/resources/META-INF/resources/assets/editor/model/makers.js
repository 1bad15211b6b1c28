/** @import {FloorPlan, List, Model, Part, Place, Ref} from '../types.js' */
import { added, doorway, placesMoved } from './edits.js';
import { ahead, bearing, distance, frameOf, holds, normalTurn, place, rectangle } from './geometry.js';
import { FLOOR, idMaker, palletZones, partAt, zoneAt } from './parts.js';

/** @typedef {{model: Model, refs: Ref[]}} Made a model, and what is new in it */

const WALL_THICKNESS_M = 0.2;
const ACCESS_POINT_HEIGHT_M = 6;
const GATE_REACH_M = 1.5;

/** @param {Model} model @param {List} list @param {Part[]} parts @returns {Made} */
const made = (model, list, parts) => ({
  model: added(model, list, parts),
  refs: parts.map((_, offset) => ({ list, index: model[list].length + offset })),
});

/** @param {Place[]} places */
const cornersOf = (places) => (places.length === 2 ? rectangle(places[0], places[1]) : places);

/** @param {Model} model @param {Place} at @returns {string} */
const zoneFor = (model, at) => (zoneAt(model, at) ?? palletZones(model)[0])?.id ?? '';

/** @param {Model} model @param {Place[]} places @returns {Made} */
export const makeOutline = (model, places) => ({ model: { ...model, outline: cornersOf(places) }, refs: [FLOOR] });

/** @param {Model} model @param {Place[]} places @param {(key: string, ...values: string[]) => string} words */
export function makeZone(model, places, words) {
  const id = idMaker(model.zones, 'zone-')();
  return made(model, 'zones', [{ id, name: words('newZone', id.slice(5)), kind: 'STORAGE', outline: cornersOf(places) }]);
}

/** @param {Model} model @param {Place[]} places */
export const makeRack = (model, places) =>
  made(model, 'obstacles', [{ id: idMaker(model.obstacles, 'rack-')(), kind: 'RACK', outline: cornersOf(places) }]);

/** @param {Model} model @param {Place[]} ends */
export function makeWall(model, [a, b]) {
  const [across, half] = [bearing(a, b) + Math.PI / 2, WALL_THICKNESS_M / 2];
  const outline = [ahead(a, across, -half), ahead(b, across, -half), ahead(b, across, half), ahead(a, across, half)];
  return made(model, 'obstacles', [{ id: idMaker(model.obstacles, 'wall-')(), kind: 'WALL', outline }]);
}

/** @param {Model} model @param {Place[]} places */
export const makeSlot = (model, [position]) =>
  made(model, 'slots', [{ id: idMaker(model.slots, 'S-', 2)(), zone: zoneFor(model, position), position, capacity: 1 }]);

/** @param {Model} model @param {Place[]} places */
export const makeAccessPoint = (model, [position]) =>
  made(model, 'accessPoints', [{ bssid: '', position, heightM: model.accessPoints.at(-1)?.heightM ?? ACCESS_POINT_HEIGHT_M }]);

/**
 * Takes the zones from the two sides, with IN leading into the building. Where nothing is drawn beyond the
 * doorway, it leads to a zone without an outline, which is added if need be.
 *
 * @param {Model} model @param {Place[]} posts @param {(key: string) => string} words
 */
export function makeGate(model, [left, right], words) {
  const gate = doorway(left, right);
  const sides = [GATE_REACH_M, -GATE_REACH_M].map((metres) => {
    const at = ahead(gate.position, gate.headingRad, metres);
    const zone = zoneAt(model, at);
    return { id: zone?.id, indoors: zone ? (zone.kind === 'OUTSIDE' ? 0 : 2) : Number(holds(model.outline, at)) };
  });
  if (sides[1].indoors > sides[0].indoors) {
    sides.reverse();
    gate.headingRad = normalTurn(gate.headingRad + Math.PI);
  }
  let outsideZone = sides[1].id ?? model.zones.find((zone) => zone.kind === 'OUTSIDE' && !zone.outline.length)?.id;
  if (!outsideZone) {
    outsideZone = model.zones.some(({ id }) => id === 'outside') ? idMaker(model.zones, 'outside-')() : 'outside';
    model = added(model, 'zones', [{ id: outsideZone, name: words('zoneKind.OUTSIDE'), kind: 'OUTSIDE', outline: [] }]);
  }
  const zones = { insideZone: sides[0].id ?? '', outsideZone };
  return made(model, 'gates', [{ id: idMaker(model.gates, 'G')(), ...gate, ...zones, reader: null, antennas: [], neighbours: [] }]);
}

/** A new one is as large as the last, because fleets are alike. @param {Model} model */
export function makeForklift(model) {
  const { phoneHeightM = 2, lengthM = 3, widthM = 1.2 } = model.forklifts.at(-1) ?? {};
  return made(model, 'forklifts', [{ id: idMaker(model.forklifts, 'FL')(), tags: [], phoneHeightM, lengthM, widthM }]);
}

/**
 * @param {Model} model @param {Part} rack
 * @param {{count: number, aisleM: number, paired: boolean, side: number}} rows more racks; in pairs they stand back to back
 */
export function makeRackRows(model, rack, { count, aisleM, paired, side }) {
  const { acrossRad, depthM } = frameOf(rack.outline);
  const nextId = idMaker(model.obstacles, 'rack-');
  const racks = Array.from({ length: count }, (_, index) => {
    const aisles = paired ? Math.ceil((index + 1) / 2) : index + 1;
    const offsetM = side * ((index + 1) * depthM + aisles * aisleM);
    return { ...rack, id: nextId(), ...placesMoved(rack, (at) => ahead(at, acrossRad, offsetM)) };
  });
  return made(model, 'obstacles', racks);
}

/**
 * Spreads slots evenly along each rack's middle line. Several racks add their number to the prefix.
 *
 * @param {Model} model @param {Part[]} racks
 * @param {{prefix: string, count: number, capacity: number, backwards: boolean}} slots
 */
export function makeSlotsAlong(model, racks, { prefix, count, capacity, backwards }) {
  const slots = racks.flatMap((rack, number) => {
    const { middle, alongRad, lengthM } = frameOf(rack.outline);
    const nextId = idMaker(model.slots, racks.length > 1 ? `${prefix}${number + 1}-` : `${prefix}-`, Math.max(2, String(count).length));
    return Array.from({ length: count }, (_, index) => {
      const position = ahead(middle, alongRad, (backwards ? -1 : 1) * ((index + 0.5) / count - 0.5) * lengthM);
      return { id: nextId(), zone: zoneFor(model, position), position, capacity };
    });
  });
  return made(model, 'slots', slots);
}

/** Copies lie a little aside, with ids of their own and without their hardware. @param {Model} model @param {Ref[]} refs */
export function makeCopies(model, refs, offsetM = 1) {
  /** @type {Made} */
  let result = { model, refs: [] };
  for (const list of new Set(refs.map((ref) => ref.list))) {
    if (list === 'outline') continue;
    /** @type {Map<string, () => string>} */
    const makers = new Map();
    const copies = refs.filter((ref) => ref.list === list).map((ref) => {
      const part = partAt(model, ref);
      const places = placesMoved(part, ({ x, y }) => place(x + offsetM, y - offsetM));
      if (list === 'accessPoints') return { bssid: '', heightM: part.heightM, ...places };
      const prefix = part.id.replace(/\d+$/, '');
      const nextId = makers.get(prefix) ?? idMaker(model[list], prefix, part.id.length - prefix.length);
      makers.set(prefix, nextId);
      const { headingRad, widthM, insideZone, outsideZone } = part;
      const kept = list === 'gates' ? { headingRad, widthM, insideZone, outsideZone, reader: null, antennas: [], neighbours: [] } : part;
      return { ...kept, id: nextId(), ...places };
    });
    const next = made(result.model, list, copies);
    result = { model: next.model, refs: [...result.refs, ...next.refs] };
  }
  return result;
}

/** Resizes the picture about the origin, so that two places on it are this far apart. @param {FloorPlan} plan @param {Place[]} places @param {number} realM */
export function scaled(plan, [a, b], realM) {
  const factor = realM / distance(a, b);
  return { ...plan, metresPerPixel: plan.metresPerPixel * factor, topLeft: place(plan.topLeft.x * factor, plan.topLeft.y * factor) };
}
