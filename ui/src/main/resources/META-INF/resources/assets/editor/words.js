/** @import {Difference} from './model/merge.js' */
/** @import {Model, Ref} from './types.js' */
import { format } from '../map/texts.js';
import { keyOf, partAt } from './model/parts.js';

/** @type {Record<string, string>} */
let texts = {};

/** @param {Record<string, string>} all the server's `editor.` texts */
export function useTexts(all) {
  texts = all;
}

/** @param {string} key @param {...(string | number)} values */
export const t = (key, ...values) => format(texts[key] ?? key, ...values);

/** For a field of the model, which may be one that the editor has no word for. @param {string} prefix @param {string} field */
export const wordFor = (prefix, field) => texts[`${prefix}.${field}`] ?? field;

/** @param {Model} model @param {Ref} ref */
export const kindOf = (model, ref) => t(`one.${ref.list === 'obstacles' ? partAt(model, ref).kind : ref.list}`);

/** @param {Model} model @param {Ref} ref */
export function nameOf(model, ref) {
  const part = partAt(model, ref);
  return ref.list === 'outline' ? t('one.outline') : part.name || keyOf(part) || t('unnamed', ref.index + 1);
}

/** @param {Difference} difference */
export const describe = ({ field, key, how }) => t(`how.${how}`, key === undefined ? wordFor('all', field) : `${t(`one.${field}`)} ${key}`);

/** @param {string} time @param {string} timeZone */
export const when = (time, timeZone) => new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short', timeZone });

/** @param {number} value */
export const figure = (value, digits = 2) => String(Number(value.toFixed(digits)));
