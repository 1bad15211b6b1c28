/** @import {Desk} from '../desk.js' */
/** @import {Part} from '../types.js' */
import { duplicate, fillRacks, moveOrTurn, remove } from '../actions/arranging.js';
import { changed } from '../model/edits.js';
import { partAt, sameRef, shapeOf } from '../model/parts.js';
import { kindOf, nameOf, t } from '../words.js';
import { findingNote, findingsOf } from './checks.js';
import { button, choiceField, iconButton, numberField, row } from './fields.js';
import { h } from './nodes.js';
import { partFields, zoneOptions } from './part-fields.js';

/** The form for what is selected. @param {Desk} desk */
export function selectionForm(desk) {
  const { model, selection } = desk;
  const [first] = selection;
  const single = selection.length === 1;
  const placed = selection.some((ref) => shapeOf(partAt(model, ref)).length);
  const title = single ? nameOf(model, first) : t('selected', selection.length);
  return h(
    'div.editor-form',
    { key: `${first.list}/${first.index}/${selection.length}` },
    h(
      'header',
      {},
      iconButton('arrow-left', t('back'), () => desk.set({ selection: [] })),
      h('h2', {}, single && first.list !== 'outline' && h('small', {}, kindOf(model, first)), title),
      placed && iconButton('arrows', t('moveOrTurn.title'), () => moveOrTurn(desk)),
      placed && first.list !== 'outline' && iconButton('copy-o', t('duplicate'), () => duplicate(desk)),
      iconButton('trash', t('delete'), () => remove(desk)),
    ),
    single ? partFields(desk, first) : sharedFields(desk),
    // Below the fields, so that a check that comes back moves nothing under the pointer.
    single && findingsOf(desk).filter(({ ref }) => ref && sameRef(ref, first)).map(findingNote),
  );
}

/** @param {Desk} desk */
function sharedFields(desk) {
  const { model, selection } = desk;
  const parts = selection.map((ref) => partAt(model, ref));
  /** @param {string} name */
  const shared = (name) => (parts.every((part) => part[name] === parts[0][name]) ? parts[0][name] : undefined);
  /** @param {Part} fields */
  const put = (fields) => desk.edit(changed(desk.model, selection, () => fields));
  const kinds = selection.map((ref) => kindOf(model, ref));
  const narrowers = [...new Set(kinds)].map((kind) => {
    const refs = selection.filter((_, index) => kinds[index] === kind);
    return button(t('only', kind, refs.length), () => desk.select(refs));
  });
  if (narrowers.length > 1) return [row(narrowers)];
  if (selection[0].list === 'accessPoints') return [numberField('heightM', shared('heightM'), (heightM) => put({ heightM }))];
  if (shared('kind') === 'RACK') return [row(button(t('fill.open'), () => fillRacks(desk)))];
  if (selection[0].list !== 'slots') return [];
  return [
    choiceField('zone', shared('zone') ?? '', zoneOptions(desk), (zone) => put({ zone })),
    numberField('capacity', shared('capacity'), (capacity) => put({ capacity }), { digits: 0 }),
  ];
}
