/** @import {ForkliftSize, Point, PositionRow, TrackState} from './types.js' */
/**
 * @typedef {{x: number, y: number, accuracyM: number, headingRad: number | null}} Pose
 * @typedef {{points: Point[], timesS: number[]}} Trail where it was drawn, oldest first
 * @typedef {{from: Pose, to: Pose, startS: number, glideS: number, measuredS: number, state: TrackState,
 *   trail: Trail}} Track
 * @typedef {Pose & ForkliftSize & {ageS: number, stale: boolean, state: TrackState, gliding: boolean,
 *   trail: Point[]}} Marker
 */

const STALE_AFTER_S = 10;
const MIN_GLIDE_S = 0.5;
const MAX_GLIDE_S = 2;
/** A glide outlasts the gap between updates a little, so that a late update causes no stop. */
const GLIDE_STRETCH = 1.25;
/** A longer step is a new fix, and gliding would show a drive that never happened. */
const MAX_GLIDE_M = 15;
const TRAIL_S = 20;
/** Shorter steps are a parked forklift's wander. */
const TRAIL_STEP_M = 0.7;
const USUAL_SIZE = { lengthM: 3, widthM: 1.2 };

/** Where each forklift is drawn: on its way from where it was to its latest position. */
export class Fleet {
  /** @type {Map<string, Track>} */
  #tracks = new Map();
  #sizes;

  /** @param {ForkliftSize[]} forklifts */
  constructor(forklifts) {
    this.#sizes = forklifts;
  }

  /** @param {PositionRow} row @param {number} nowS */
  move([id, x, y, accuracyM, headingRad, ageS, state], nowS) {
    const to = { x, y, accuracyM, headingRad };
    const last = this.#tracks.get(id);
    /** @type {Track} */
    const track = { from: to, to, startS: nowS, glideS: 0, measuredS: nowS - ageS, state, trail: { points: [], timesS: [] } };
    if (last && Math.hypot(x - last.to.x, y - last.to.y) <= MAX_GLIDE_M) {
      track.from = poseAt(last, nowS);
      track.glideS = Math.min(MAX_GLIDE_S, Math.max(MIN_GLIDE_S, (nowS - last.startS) * GLIDE_STRETCH));
      track.trail = last.trail;
      extend(track.trail, track.from, nowS);
    }
    this.#tracks.set(id, track);
  }

  /**
   * @param {PositionRow[]} rows also of forklifts that the site no longer has
   * @returns {Marker[]} exactly where and as old as the rows say
   */
  frozen(rows) {
    const sizes = new Map(this.#sizes.map((size) => [size.id, size]));
    return rows.map(([id, x, y, accuracyM, headingRad, ageS, state]) => {
      const size = sizes.get(id) ?? { id, ...USUAL_SIZE };
      const stale = ageS > STALE_AFTER_S;
      return { ...size, x, y, accuracyM, headingRad, ageS, stale, state, gliding: false, trail: [] };
    });
  }

  /**
   * @param {number} nowS
   * @returns {Marker[]} the site's forklifts that have a position
   */
  markers(nowS) {
    return this.#sizes.flatMap(({ id, lengthM, widthM }) => {
      const track = this.#tracks.get(id);
      if (!track) return [];
      const ageS = nowS - track.measuredS;
      const gliding = nowS < track.startS + track.glideS;
      const { x, y, accuracyM, headingRad } = poseAt(track, nowS);
      const [stale, state, trail] = [ageS > STALE_AFTER_S, track.state, trim(track.trail, nowS)];
      return { id, lengthM, widthM, x, y, accuracyM, headingRad, ageS, stale, state, gliding, trail };
    });
  }
}

/**
 * @param {Track} track
 * @param {number} nowS
 * @returns {Pose}
 */
function poseAt({ from, to, startS, glideS }, nowS) {
  if (nowS >= startS + glideS) return to;
  const done = (nowS - startS) / glideS;
  let headingRad = to.headingRad;
  if (headingRad !== null && from.headingRad !== null) {
    const turn = headingRad - from.headingRad;
    headingRad = from.headingRad + done * Math.atan2(Math.sin(turn), Math.cos(turn));
  }
  return {
    x: from.x + done * (to.x - from.x),
    y: from.y + done * (to.y - from.y),
    accuracyM: from.accuracyM + done * (to.accuracyM - from.accuracyM),
    headingRad,
  };
}

/** @param {Trail} trail @param {Pose} pose @param {number} nowS */
function extend(trail, { x, y }, nowS) {
  // A hidden page draws no frames, so its trails are trimmed here too.
  const last = trim(trail, nowS).at(-1);
  if (last && Math.hypot(x - last[0], y - last[1]) < TRAIL_STEP_M) return;
  trail.points.push([x, y]);
  trail.timesS.push(nowS);
}

/** @param {Trail} trail @param {number} nowS */
function trim({ points, timesS }, nowS) {
  while (timesS[0] < nowS - TRAIL_S) {
    points.shift();
    timesS.shift();
  }
  return points;
}
