/** @import {Desk} from '../desk.js' */
import { moved, removed, turned } from '../model/edits.js';
import { frameOf } from '../model/geometry.js';
import { makeCopies, makeRackRows, makeSlotsAlong } from '../model/makers.js';
import { partAt } from '../model/parts.js';
import { askUser, choiceQuestion, numberQuestion } from '../view/dialog.js';
import { hint, labelled, parseNumber, row } from '../view/fields.js';
import { h } from '../view/nodes.js';
import { figure, t } from '../words.js';

const PALLET_PITCH_M = 1;

/** @param {Desk} desk */
const selectedParts = (desk) => desk.selection.map((ref) => partAt(desk.model, ref));

/** @param {Desk} desk */
export function remove(desk) {
  const { model, selection, draft } = desk;
  const savedPlace = selection.some(
    (ref) => (ref.list === 'zones' || ref.list === 'slots') && draft.base.model[ref.list].some(({ id }) => id === partAt(model, ref).id),
  );
  desk.edit(removed(model, selection), []);
  if (savedPlace) desk.tell(t('placeDeleted'));
}

/** @param {Desk} desk */
export const duplicate = (desk) => desk.add(makeCopies(desk.model, desk.selection));

/** @param {Desk} desk */
export async function moveOrTurn(desk) {
  const anywhere = { least: -10_000, most: 10_000 };
  const questions = [
    row(numberQuestion('east', 0, anywhere), numberQuestion('north', 0, anywhere)),
    numberQuestion('turn', 0, { least: -360, most: 360 }),
  ];
  const answer = await askUser(t('moveOrTurn.title'), questions, ['apply']);
  if (!answer) return;
  const shifted = moved(desk.model, desk.selection, parseNumber(answer.east), parseNumber(answer.north));
  const rad = (parseNumber(answer.turn) * Math.PI) / 180;
  desk.edit(rad ? turned(shifted, desk.selection, rad) : shifted);
}

/** @param {Desk} desk */
export async function repeatRack(desk) {
  const [rack] = selectedParts(desk);
  const [onward, back] = frameOf(rack.outline).runsEast ? ['north', 'south'] : ['east', 'west'];
  const questions = [
    row(numberQuestion('rackCount', 4, { least: 1, most: 200, whole: true }), numberQuestion('aisle', 3.5, { least: 0, most: 100 })),
    choiceQuestion('side', [['1', t(onward)], ['-1', t(back)]]),
    choiceQuestion('pairing', [['', t('rows.single')], ['paired', t('rows.paired')]]),
  ];
  const answer = await askUser(t('rows.title'), questions, ['rows.confirm']);
  if (!answer) return;
  const rows = { count: parseNumber(answer.rackCount), aisleM: parseNumber(answer.aisle), paired: !!answer.pairing, side: Number(answer.side) };
  const { model, refs } = makeRackRows(desk.model, rack, rows);
  desk.add({ model, refs: [...desk.selection, ...refs] });
}

/** @param {Desk} desk */
export async function fillRacks(desk) {
  const racks = selectedParts(desk);
  const { lengthM, runsEast } = frameOf(racks[0].outline);
  const [first, last] = runsEast ? ['west', 'east'] : ['south', 'north'];
  const taken = new Set(desk.model.slots.map((slot) => slot.id[0]));
  const prefix = [...'ABCDEFGHJKLMNPQRSTUVWXYZ'].find((letter) => !taken.has(letter)) ?? 'S';
  const questions = [
    hint(t(racks.length > 1 ? 'fill.helpMany' : 'fill.help', figure(lengthM), racks.length)),
    row(
      numberQuestion('slotCount', Math.min(500, Math.max(1, Math.floor(lengthM / PALLET_PITCH_M))), { least: 1, most: 500, whole: true }),
      numberQuestion('capacity', 1, { least: 1, most: 10_000, whole: true }),
    ),
    row(
      labelled(t('field.prefix'), h('input', { name: 'prefix', value: prefix, required: true, maxlength: 40 })),
      choiceQuestion('from', [['', t(first)], ['backwards', t(last)]]),
    ),
  ];
  const answer = await askUser(t('fill.title'), questions, ['fill.confirm']);
  if (!answer) return;
  const slots = { prefix: answer.prefix.trim(), count: parseNumber(answer.slotCount), capacity: parseNumber(answer.capacity), backwards: !!answer.from };
  desk.add(makeSlotsAlong(desk.model, racks, slots));
}
