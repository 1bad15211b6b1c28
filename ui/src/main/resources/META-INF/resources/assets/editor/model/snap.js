/** @import {Model, Place, Ref} from '../types.js' */
import { distance, edgesOf, footOn, place } from './geometry.js';
import { partAt, shapeOf } from './parts.js';

/** @param {number} metres @param {number} stepM */
export const onGrid = (metres, stepM) => (stepM ? Math.round(metres / stepM) * stepM : metres);

/**
 * Pulls a place to a corner within reach, else to an edge, else to the grid. With no step, nothing pulls.
 *
 * @param {Model} model @param {Place} at
 * @param {{stepM: number, reachM: number, except: Ref[]}} options
 */
export function snapped(model, at, { stepM, reachM, except }) {
  const gridded = place(onGrid(at.x, stepM), onGrid(at.y, stepM));
  if (!stepM) return gridded;
  const own = new Set(except.map((ref) => shapeOf(partAt(model, ref))));
  const outlines = [model.outline, ...[...model.zones, ...model.obstacles].map(shapeOf)].filter((each) => !own.has(each));
  /** @param {Place[]} places */
  const nearest = (places) => places.filter((each) => distance(each, at) <= reachM).sort((a, b) => distance(a, at) - distance(b, at)).at(0);
  const edges = outlines.flatMap(edgesOf).filter((edge) => distance(footOn(edge, at), at) <= reachM);
  const edge = edges.sort((a, b) => distance(footOn(a, at), at) - distance(footOn(b, at), at)).at(0);
  return nearest(edges.flat()) ?? (edge ? footOn(edge, gridded) : gridded);
}
