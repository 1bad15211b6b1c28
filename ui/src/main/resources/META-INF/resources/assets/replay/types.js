/**
 * What the server sends. Times are seconds from the stretch's start.
 *
 * @typedef {object} Stretch
 * @property {import('../map/types.js').Texts} texts
 * @property {string} timeZone
 * @property {number} startMs
 * @property {number} lengthS
 * @property {number} windowS
 * @property {number[]} layoutsFromS
 * @property {number} bucketS
 * @property {number[]} trackedFromS the start of each bucket in which the fleet was tracked
 *
 * @typedef {[timeS: number, x: number, y: number, accuracyM: number, headingRad: number | null,
 *   state: import('../map/types.js').TrackState]} Fix
 * @typedef {{label: string, fixes: Fix[]}} Track
 * @typedef {{tracks: Track[], nextS: number}} Part one window; nextS is the first fix after it, or the end
 */

export {};
