/** @import {Desk} from '../desk.js' */
/** @import {Finding, Model, Ref} from '../types.js' */
import { DRAWN, exists, FLOOR } from '../model/parts.js';
import { kindOf, nameOf, t, wordFor } from '../words.js';
import { icon } from './fields.js';
import { h } from './nodes.js';

/** @typedef {Finding & {fault: boolean, ref?: Ref, top: string, field: string}} Located */

/** @type {Record<string, string | undefined>} the tab for what is not a part */
const TABS = { name: 'site', timeZone: 'site', shifts: 'site', floorPlan: 'plan' };

/** @param {Model} model @param {Finding} finding @param {boolean} fault @returns {Located} */
function locate(model, finding, fault) {
  const [top, ...rest] = finding.pointer.split('/').slice(1);
  const list = [...DRAWN, /** @type {const} */ ('forklifts')].find((each) => each === top);
  const ref = top === 'outline' ? FLOOR : list && rest.length ? { list, index: Number(rest[0]) } : undefined;
  const field = top === 'shifts' ? `${rest[1]}${rest[0]}` : (rest.filter((step) => !/^\d+$/.test(step)).at(-1) ?? top);
  return { ...finding, fault, top, field, ref: ref && exists(model, ref) ? ref : undefined };
}

/** Faults first. One for each field, as later ones follow from it. @param {Desk} desk */
export function findingsOf({ review, model }) {
  if (!review) return [];
  const faults = review.faults.filter((each, index, all) => each.pointer !== all[index - 1]?.pointer);
  const all = [...faults.map((each) => locate(model, each, true)), ...review.warnings.map((each) => locate(model, each, false))];
  // Until the next check is back, an index into a list that grew or shrank may mean another part.
  return all.filter(({ top }) => top === 'outline' || !Array.isArray(model[top]) || model[top].length === review.model[top]?.length);
}

/** @param {Located} finding */
function wordsOf({ detail, field }) {
  if (field === 'bssid' && detail.endsWith("''")) return t('needsBssid');
  if (detail.endsWith("zone ''")) return t('needsZone');
  // The server speaks in the model's units, which are not always those of the field.
  return field === 'speedLimitMps' ? t('inMps', detail) : detail;
}

/** @param {Located} finding */
export const findingNote = (finding) => h(`p.finding.${finding.fault ? 'fault' : 'warning'}`, {}, wordsOf(finding));

/** @param {Desk} desk @param {Located} finding */
function goTo(desk, { ref, top, field }) {
  if (top === 'outline' && !ref) return desk.use('outline');
  if (top === 'accessPoints' && !ref) return desk.use('accessPoint');
  desk.use('select');
  if (ref) desk.select([ref]);
  else desk.set({ tab: TABS[top] ?? desk.tab });
  desk.refresh('reveal');
  desk.refresh('focus', field);
}

/** @param {Desk} desk */
export function checks(desk) {
  const { review, model } = desk;
  const findings = findingsOf(desk);
  const unlisted = review ? review.faultCount + review.warningCount - review.faults.length - review.warnings.length : 0;
  /** @param {string} kind @param {number} count */
  const badge = (kind, count) => count > 0 && h(`span.badge.${kind}`, {}, t(`checks.${kind}${count === 1 ? '' : 's'}`, count));
  const faults = findings.filter((each) => each.fault).length;
  const items = findings.map((finding) => {
    const { ref, top, field, fault, detail } = finding;
    const subject = ref && ref.list !== 'outline' ? `${kindOf(model, ref)} ${nameOf(model, ref)}` : wordFor('all', top);
    const title = detail.startsWith('Expected') && field !== top ? `${subject} · ${wordFor('field', field.replace(/\d+$/, ''))}` : subject;
    const face = [icon(fault ? 'exclamation-circle' : 'warning'), h('strong', {}, title), h('span', {}, wordsOf(finding))];
    return h('li', {}, h(`button.${fault ? 'fault' : 'warning'}`, { type: 'button', onclick: () => goTo(desk, finding) }, face));
  });
  return h(
    'details.editor-checks',
    { open: true, 'aria-busy': String(review?.model !== model) },
    h(
      'summary',
      {},
      h('strong', {}, t('checks.title')),
      badge('fault', faults && faults + (review ? review.faultCount - review.faults.length : 0)),
      badge('warning', findings.length > faults && review ? review.warningCount : 0),
      review && !findings.length && h('span.badge.sound', {}, t('checks.sound')),
    ),
    h('ul', {}, items, unlisted > 0 && h('li.hint', {}, t('more', unlisted))),
  );
}
