/** @import {Place} from '../types.js' */

/** To the millimetre, and never minus zero. @param {number} metres */
export const rounded = (metres) => Math.round(metres * 1000) / 1000 + 0;

/** @param {number} x @param {number} y @returns {Place} */
export const place = (x, y) => ({ x: rounded(x), y: rounded(y) });

/** @param {Place} a @param {Place} b */
export const distance = (a, b) => Math.hypot(b.x - a.x, b.y - a.y);

/** @param {Place} a @param {Place} b */
export const bearing = (a, b) => Math.atan2(b.y - a.y, b.x - a.x);

/** @param {Place} from @param {number} headingRad @param {number} metres */
export const ahead = (from, headingRad, metres) =>
  place(from.x + metres * Math.cos(headingRad), from.y + metres * Math.sin(headingRad));

/** @param {Place} a @param {Place} b */
export const between = (a, b, share = 0.5) => place(a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share);

/** The same direction, from 0 up to a full turn. @param {number} rad */
export const normalTurn = (rad) => ((rad % (2 * Math.PI)) + 2 * Math.PI) % (2 * Math.PI);

/** @param {Place} a @param {Place} b opposite corners */
export const rectangle = (a, b) => [a, place(b.x, a.y), b, place(a.x, b.y)];

/** @param {Place[]} corners */
export const isUpright = (corners) =>
  corners.length === 4 && edgesOf(corners).every(([a, b]) => (a.x === b.x) !== (a.y === b.y));

/** @param {Place[]} corners @returns {[Place, Place][]} */
export const edgesOf = (corners) => corners.map((corner, index) => [corner, corners[(index + 1) % corners.length]]);

/** The middle of the box around them. @param {Place[]} places */
export function middleOf(places) {
  /** @param {'x' | 'y'} axis @param {(a: number, b: number) => number} pick */
  const end = (axis, pick) => places.reduce((found, each) => pick(found, each[axis]), places[0][axis]);
  return place((end('x', Math.min) + end('x', Math.max)) / 2, (end('y', Math.min) + end('y', Math.max)) / 2);
}

/** @param {Place[]} corners */
export const areaOf = (corners) => Math.abs(edgesOf(corners).reduce((sum, [a, b]) => sum + a.x * b.y - b.x * a.y, 0)) / 2;

/** @param {Place[]} corners @param {Place} at */
export function holds(corners, { x, y }) {
  const crossed = edgesOf(corners).filter(([a, b]) => a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y));
  return crossed.length % 2 === 1;
}

/** The place on a stretch that is nearest to another. @param {[Place, Place]} edge @param {Place} at */
export function footOn([a, b], at) {
  const share = ((at.x - a.x) * (b.x - a.x) + (at.y - a.y) * (b.y - a.y)) / (distance(a, b) ** 2 || 1);
  return between(a, b, Math.min(1, Math.max(0, share)));
}

/**
 * The box around an outline that lies along its longest edge. It runs east, or north if it is nearer to that.
 *
 * @param {Place[]} corners
 */
export function frameOf(corners) {
  const [a, b] = edgesOf(corners).reduce((best, edge) => (distance(...edge) > distance(...best) ? edge : best));
  const forward = Math.abs(b.x - a.x) >= Math.abs(b.y - a.y) ? b.x > a.x : b.y > a.y;
  const alongRad = forward ? bearing(a, b) : bearing(b, a);
  /** @param {number} rad */
  const span = (rad) => {
    const reach = corners.map(({ x, y }) => x * Math.cos(rad) + y * Math.sin(rad));
    return rounded(Math.max(...reach) - Math.min(...reach));
  };
  const runsEast = Math.abs(Math.cos(alongRad)) >= Math.SQRT1_2;
  const acrossRad = alongRad + (runsEast ? Math.PI / 2 : -Math.PI / 2);
  return { middle: middleOf(corners), alongRad, acrossRad, runsEast, lengthM: span(alongRad), depthM: span(acrossRad) };
}
