/** @import {Marker} from '../fleet.js' */
/** @import {Palette} from '../palette.js' */
/** @import {Layer, Scene} from '../types.js' */
import { sprite, stamp } from '../sprites.js';

const HEADING_STEPS = 72;
/** A larger circle would make a sprite of mostly empty pixels, and few such fit on a screen. */
const MAX_SPRITE_RADIUS_PX = 40;

/**
 * A forklift is drawn to scale, but never too small to see.
 *
 * @param {Marker} forklift @param {Scene} scene
 */
export function halfLengthPx(forklift, { view, palette }) {
  return Math.round(Math.max((view.isOverview ? 0.3 : 0.65) * palette.rem, (forklift.lengthM * view.pxPerM) / 2));
}

/** @param {Marker} forklift */
export const isGone = (forklift) => forklift.stale || forklift.state === 'LOST';

/** @param {Marker} forklift @param {Scene} scene */
export function colourOf(forklift, { palette }) {
  if (isGone(forklift)) return palette.stale;
  return forklift.state === 'DEGRADED' ? palette.actions.UNCERTAIN : palette.accent;
}

/** @type {Layer} */
export function drawAccuracy(pen, scene) {
  const { forklifts, view, palette } = scene;
  for (const forklift of forklifts) {
    const [x, y] = [view.x(forklift.x), view.y(forklift.y)];
    const radius = Math.ceil(forklift.accuracyM * view.pxPerM);
    const hidden = radius < 0.55 * halfLengthPx(forklift, scene);
    if (isGone(forklift) || hidden || !view.shows(x, y, radius)) continue;
    /** @param {CanvasRenderingContext2D} on */
    const paint = (on, centreX = 0, centreY = 0) => {
      const degraded = forklift.state === 'DEGRADED';
      on.save();
      on.setLineDash(degraded ? [0.3 * palette.rem, 0.25 * palette.rem] : []);
      on.beginPath();
      on.arc(centreX, centreY, radius, 0, 2 * Math.PI);
      on.fillStyle = on.strokeStyle = colourOf(forklift, scene);
      on.globalAlpha = 0.14;
      on.fill();
      on.globalAlpha = degraded ? 1 : 0.5;
      on.stroke();
      on.restore();
    };
    if (radius > MAX_SPRITE_RADIUS_PX) {
      paint(pen, x, y);
    } else {
      const design = () => ({ width: 2 * radius + 2, height: 2 * radius + 2, paint });
      stamp(pen, sprite(`circle ${radius} ${forklift.state}`, design), x, y);
    }
  }
}

/**
 * A body that points along the heading, or a dot without one, with its load ahead of it. A stale
 * forklift is hollow, a degraded one half filled, and a lost one crossed out.
 *
 * @type {Layer}
 */
export function drawForklifts(pen, scene) {
  const { forklifts, loads, view, palette } = scene;
  for (const forklift of forklifts) {
    const [x, y] = [view.x(forklift.x), view.y(forklift.y)];
    const long = halfLengthPx(forklift, scene);
    const wide = Math.round(Math.max((view.isOverview ? 0.2 : 0.38) * palette.rem, (forklift.widthM * view.pxPerM) / 2));
    const loaded = loads?.has(forklift.id) ?? false;
    const reach = (loaded ? long + 1.5 * wide : long) + 0.5 * wide + 0.15 * palette.rem;
    if (!view.shows(x, y, reach)) continue;
    const { headingRad, state, stale } = forklift;
    const body = { long, wide, loaded, state, stale, colour: colourOf(forklift, scene) };
    if (reach > MAX_SPRITE_RADIUS_PX) {
      pen.save();
      pen.translate(x, y);
      paintForklift(pen, body, headingRad, palette);
      pen.restore();
      continue;
    }
    const turns = headingRad === null ? null : headingRad / (2 * Math.PI);
    const step = turns === null ? null : Math.round((turns - Math.floor(turns)) * HEADING_STEPS);
    const picture = sprite(`body ${long} ${wide} ${step} ${loaded} ${state} ${stale}`, () => ({
      width: 2 * reach,
      height: 2 * reach,
      paint: (on) => paintForklift(on, body, step === null ? null : (2 * Math.PI * step) / HEADING_STEPS, palette),
    }));
    stamp(pen, picture, x, y);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {{long: number, wide: number, loaded: boolean, state: string, stale: boolean, colour: string}} body
 * @param {number | null} headingRad
 * @param {Palette} palette
 */
function paintForklift(pen, { long, wide, loaded, state, stale, colour }, headingRad, palette) {
  pen.lineJoin = 'round';
  pen.lineWidth = Math.min(0.1 * palette.rem, wide / 3);
  pen.save();
  pen.rotate(-(headingRad ?? 0));
  if (loaded) {
    pen.beginPath();
    pen.rect((headingRad === null ? wide : long) - 0.5 * wide, -wide, 2 * wide, 2 * wide);
    pen.fillStyle = stale ? palette.surface : palette.load;
    pen.strokeStyle = stale ? colour : palette.text;
    pen.fill();
    pen.stroke();
  }
  pen.beginPath();
  if (headingRad === null) {
    pen.arc(0, 0, 1.2 * wide, 0, 2 * Math.PI);
  } else {
    pen.moveTo(-long, -wide);
    pen.lineTo(long - 1.3 * wide, -wide);
    pen.lineTo(long, 0);
    pen.lineTo(long - 1.3 * wide, wide);
    pen.lineTo(-long, wide);
    pen.closePath();
  }
  const solid = state === 'GOOD' && !stale;
  pen.fillStyle = solid ? colour : palette.surface;
  pen.strokeStyle = solid ? palette.surface : colour;
  pen.fill();
  pen.stroke();
  if (state === 'DEGRADED' && !stale) {
    pen.clip();
    pen.fillStyle = colour;
    pen.fillRect(-2 * long, 0, 4 * long, 2 * long);
  }
  pen.restore();
  if (state === 'LOST') crossOut(pen, 0.8 * long, palette);
}

/** @param {CanvasRenderingContext2D} pen @param {number} reach @param {Palette} palette */
function crossOut(pen, reach, palette) {
  pen.beginPath();
  for (const side of [-reach, reach]) {
    pen.moveTo(-reach, -side);
    pen.lineTo(reach, side);
  }
  pen.strokeStyle = palette.text;
  pen.stroke();
}
