/** @import {PositionRow} from '../map/types.js' */
/** @import {Fix, Part, Track} from './types.js' */

/** Across a longer gap or step, a glide would show a drive that nobody measured. */
const LONGEST_GAP_S = 10;
const LONGEST_STEP_M = 15;

/**
 * @param {Track[]} tracks
 * @param {number} timeS
 * @returns {PositionRow[]} the forklifts that were tracked at that time
 */
export function rowsAt(tracks, timeS) {
  return tracks.flatMap(({ label, fixes }) => {
    // Times are rounded to a millisecond, and a seek to the first fix must find it.
    const next = fixes.findIndex((fix) => fix[0] > timeS + 0.002);
    const index = (next < 0 ? fixes.length : next) - 1;
    if (index < 0 || timeS - fixes[index][0] > LONGEST_GAP_S) return [];
    return [between(label, fixes[index], fixes[index + 1] ?? fixes[index], timeS)];
  });
}

/**
 * @param {Part} part @param {number} timeS
 * @returns {number} when the next fix is
 */
export function nextFixS({ tracks, nextS }, timeS) {
  return Math.min(nextS, ...tracks.map(({ fixes }) => fixes.find((fix) => fix[0] > timeS)?.[0] ?? nextS));
}

/**
 * @param {string} label @param {Fix} from @param {Fix} to @param {number} timeS
 * @returns {PositionRow}
 */
function between(label, [fromS, x, y, accuracyM, headingRad, state], [toS, toX, toY, , toHeadingRad], timeS) {
  const glides = toS > fromS && toS - fromS <= LONGEST_GAP_S && Math.hypot(toX - x, toY - y) <= LONGEST_STEP_M;
  const done = glides ? Math.max(0, timeS - fromS) / (toS - fromS) : 0;
  const turn = headingRad === null || toHeadingRad === null ? 0 : toHeadingRad - headingRad;
  const heading = headingRad === null ? null : headingRad + done * Math.atan2(Math.sin(turn), Math.cos(turn));
  return [label, x + done * (toX - x), y + done * (toY - y), accuracyM, heading, 0, state];
}
