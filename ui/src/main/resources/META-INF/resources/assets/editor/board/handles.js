/** @import {Desk} from '../desk.js' */
/** @import {Model, Place} from '../types.js' */
import { between, distance, edgesOf } from '../model/geometry.js';
import { partAt, shapeOf } from '../model/parts.js';

/** A shorter edge has no room for a handle between those of its corners. */
const LEAST_EDGE_PX = 60;

/**
 * Where the one selected part can be reshaped: its corners, and the middles of its edges, which become new corners.
 *
 * @param {Desk} desk @param {Model} model @param {number} pxPerM
 * @returns {{at: Place, index: number, isNew: boolean}[]}
 */
export function handlesOf({ selection, tool }, model, pxPerM) {
  if (selection.length !== 1 || tool !== 'select') return [];
  const part = partAt(model, selection[0]);
  const shape = shapeOf(part);
  if (shape.length < 2) return [];
  const middles = edgesOf(part.outline && part.kind !== 'RACK' && part.kind !== 'WALL' ? shape : []).flatMap((edge, index) =>
    distance(...edge) * pxPerM < LEAST_EDGE_PX ? [] : [{ at: between(...edge), index, isNew: true }],
  );
  return [...shape.map((at, index) => ({ at, index, isNew: false })), ...middles];
}
