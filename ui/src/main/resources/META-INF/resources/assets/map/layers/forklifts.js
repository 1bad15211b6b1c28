/** @import {Marker} from '../fleet.js' */
/** @import {Layer, Scene, Texts} from '../types.js' */
import { label, useFont } from '../shapes.js';
import { formatAge } from '../texts.js';

/**
 * A forklift is drawn to scale, but never too small to see.
 *
 * @param {Marker} forklift @param {Scene} scene
 */
function halfLengthPx(forklift, { view, palette }) {
  return Math.max((view.isOverview ? 0.3 : 0.65) * palette.rem, (forklift.lengthM * view.pxPerM) / 2);
}

/** @param {Marker} forklift */
const isGone = (forklift) => forklift.stale || forklift.state === 'LOST';

/** @param {Marker} forklift @param {Scene} scene */
function colourOf(forklift, { palette }) {
  if (isGone(forklift)) return palette.stale;
  return forklift.state === 'DEGRADED' ? palette.actions.UNCERTAIN : palette.accent;
}

/** @param {Marker} forklift @param {Texts} texts */
export function nameOf({ id, state, stale, ageS }, texts) {
  return [id, state !== 'GOOD' && texts[state], stale && formatAge(texts, ageS)].filter(Boolean).join(' · ');
}

/** @type {Layer} */
export function drawAccuracy(pen, scene) {
  const { forklifts, view, palette } = scene;
  for (const forklift of forklifts) {
    if (isGone(forklift)) continue;
    const degraded = forklift.state === 'DEGRADED';
    pen.setLineDash(degraded ? [0.3 * palette.rem, 0.25 * palette.rem] : []);
    pen.beginPath();
    pen.arc(view.x(forklift.x), view.y(forklift.y), forklift.accuracyM * view.pxPerM, 0, 2 * Math.PI);
    pen.fillStyle = pen.strokeStyle = colourOf(forklift, scene);
    pen.globalAlpha = 0.14;
    pen.fill();
    pen.globalAlpha = degraded ? 1 : 0.5;
    pen.stroke();
  }
}

/**
 * A body that points along the heading, or a dot without one. A stale forklift is hollow, a
 * degraded one half filled, and a lost one crossed out.
 *
 * @type {Layer}
 */
export function drawForklifts(pen, scene) {
  const { forklifts, view, palette } = scene;
  pen.lineJoin = 'round';
  pen.lineWidth = 0.1 * palette.rem;
  for (const forklift of forklifts) {
    const long = halfLengthPx(forklift, scene);
    const wide = Math.max((view.isOverview ? 0.2 : 0.38) * palette.rem, (forklift.widthM * view.pxPerM) / 2);
    pen.save();
    pen.translate(view.x(forklift.x), view.y(forklift.y));
    pen.beginPath();
    if (forklift.headingRad === null) {
      pen.arc(0, 0, 1.2 * wide, 0, 2 * Math.PI);
    } else {
      pen.rotate(-forklift.headingRad);
      pen.moveTo(-long, -wide);
      pen.lineTo(long - 1.3 * wide, -wide);
      pen.lineTo(long, 0);
      pen.lineTo(long - 1.3 * wide, wide);
      pen.lineTo(-long, wide);
      pen.closePath();
    }
    paintBody(pen, forklift, scene);
    pen.restore();
    if (forklift.state === 'LOST') crossOut(pen, forklift, scene);
  }
}

/** @param {CanvasRenderingContext2D} pen @param {Marker} forklift @param {Scene} scene */
function paintBody(pen, forklift, scene) {
  const colour = colourOf(forklift, scene);
  const solid = forklift.state === 'GOOD' && !forklift.stale;
  pen.fillStyle = solid ? colour : scene.palette.surface;
  pen.strokeStyle = solid ? scene.palette.surface : colour;
  pen.fill();
  pen.stroke();
  if (forklift.state === 'DEGRADED' && !forklift.stale) {
    const reach = 2 * halfLengthPx(forklift, scene);
    pen.clip();
    pen.fillStyle = colour;
    pen.fillRect(-reach, 0, 2 * reach, reach);
  }
}

/** @param {CanvasRenderingContext2D} pen @param {Marker} forklift @param {Scene} scene */
function crossOut(pen, forklift, scene) {
  const [x, y] = [scene.view.x(forklift.x), scene.view.y(forklift.y)];
  const reach = 0.8 * halfLengthPx(forklift, scene);
  pen.beginPath();
  for (const side of [-reach, reach]) {
    pen.moveTo(x - reach, y - side);
    pen.lineTo(x + reach, y + side);
  }
  pen.strokeStyle = scene.palette.text;
  pen.stroke();
}

/**
 * Names each forklift above its body, or else below. Where other names or a gate's flash take both
 * places, the name waits for a closer zoom.
 *
 * @type {Layer}
 */
export function drawForkliftNames(pen, scene) {
  const { forklifts, view, palette, texts } = scene;
  if (view.isOverview) return;
  const height = 1.15 * palette.rem;
  /** @type {{x: number, y: number, width: number}[]} */
  const taken = scene.plan.gates
    .filter((gate) => scene.flashes.has(gate.id))
    .map((gate) => ({ x: view.x(gate.at[0]), y: view.y(gate.at[1]), width: 2 * palette.rem }));
  useFont(pen, palette, 0.78);
  for (const forklift of forklifts) {
    const x = view.x(forklift.x);
    const bodyY = view.y(forklift.y);
    const offset = halfLengthPx(forklift, scene) + 0.7 * height;
    if (!view.shows(x, bodyY, offset)) continue;
    const text = nameOf(forklift, texts);
    const width = pen.measureText(text).width + 0.6 * height;
    const y = [bodyY - offset, bodyY + offset].find((place) =>
      taken.every((other) => Math.abs(other.y - place) > height || Math.abs(other.x - x) > (other.width + width) / 2),
    );
    if (y === undefined) continue;
    taken.push({ x, y, width });
    label(pen, text, { x, y, height, plate: colourOf(forklift, scene), ink: palette.onAccent });
  }
}
