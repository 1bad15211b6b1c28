/** @import {List, Model, Part, Place, Ref} from '../types.js' */
import { bearing, between, distance, holds, isUpright, middleOf, normalTurn, place, rounded } from './geometry.js';
import { partAt, shapeOf } from './parts.js';

/** @param {Model} model @param {List} list @param {Part[]} parts @returns {Model} */
export const added = (model, list, parts) => ({ ...model, [list]: [...model[list], ...parts] });

/** @param {Model} model @param {Ref[]} refs @param {(part: Part) => Part} fieldsOf the new values for each */
export function changed(model, refs, fieldsOf) {
  const next = { ...model };
  for (const { list, index } of refs) {
    if (list === 'outline') {
      next.outline = fieldsOf({ outline: model.outline }).outline;
    } else {
      if (next[list] === model[list]) next[list] = [...model[list]];
      next[list][index] = { ...model[list][index], ...fieldsOf(model[list][index]) };
    }
  }
  return next;
}

/** Gives a part another id, also wherever the model names it. @param {Model} model @param {Ref} ref @param {string} id */
export function renamed(model, ref, id) {
  const was = partAt(model, ref).id;
  const next = changed(model, [ref], () => ({ id }));
  /** @param {string} name */
  const follow = (name) => (name === was ? id : name);
  if (ref.list === 'zones') {
    next.slots = next.slots.map((slot) => ({ ...slot, zone: follow(slot.zone) }));
    next.gates = next.gates.map((gate) => ({ ...gate, insideZone: follow(gate.insideZone), outsideZone: follow(gate.outsideZone) }));
  } else if (ref.list === 'gates') {
    next.gates = next.gates.map((gate) => ({ ...gate, neighbours: gate.neighbours.map(follow) }));
  } else {
    return next;
  }
  return withLocations(next, (all) => all.map((each) => ({ ...each, place: follow(each.place) })));
}

/** Also drops what served only those parts: readers, location numbers and mentions as a neighbour. @param {Model} model @param {Ref[]} refs */
export function removed(model, refs) {
  const next = { ...model };
  for (const list of new Set(refs.map((ref) => ref.list))) {
    const gone = new Set(refs.filter((ref) => ref.list === list).map((ref) => ref.index));
    if (list === 'outline') next.outline = [];
    else next[list] = model[list].filter((_, index) => !gone.has(index));
  }
  /** @param {Model} site */
  const readersIn = (site) => new Set([...site.gates.map((gate) => gate.reader), ...site.forklifts.map((each) => each.reader?.id)]);
  const [before, after] = [readersIn(model), readersIn(next)];
  next.readers = next.readers.filter(({ id }) => after.has(id) || !before.has(id));
  const gates = new Set(next.gates.map((gate) => gate.id));
  next.gates = next.gates.map((gate) => ({ ...gate, neighbours: gate.neighbours.filter((/** @type {string} */ id) => gates.has(id)) }));
  return withLocations(next, (all) => all.filter((each) => gates.has(each.place) || next.zones.some(({ id }) => id === each.place)));
}

/** @param {Model} model @param {(locations: Part[]) => Part[]} change @returns {Model} */
const withLocations = (model, change) => (model.gs1 ? { ...model, gs1: { ...model.gs1, locations: change(model.gs1.locations) } } : model);

/** @param {Part} part @param {(at: Place) => Place} move @returns {Part} */
export const placesMoved = (part, move) => (part.outline ? { outline: part.outline.map(move) } : { position: move(part.position) });

/** The parts, and the slots in the racks among them. @param {Model} model @param {Ref[]} refs @returns {Ref[]} */
function withSlots(model, refs) {
  const racks = refs.map((ref) => partAt(model, ref)).filter((part) => part.kind === 'RACK');
  if (!racks.length) return refs;
  const carried = model.slots.flatMap((slot, index) =>
    racks.some((rack) => holds(rack.outline, slot.position)) ? [{ list: /** @type {const} */ ('slots'), index }] : [],
  );
  return [...refs, ...carried];
}

/** @param {Model} model @param {Ref[]} refs @param {number} eastM @param {number} northM */
export const moved = (model, refs, eastM, northM) =>
  changed(model, withSlots(model, refs), (part) => placesMoved(part, ({ x, y }) => place(x + eastM, y + northM)));

/** Turns parts anticlockwise about their common middle. @param {Model} model @param {Ref[]} refs @param {number} rad */
export function turned(model, refs, rad) {
  const { x, y } = middleOf(refs.flatMap((ref) => shapeOf(partAt(model, ref))));
  const [cos, sin] = [Math.cos(rad), Math.sin(rad)];
  return changed(model, withSlots(model, refs), (part) => ({
    ...placesMoved(part, (at) => place(x + (at.x - x) * cos - (at.y - y) * sin, y + (at.x - x) * sin + (at.y - y) * cos)),
    ...(part.headingRad === undefined ? {} : { headingRad: normalTurn(part.headingRad + rad) }),
  }));
}

/** A gate's fields for its posts, the left one first as a driver sees them going IN. @param {Place} left @param {Place} right */
export const doorway = (left, right) => ({
  position: between(left, right),
  widthM: rounded(distance(left, right)),
  headingRad: normalTurn(bearing(left, right) + Math.PI / 2),
});

/**
 * A part's fields once one of its handles is somewhere else.
 *
 * @param {Part} part @param {number} handle @param {Place} to @param {boolean} keepSquare whether a rectangle stays one
 * @returns {Part}
 */
export function reshaped(part, handle, to, keepSquare) {
  const shape = shapeOf(part);
  const from = shape[handle];
  const next = shape.map((each, index) => (index === handle ? to : each));
  if (!part.outline) return next.length === 2 ? doorway(next[0], next[1]) : { position: to };
  if (!keepSquare || !isUpright(shape)) return { outline: next };
  return { outline: shape.map(({ x, y }) => ({ x: x === from.x ? to.x : x, y: y === from.y ? to.y : y })) };
}

/** Adds a corner in the middle of the edge that starts at this one. @param {Place[]} outline @param {number} index */
export const withCornerAfter = (outline, index) => [
  ...outline.slice(0, index + 1),
  between(outline[index], outline[(index + 1) % outline.length]),
  ...outline.slice(index + 1),
];
