/** @import {Marker} from '../fleet.js' */
/** @import {Layer, Texts} from '../types.js' */
/** @typedef {{x: number, y: number, width: number}} Box */
import { label, useFont } from '../shapes.js';
import { sprite, stamp } from '../sprites.js';
import { formatAge } from '../texts.js';
import { colourOf, halfLengthPx } from './forklifts.js';

/** With more in view, only those in trouble and the chosen one are named. */
const CROWD = 80;

/** @param {Marker} forklift @param {Texts} texts */
export function nameOf({ id, state, stale, ageS }, texts) {
  return [id, state !== 'GOOD' && texts[state], stale && formatAge(texts, ageS)].filter(Boolean).join(' · ');
}

/**
 * Names each forklift above its body, or else below. Where other names or a gate's flash take both
 * places, the name waits for a closer zoom.
 *
 * @type {Layer}
 */
export function drawForkliftNames(pen, scene) {
  const { forklifts, loads, view, palette, texts } = scene;
  if (view.isOverview) return;
  const height = 1.15 * palette.rem;
  /** @type {Box[]} */
  const taken = scene.plan.gates
    .filter((gate) => scene.flashes.has(gate.id))
    .map((gate) => ({ x: view.x(gate.at[0]), y: view.y(gate.at[1]), width: 2 * palette.rem }));
  useFont(pen, palette, 0.78);
  const inView = forklifts.filter(({ x, y }) => view.shows(view.x(x), view.y(y), palette.rem));
  const bodies = inView.map(({ x, y }) => ({ x: view.x(x), y: view.y(y), width: palette.rem }));
  const chosen = inView.filter(({ id }) => id === scene.selection?.forklift);
  const others = inView.filter((each) => each !== chosen[0] && (inView.length <= CROWD || each.state !== 'GOOD' || each.stale));
  for (const forklift of [...chosen, ...others]) {
    const x = view.x(forklift.x);
    const bodyY = view.y(forklift.y);
    const half = halfLengthPx(forklift, scene);
    const offset = half + 0.7 * height;
    const text = nameOf(forklift, texts);
    const plate = colourOf(forklift, scene);
    const picture = sprite(`name ${plate} ${text}`, () => ({
      width: pen.measureText(text).width + 0.6 * height + 1,
      height: height + 1,
      paint: (on) => {
        useFont(on, palette, 0.78);
        label(on, text, { x: 0, y: 0, height, plate, ink: palette.onAccent });
      },
    }));
    const { width } = picture;
    const loadUpPx = loads?.has(forklift.id) ? 0.9 * half * Math.sin(forklift.headingRad ?? 0) : 0;
    /** @param {Box[]} boxes @param {number} place */
    const clearOf = (boxes, place) =>
      boxes.every((box) => Math.abs(box.y - place) > height || Math.abs(box.x - x) > (box.width + width) / 2);
    const free = [bodyY - offset - Math.max(0, loadUpPx), bodyY + offset - Math.min(0, loadUpPx)].filter((place) =>
      clearOf(taken, place),
    );
    const y = free.find((place) => clearOf(bodies, place)) ?? free.at(0);
    if (y === undefined) continue;
    taken.push({ x, y, width });
    stamp(pen, picture, x, y);
  }
}
