/** @import {Desk} from '../desk.js' */
/** @import {Part, Place, Ref} from '../types.js' */
/** @import {Child} from './nodes.js' */
import { fillRacks, repeatRack } from '../actions/arranging.js';
import { changed, renamed, reshaped, withCornerAfter } from '../model/edits.js';
import { areaOf, frameOf, normalTurn } from '../model/geometry.js';
import { palletZones, partAt } from '../model/parts.js';
import { figure, t } from '../words.js';
import { button, choiceField, hint, iconButton, labelled, numberField, numberInput, row, section, textField } from './fields.js';
import { h } from './nodes.js';

/** @typedef {(desk: Desk, part: Part, put: (fields: Part) => void, ref: Ref) => Child[]} Form */

const ZONE_KINDS = ['STORAGE', 'STAGING', 'DOCK', 'TRANSIT', 'OUTSIDE', 'TRAFFIC'];
const DEGREES = 180 / Math.PI;
const KMH = 3.6;

/** @param {Desk} desk */
export const zoneOptions = (desk) => palletZones(desk.model).map(({ id, name }) => [id, name]);

/** @param {Part} part @param {(fields: Part) => void} put @param {string} name */
const plainNumber = (part, put, name) => numberField(name, part[name], (value) => put({ [name]: value }));

/** @param {Part} part @param {(fields: Part) => void} put */
const position = ({ position: at }, put) =>
  row(['x', 'y'].map((axis) => numberField(axis, at[axis], (value) => put({ position: { ...at, [axis]: value } }))));

/** @param {Desk} desk @param {Ref} ref */
function idField(desk, ref) {
  const { id } = partAt(desk.model, ref);
  const rivals = /** @type {Part[]} */ (desk.model[ref.list]);
  return textField('id', id, (text) => {
    if (text !== id && rivals.some((each) => each.id === text)) return t('idTaken', text);
    const saved = ref.list !== 'obstacles' && desk.draft.base.model[ref.list].some((/** @type {Part} */ each) => each.id === id);
    desk.edit(renamed(desk.model, ref, text));
    return saved ? desk.tell(t('idChanged', id)) : undefined;
  });
}

/** @param {Part} part @param {(fields: Part) => void} put @param {boolean} keepSquare */
function corners(part, put, keepSquare) {
  /** @type {Place[]} */
  const outline = part.outline;
  if (!outline.length) return hint(t('noOutline'));
  const { lengthM, depthM } = frameOf(outline);
  const rows = outline.map((at, index) =>
    h(
      'div.corner',
      {},
      h('span', {}, String(index + 1)),
      /** @type {const} */ (['x', 'y']).map((axis) =>
        numberInput(axis, at[axis], (value) => put(reshaped(part, index, { ...at, [axis]: value }, keepSquare)), { label: t('corner', index + 1, axis) }),
      ),
      iconButton('plus', t('addCorner', index + 1), () => put({ outline: withCornerAfter(outline, index) })),
      iconButton('close-small', t('removeCorner', index + 1), () => put({ outline: outline.filter((each) => each !== at) }), outline.length < 4),
    ),
  );
  return section(t('corners'), hint(t('extent', figure(lengthM), figure(depthM), figure(areaOf(outline), 0))), rows);
}

/** @param {Desk} desk @param {Part} gate */
function wiring(desk, gate) {
  const reader = desk.model.readers.find(({ id }) => id === gate.reader);
  const saved = desk.draft.base.model.gates.some(({ id }) => id === gate.id);
  const href = `gate-wizard?${new URLSearchParams({ site: desk.site, gate: gate.id })}`;
  return section(
    t('gate.reader'),
    hint(reader ? t('gate.wired', reader.id, reader.host, gate.antennas.map((/** @type {Part} */ each) => each.port).join(', ')) : t('gate.unwired')),
    row(saved ? h('a.plain', { href }, t('gate.wizard')) : hint(t('gate.saveFirst'))),
  );
}

/** @param {Desk} desk @param {Part} gate @param {(fields: Part) => void} put */
function neighbours(desk, gate, put) {
  /** @param {string} text */
  const commit = (text) => put({ neighbours: text.split(/[\s,;]+/).filter(Boolean) });
  return desk.model.gates.length > 1 && textField('neighbours', gate.neighbours.join(', '), commit);
}

/** Takes an address as labels print it, with dashes, dots or nothing between its digits. @param {string} text */
function tidyBssid(text) {
  const digits = text.toLowerCase().replace(/[\s:.-]/g, '');
  return /^[0-9a-f]{12}$/.test(digits) ? digits.replace(/(..)(?=.)/g, '$1:') : text;
}

/** @type {Record<string, Form>} */
const FORMS = {
  outline: (_, part, put) => [hint(t('outline.help')), corners(part, put, false)],
  zones: (desk, zone, put, ref) => [
    row(textField('name', zone.name, (name) => put({ name })), idField(desk, ref)),
    choiceField('kind', zone.kind, ZONE_KINDS.map((kind) => [kind, t(`zoneKind.${kind}`)]), (kind) => put({ kind })),
    row(
      numberField('speedLimitMps', zone.speedLimitMps && zone.speedLimitMps * KMH, (kmh) => put({ speedLimitMps: kmh / KMH }), {
        clear: () => put({ speedLimitMps: null }),
        digits: 1,
      }),
      choiceField('access', zone.access ?? '', ['', 'PEDESTRIAN', 'FORBIDDEN'].map((each) => [each, t(`access.${each || 'OPEN'}`)]), (access) => put({ access: access || null })),
    ),
    corners(zone, put, false),
  ],
  obstacles: (desk, part, put, ref) => [
    row(idField(desk, ref), choiceField('kind', part.kind, ['RACK', 'WALL'].map((kind) => [kind, t(`one.${kind}`)]), (kind) => put({ kind }))),
    part.kind === 'RACK' && row(button(t('rows.open'), () => repeatRack(desk)), button(t('fill.open'), () => fillRacks(desk))),
    corners(part, put, true),
  ],
  slots: (desk, slot, put, ref) => [
    row(idField(desk, ref), numberField('capacity', slot.capacity, (capacity) => put({ capacity }), { digits: 0 })),
    choiceField('zone', slot.zone, zoneOptions(desk), (zone) => put({ zone })),
    position(slot, put),
  ],
  gates: (desk, gate, put, ref) => [
    row(idField(desk, ref), plainNumber(gate, put, 'widthM')),
    row(['insideZone', 'outsideZone'].map((side) => choiceField(side, gate[side], zoneOptions(desk), (zone) => put({ [side]: zone })))),
    position(gate, put),
    row(
      numberField('headingRad', gate.headingRad * DEGREES, (degrees) => put({ headingRad: normalTurn(degrees / DEGREES) }), { digits: 1 }),
      button(t('gate.reverse'), () => put({ headingRad: normalTurn(gate.headingRad + Math.PI) })),
    ),
    neighbours(desk, gate, put),
    wiring(desk, gate),
  ],
  accessPoints: (_, part, put) => [
    textField('bssid', part.bssid, (text) => put({ bssid: tidyBssid(text) }), { placeholder: '02:00:00:00:00:01' }),
    position(part, put),
    plainNumber(part, put, 'heightM'),
  ],
  forklifts: (desk, part, put, ref) => [
    row(idField(desk, ref), plainNumber(part, put, 'phoneHeightM')),
    row(plainNumber(part, put, 'lengthM'), plainNumber(part, put, 'widthM')),
    numberField('forkOffsetM', part.forkOffsetM, (forkOffsetM) => put({ forkOffsetM }), { clear: () => put({ forkOffsetM: null }) }),
    labelled(
      t('field.tags'),
      h('textarea', {
        name: 'tags',
        rows: 3,
        spellcheck: 'false',
        value: part.tags.join('\n'),
        onchange: (/** @type {{target: HTMLTextAreaElement}} */ { target }) => put({ tags: target.value.toUpperCase().split(/[\s,;]+/).filter(Boolean) }),
      }),
    ),
  ],
};

/** The fields of one part. @param {Desk} desk @param {Ref} ref */
export const partFields = (desk, ref) =>
  FORMS[ref.list](desk, partAt(desk.model, ref), (fields) => desk.edit(changed(desk.model, [ref], () => fields)), ref);
