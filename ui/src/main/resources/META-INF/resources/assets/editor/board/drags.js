/** @import {Desk} from '../desk.js' */
/** @import {Model, Place, Ref} from '../types.js' */
import { changed, moved, reshaped, withCornerAfter } from '../model/edits.js';
import { distance, holds, rectangle } from '../model/geometry.js';
import { drawnRefs, partAt, partUnder, sameRef, shapeOf, touches } from '../model/parts.js';
import { onGrid, snapped } from '../model/snap.js';
import { handlesOf } from './handles.js';

/** @typedef {(to: Place, keys: {altKey: boolean, shiftKey: boolean}) => {model?: Model, box?: Place[]}} Drag what letting go there would do */

export const REACH_PX = 9;

/**
 * What a drag that starts here does; nothing where it moves the view. Only selected parts are dragged, so a slip of
 * the hand moves nothing.
 *
 * @param {Desk} desk @param {Place} from @param {number} pxPerM @param {boolean} shiftKey
 * @returns {Drag | undefined}
 */
export function dragFrom(desk, from, pxPerM, shiftKey) {
  if (desk.tool !== 'select') return undefined;
  const { model, selection } = desk;
  const reachM = REACH_PX / pxPerM;
  const handle = handlesOf(desk, model, pxPerM)
    .filter(({ at }) => distance(at, from) <= reachM)
    .sort((a, b) => distance(a.at, from) - distance(b.at, from))
    .at(0);
  if (handle) {
    return (to, keys) => {
      const at = snapped(model, to, { stepM: keys.altKey ? 0 : desk.stepM, reachM, except: selection });
      const { index, isNew } = handle;
      return {
        model: changed(model, selection, (part) =>
          isNew ? reshaped({ outline: withCornerAfter(part.outline, index) }, index + 1, at, false) : reshaped(part, index, at, !keys.shiftKey),
        ),
      };
    };
  }
  if (shiftKey) return (to) => ({ box: rectangle(from, to) });
  if (!selection.some((ref) => touches(model, ref, from, reachM))) return undefined;
  return (to, keys) => {
    const stepM = keys.altKey ? 0 : desk.stepM;
    return { model: moved(model, selection, onGrid(to.x - from.x, stepM), onGrid(to.y - from.y, stepM)) };
  };
}

/** With `adding`, the part joins or leaves the selection. @param {Desk} desk @param {Place} at @param {number} pxPerM @param {boolean} adding */
export function selectAt(desk, at, pxPerM, adding) {
  const ref = partUnder(desk.model, at, REACH_PX / pxPerM);
  const kept = adding ? desk.selection.filter((each) => each.list !== 'forklifts') : [];
  const others = kept.filter((each) => !ref || !sameRef(each, ref));
  desk.select(ref && others.length === kept.length ? [...kept, ref] : others);
}

/** @param {Model} model @param {Place[]} box @returns {Ref[]} */
export const refsWithin = (model, box) =>
  drawnRefs(model).filter((ref) => {
    const shape = shapeOf(partAt(model, ref));
    return shape.length > 0 && shape.every((at) => holds(box, at));
  });
