/** @import {Layer} from '../types.js' */
import { tracePath } from '../shapes.js';
import { isGone } from './forklifts.js';

/** Wide, fading trails cost several times as much as hairlines, and a crowd of them is a tangle. */
const MOST_WIDE_TRAILS = 40;
const FADE_STEPS = 3;

/** @type {Layer} */
export function drawTrails(pen, { forklifts, trails, view, palette }) {
  if (!trails) return;
  const shown = forklifts.filter(
    (forklift) => forklift.trail.length && !isGone(forklift) && view.shows(view.x(forklift.x), view.y(forklift.y), 200),
  );
  const wide = shown.length <= MOST_WIDE_TRAILS;
  const steps = wide ? FADE_STEPS : 1;
  pen.strokeStyle = palette.accent;
  pen.lineWidth = wide ? 0.16 * palette.rem : 1 / devicePixelRatio;
  pen.lineJoin = 'round';
  for (let step = 0; step < steps; step++) {
    pen.globalAlpha = (0.55 * (step + 1)) / steps;
    for (const { trail, x, y } of shown) {
      const [from, to] = [step, step + 1].map((share) => Math.floor((share * trail.length) / steps));
      tracePath(pen, view, trail.slice(from, to + 1), wide ? 2 : 6);
      if (step === steps - 1) pen.lineTo(view.x(x), view.y(y));
      pen.stroke();
    }
  }
}
