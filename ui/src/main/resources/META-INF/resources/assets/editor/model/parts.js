/** @import {Model, Part, Place, Ref} from '../types.js' */
import { ahead, areaOf, distance, edgesOf, footOn, holds } from './geometry.js';

/** The lists whose parts lie on the floor, in the order in which a click finds them. */
export const DRAWN = /** @type {const} */ (['accessPoints', 'gates', 'slots', 'obstacles', 'zones']);

/** @type {Ref} */
export const FLOOR = { list: 'outline', index: 0 };

/** @param {Ref} a @param {Ref} b */
export const sameRef = (a, b) => a.list === b.list && a.index === b.index;

/** @param {Part} part @returns {string} what tells it from the others of its list */
export const keyOf = (part) => part.id ?? part.bssid ?? part.name;

/** @param {Model} model @param {Ref} ref @returns {Part} */
export const partAt = (model, { list, index }) => (list === 'outline' ? { outline: model.outline } : model[list][index]);

/** @param {Model} model @param {Ref} ref */
export const exists = (model, { list, index }) => index < model[list].length;

/** @param {Model} model @returns {Ref[]} */
export function drawnRefs(model) {
  const refs = DRAWN.flatMap((list) => model[list].map((_, index) => ({ list, index })));
  return model.outline.length ? [...refs, FLOOR] : refs;
}

/** Its corners, a gate's two posts, or its one place. @param {Part} part @returns {Place[]} */
export function shapeOf(part) {
  if (part.outline) return part.outline;
  if (!part.position) return [];
  if (part.headingRad === undefined) return [part.position];
  return [1, -1].map((side) => ahead(part.position, part.headingRad + (side * Math.PI) / 2, part.widthM / 2));
}

/** Whether a press takes hold of it. The floor has only its edge. @param {Model} model @param {Ref} ref @param {Place} at @param {number} reachM */
export function touches(model, ref, at, reachM) {
  const shape = shapeOf(partAt(model, ref));
  if (ref.list !== 'outline' && holds(shape, at)) return true;
  return ref.list !== 'zones' && edgesOf(shape).some((edge) => distance(footOn(edge, at), at) <= reachM);
}

/** The part under the pointer; of zones that lie over each other, the smallest. @param {Model} model @param {Place} at @param {number} reachM */
export function partUnder(model, at, reachM) {
  const touched = drawnRefs(model).filter((ref) => touches(model, ref, at, reachM));
  const rivals = touched.filter((ref) => ref.list === (touched.find((each) => each.list !== 'zones')?.list ?? 'zones'));
  /** @param {Ref} ref */
  const rank = (ref) => {
    const part = partAt(model, ref);
    return part.position ? distance(part.position, at) : areaOf(part.outline);
  };
  return rivals.sort((a, b) => rank(a) - rank(b)).at(0);
}

/** @param {Model} model */
export const palletZones = (model) => model.zones.filter((zone) => zone.kind !== 'TRAFFIC');

/** @param {Model} model @param {Place} at */
export const zoneAt = (model, at) =>
  palletZones(model)
    .filter((zone) => holds(zone.outline, at))
    .sort((a, b) => areaOf(a.outline) - areaOf(b.outline))
    .at(0);

/**
 * Gives ids that are not in use, counting up.
 *
 * @param {Part[]} parts @param {string} prefix
 */
export function idMaker(parts, prefix, digits = 1) {
  const taken = new Set(parts.map(keyOf));
  let count = 0;
  return () => {
    let id;
    do id = prefix + String(++count).padStart(digits, '0');
    while (taken.has(id));
    return id;
  };
}
