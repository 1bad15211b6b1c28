/** @import {Desk} from '../desk.js' */
/** @import {List, Ref} from '../types.js' */
import { importAccessPoints } from '../actions/files.js';
import { makeForklift } from '../model/makers.js';
import { FLOOR, keyOf, partAt } from '../model/parts.js';
import { figure, kindOf, nameOf, t } from '../words.js';
import { button, fileButton, hint, icon, row, section } from './fields.js';
import { h } from './nodes.js';

const MOST_LISTED = 100;

/** @param {Desk} desk @param {Ref} ref */
function entry(desk, ref) {
  const part = partAt(desk.model, ref);
  /** @type {Record<string, (() => string) | undefined>} */
  const asides = {
    zones: () => t(`zoneKind.${part.kind}`),
    obstacles: () => kindOf(desk.model, ref),
    gates: () => part.reader ?? t('gate.noReader'),
    slots: () => part.zone,
    accessPoints: () => t('metres', figure(part.heightM)),
    forklifts: () => t('tagCount', part.tags.length),
  };
  const onclick = () => {
    desk.use('select');
    desk.select([ref]);
    desk.refresh('reveal');
    desk.refresh('focus', '');
  };
  return h('li', {}, h('button', { type: 'button', onclick }, h('span', {}, nameOf(desk.model, ref)), h('small', {}, asides[ref.list]?.())));
}

/** @param {Desk} desk @param {List} list */
function group(desk, list) {
  const wanted = desk.search.trim().toLowerCase();
  const refs = desk.model[list].flatMap((part, index) => (`${keyOf(part)} ${part.name ?? ''}`.toLowerCase().includes(wanted) ? [{ list, index }] : []));
  return (
    refs.length > 0 &&
    h(
      'details',
      { key: list, open: !!wanted || list === 'zones' || list === 'gates' },
      h('summary', {}, t(`all.${list}`), h('small', {}, String(refs.length))),
      h('ul.editor-list', {}, refs.slice(0, MOST_LISTED).map((ref) => entry(desk, ref))),
      refs.length > MOST_LISTED && hint(t('searchMore', refs.length - MOST_LISTED)),
      refs.length > 1 && button(t('selectAll', refs.length), () => desk.select(refs), { look: 'link' }),
    )
  );
}

/** The way from an empty site to one that works, until every step is done. @param {Desk} desk */
function firstSteps(desk) {
  const { model } = desk;
  /** @type {[string, unknown, () => void][]} */
  const steps = [
    ['plan', model.floorPlan, () => desk.set({ tab: 'plan' })],
    ['outline', model.outline.length, () => desk.use('outline')],
    ['zone', model.zones.length, () => desk.use('zone')],
    ['gate', model.gates.length, () => desk.use('gate')],
    ['accessPoint', model.accessPoints.length, () => desk.use('accessPoint')],
    ['forklift', model.forklifts.length, () => desk.set({ tab: 'forklifts' })],
  ];
  const items = steps.map(([name, done, onclick]) =>
    h('li', {}, h(done ? 'button.done' : 'button', { type: 'button', onclick }, icon(done ? 'check-circle' : 'circle-thin'), h('span', {}, t(`step.${name}`)))),
  );
  return steps.slice(1).some(([, done]) => !done) && section(t('step.title'), h('ol.editor-list', {}, items));
}

/** @param {Desk} desk */
export const accessPointImport = (desk) =>
  fileButton(t('import.accessPoints'), '.csv,.tsv,.txt,.xlsx', (file) => desk.attempt(() => importAccessPoints(desk, file)));

/** @param {Desk} desk */
export function partsList(desk) {
  /** @param {{target: HTMLInputElement}} event */
  const oninput = ({ target }) => desk.set({ search: target.value });
  const groups = /** @type {const} */ (['zones', 'gates', 'obstacles', 'slots', 'accessPoints']).map((list) => group(desk, list));
  const found = groups.some(Boolean);
  return [
    firstSteps(desk),
    (found || desk.search) && h('input', { type: 'search', value: desk.search, oninput, placeholder: t('search'), 'aria-label': t('search') }),
    h('div', {}, desk.model.outline.length > 0 && !desk.search && h('ul.editor-list', {}, entry(desk, FLOOR)), groups),
    !found && desk.search && hint(t('nothingFound')),
    row(accessPointImport(desk)),
  ];
}

/** @param {Desk} desk */
export const forkliftList = (desk) => [
  hint(t('forklifts.help')),
  h('ul.editor-list', {}, desk.model.forklifts.map((_, index) => entry(desk, { list: 'forklifts', index }))),
  row(
    button(t('forklifts.add'), () => {
      desk.add(makeForklift(desk.model));
      desk.refresh('focus', 'id');
    }),
  ),
];
