/** @import {Model, Part} from '../types.js' */
import { keyOf } from './parts.js';

/** @typedef {{field: string, key?: string, how: 'added' | 'changed' | 'removed'}} Difference */

/** Lists whose parts are told apart by a key; every other field of a model is one value. */
const KEYED = ['zones', 'obstacles', 'slots', 'gates', 'accessPoints', 'forklifts', 'readers'];

/** @param {Part[]} objects */
const fieldsOf = (...objects) => [...new Set(objects.flatMap(Object.keys))];

/** Equal as JSON, where an absent field and null are the same. @param {any} a @param {any} b @returns {boolean} */
export function same(a, b) {
  if ((a ?? null) === (b ?? null)) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  if (Array.isArray(a)) return a.length === b.length && a.every((each, index) => same(each, b[index]));
  return fieldsOf(a, b).every((field) => same(a[field], b[field]));
}

/** A draft may hold a key twice, and must lose neither part. @param {Part[]} parts */
function byKey(parts) {
  /** @type {Map<string, Part>} */
  const found = new Map();
  parts.forEach((part, index) => found.set(found.has(keyOf(part)) ? `${keyOf(part)} (${index})` : keyOf(part), part));
  return found;
}

/** @param {Model} from @param {Model} to @returns {Difference[]} */
export function differences(from, to) {
  return fieldsOf(from, to).flatMap(/** @returns {Difference[]} */ (field) => {
    if (same(from[field], to[field])) return [];
    if (!KEYED.includes(field)) return [{ field, how: 'changed' }];
    const [before, after] = [byKey(from[field]), byKey(to[field])];
    return [...new Set([...before.keys(), ...after.keys()])]
      .filter((key) => !same(before.get(key), after.get(key)))
      .map((key) => ({ field, key, how: !before.has(key) ? 'added' : after.has(key) ? 'changed' : 'removed' }));
  });
}

/**
 * Joins two sets of changes to one model, part by part and field by field.
 *
 * @param {Model} base @param {Model} mine @param {Model} theirs
 * @param {'mine' | 'theirs'} winner where both changed the same thing
 */
export function merged(base, mine, theirs, winner) {
  /** @type {Difference[]} */
  const clashes = [];
  /** @param {any} was @param {any} my @param {any} their @param {string} field @param {string} [key] */
  const pick = (was, my, their, field, key) => {
    if (same(was, my)) return their;
    if (same(was, their) || same(my, their)) return my;
    if (!clashes.some((each) => each.field === field && each.key === key)) clashes.push({ field, key, how: 'changed' });
    return winner === 'mine' ? my : their;
  };
  /** @param {string} field */
  const join = (field) => {
    const lists = [base, mine, theirs].map((model) => byKey(model[field]));
    return [...new Set([...lists[2].keys(), ...lists[1].keys()])].flatMap((key) => {
      const [was, my, their] = lists.map((list) => list.get(key));
      if (!was || !my || !their) return pick(was, my, their, field, key) ?? [];
      return Object.fromEntries(fieldsOf(my, their).map((name) => [name, pick(was[name], my[name], their[name], field, key)]));
    });
  };
  const entries = fieldsOf(mine, theirs).map((field) => [field, KEYED.includes(field) ? join(field) : pick(base[field], mine[field], theirs[field], field)]);
  return { model: /** @type {Model} */ (Object.fromEntries(entries)), clashes };
}
