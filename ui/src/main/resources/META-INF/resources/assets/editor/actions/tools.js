/** @import {Desk} from '../desk.js' */
/** @import {Made} from '../model/makers.js' */
/** @import {Model, Place} from '../types.js' */
import { distance, place } from '../model/geometry.js';
import * as makers from '../model/makers.js';
import { askUser, numberQuestion } from '../view/dialog.js';
import { hint, parseNumber } from '../view/fields.js';
import { figure, t } from '../words.js';

/**
 * @typedef {object} Tool
 * @property {number} points how many it takes; Infinity for an outline, which the user finishes
 * @property {(desk: Desk, places: Place[]) => unknown} finish
 * @property {string} [icon] for the tools that the tool bar lists
 * @property {string} [key]
 * @property {boolean} [boxed] whether two points mean a rectangle
 * @property {boolean} [free] whether it ignores snapping
 */

/**
 * @param {(model: Model, places: Place[], words: typeof t) => Made} make
 * @param {{again?: boolean, focus?: string}} [then] whether the tool stays in hand, and which field is typed next
 * @returns {Tool['finish']}
 */
function adding(make, { again = false, focus } = {}) {
  return (desk, places) => {
    if (!again) desk.tool = 'select';
    desk.add(make(desk.model, places, t));
    if (focus) desk.refresh('focus', focus);
  };
}

/** @type {Record<string, Tool>} */
export const TOOLS = {
  select: { icon: 'cursor', key: 'v', points: 0, finish: () => {} },
  outline: { icon: 'home-o', key: 'o', points: Infinity, boxed: true, finish: adding(makers.makeOutline) },
  zone: { icon: 'thin-square', key: 'z', points: Infinity, boxed: true, finish: adding(makers.makeZone, { focus: 'name' }) },
  rack: { icon: 'server', key: 'r', points: 2, boxed: true, finish: adding(makers.makeRack) },
  wall: { icon: 'minus', key: 'w', points: 2, finish: adding(makers.makeWall, { again: true }) },
  slot: { icon: 'package', key: 's', points: 1, finish: adding(makers.makeSlot, { again: true }) },
  gate: { icon: 'exchange', key: 'g', points: 2, finish: adding(makers.makeGate) },
  accessPoint: { icon: 'signal', key: 'a', points: 1, finish: adding(makers.makeAccessPoint, { again: true, focus: 'bssid' }) },
  scale: { points: 2, free: true, finish: setScale },
  origin: { points: 1, free: true, finish: setOrigin },
};

/** Gives the tool in hand its next point. The first or last one again closes an outline. @param {Desk} desk @param {Place} at */
export function addPoint(desk, at, reachM = 0) {
  const { sketch } = desk;
  const { points } = TOOLS[desk.tool];
  if (!points) return;
  if ([sketch[0], sketch.at(-1)].some((end) => end && distance(end, at) <= reachM)) return finish(desk);
  desk.set({ sketch: [...sketch, at] });
  if (desk.sketch.length === points) finish(desk);
}

/** @param {Desk} desk */
export const canFinish = ({ sketch, tool }) => sketch.length > 0 && sketch.length >= Math.min(2, TOOLS[tool].points);

/** @param {Desk} desk */
export function finish(desk) {
  if (!canFinish(desk)) return;
  const places = desk.sketch;
  desk.sketch = [];
  TOOLS[desk.tool].finish(desk, places);
}

/** @param {Desk} desk @param {Place[]} places */
async function setScale(desk, places) {
  desk.sketch = places;
  const questions = [hint(t('scale.help', figure(distance(places[0], places[1])))), numberQuestion('distance', '', { least: 0.1, most: 10_000 })];
  const answer = await askUser(t('tool.scale'), questions, ['tool.scale']);
  const plan = desk.model.floorPlan;
  desk.use('select');
  if (!answer || !plan) return;
  desk.edit({ ...desk.model, floorPlan: makers.scaled(plan, places, parseNumber(answer.distance)) });
  desk.refresh('fit');
  desk.tell(t('scale.done'));
}

/** @param {Desk} desk @param {Place[]} places */
function setOrigin(desk, [at]) {
  const plan = desk.model.floorPlan;
  desk.use('select');
  if (!plan) return;
  desk.edit({ ...desk.model, floorPlan: { ...plan, topLeft: place(plan.topLeft.x - at.x, plan.topLeft.y - at.y) } });
  desk.refresh('fit');
}
