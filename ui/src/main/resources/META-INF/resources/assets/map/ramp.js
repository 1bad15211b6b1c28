/** @import {Heat} from './types.js' */

/** Lightness runs one way from end to end, so the order survives colour blindness and grey print. */
const PALE_TO_DEEP = ['#fbeea4', '#fbc35b', '#f48f3d', '#dd5a48', '#ad3464', '#71226f', '#38125c'];
/** On a dark floor, more is brighter. */
const DEEP_TO_PALE = ['#3b2a6b', '#6a2c7f', '#a3377a', '#d9535f', '#f58a4b', '#fcc264', '#fcf3ad'];
/** Whole zones take these, so they are quiet enough for forklifts to stand out. */
const FILLS_ON_LIGHT = ['#f2f0fa', '#e5e0f6', '#d6cff0', '#c6bbe9', '#b4a6e1', '#a18fd8', '#8d77cd'];
const FILLS_ON_DARK = ['#1d2033', '#272745', '#322f58', '#3e376c', '#4b4081', '#594a97', '#6955ae'];
/** A few extreme cells would leave all the others one colour. */
const SHARE_WITHIN_SCALE = 0.98;

/** @param {{isDark: boolean}} palette */
export const rampOf = ({ isDark }) => (isDark ? DEEP_TO_PALE : PALE_TO_DEEP);

/** @param {{isDark: boolean}} palette */
export const fillsOf = ({ isDark }) => (isDark ? FILLS_ON_DARK : FILLS_ON_LIGHT);

/** @param {string[]} ramp @param {number} share of the scale, from 0 */
export const stepOf = (ramp, share) => Math.max(0, Math.min(ramp.length - 1, Math.floor(share * ramp.length)));

/**
 * A round top for the scale, and whether some cell lies above it.
 *
 * @param {Heat['cells']} cells
 */
export function scaleOf(cells) {
  const values = Float64Array.from(cells, (cell) => cell[2])
    .filter((value) => value > 0)
    .sort();
  if (!values.length) return { top: 1, exceeded: false };
  const high = values[Math.ceil(SHARE_WITHIN_SCALE * values.length) - 1];
  const power = 10 ** Math.floor(Math.log10(high));
  const top = power * ([1, 1.5, 2, 3, 4, 5, 6, 8].find((step) => step * power >= high) ?? 10);
  return { top, exceeded: values[values.length - 1] > top };
}
