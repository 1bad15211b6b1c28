/** @import {Scene} from './types.js' */
import { halfLengthPx } from './layers/forklifts.js';

/**
 * The place under a pixel, how far a fingertip reaches around it, and the forklift that is drawn there.
 *
 * @param {Scene} scene @param {number} [xPx] @param {number} [yPx] the middle when absent
 */
export function pickAt(scene, xPx, yPx) {
  const { view, palette, forklifts } = scene;
  const [x, y] = view.placeAt(xPx, yPx);
  const reachM = (0.6 * palette.rem) / view.pxPerM;
  const [nearest] = forklifts
    .map((each) => ({ id: each.id, gapM: Math.hypot(each.x - x, each.y - y) - halfLengthPx(each, scene) / view.pxPerM }))
    .filter(({ gapM }) => gapM <= reachM)
    .sort((a, b) => a.gapM - b.gapM);
  return { x, y, reachM, forklift: nearest?.id };
}
