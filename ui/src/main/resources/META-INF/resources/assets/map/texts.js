/** @import {Texts} from './types.js' */

/**
 * Fills the {0}, {1}, ... of a text from the server's resource bundle.
 *
 * @param {string} pattern
 * @param {...(string | number)} values
 */
export function format(pattern, ...values) {
  return pattern.replace(/\{(\d)\}/g, (_, index) => String(values[index]));
}

/** @param {Texts} texts @param {number} ageS */
export function formatAge(texts, ageS) {
  if (ageS < 60) return format(texts.secondsAgo, Math.floor(ageS));
  if (ageS < 3600) return format(texts.minutesAgo, Math.floor(ageS / 60));
  if (ageS < 86400) return format(texts.hoursAgo, Math.floor(ageS / 3600));
  return format(texts.daysAgo, Math.floor(ageS / 86400));
}
