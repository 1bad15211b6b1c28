import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Draft } from '../../main/resources/META-INF/resources/assets/editor/model/draft.js';
import { changed, moved, removed, renamed, reshaped, turned } from '../../main/resources/META-INF/resources/assets/editor/model/edits.js';
import { place, rectangle } from '../../main/resources/META-INF/resources/assets/editor/model/geometry.js';
import { makeCopies, makeGate, makeRackRows, makeSlotsAlong } from '../../main/resources/META-INF/resources/assets/editor/model/makers.js';
import { merged } from '../../main/resources/META-INF/resources/assets/editor/model/merge.js';
import { partUnder } from '../../main/resources/META-INF/resources/assets/editor/model/parts.js';
import { snapped } from '../../main/resources/META-INF/resources/assets/editor/model/snap.js';

const box = (x1, y1, x2, y2) => rectangle(place(x1, y1), place(x2, y2));
const [HALL, RACK, GATE] = ['zones', 'obstacles', 'gates'].map((list) => ({ list, index: 0 }));
const gate = { id: 'G1', position: place(20, 0), headingRad: Math.PI / 2, widthM: 4, insideZone: 'hall', outsideZone: 'yard' };
const site = {
  name: 'North',
  outline: box(0, 0, 40, 30),
  zones: [{ id: 'hall', kind: 'STORAGE', outline: box(0, 0, 40, 30) }, { id: 'yard', kind: 'OUTSIDE', outline: [] }],
  obstacles: [{ id: 'rack-1', kind: 'RACK', outline: box(5, 10, 15, 11) }],
  slots: [{ id: 'A-01', zone: 'hall', position: place(5.5, 10.5) }],
  gates: [{ ...gate, reader: 'R1', neighbours: [], future: 7 }],
  readers: [{ id: 'R1' }, { id: 'spare' }],
  accessPoints: [],
  forklifts: [],
  gs1: { locations: [{ place: 'hall' }, { place: 'G1' }] },
};

test('edits keep the fields that the editor does not know', () => {
  const edited = renamed(turned(moved(site, [GATE], 1, 0), [GATE], Math.PI), GATE, 'dock');
  assert.deepEqual(edited.gates[0], { ...site.gates[0], id: 'dock', position: place(21, 0), headingRad: 1.5 * Math.PI });
});

test('a new id reaches whatever named the old one', () => {
  const { slots, gates, gs1 } = renamed(site, HALL, 'main');
  assert.deepEqual([slots[0].zone, gates[0].insideZone, gs1.locations[0].place], ['main', 'main', 'main']);
});

test('a deleted gate takes its own reader and number along', () => {
  const { readers, gs1 } = removed(site, [GATE]);
  assert.deepEqual([readers, gs1.locations], [[{ id: 'spare' }], [{ place: 'hall' }]]);
});

test('a copied gate has no reader', () => {
  const { id, reader, future } = makeCopies(site, [GATE]).model.gates[1];
  assert.deepEqual([id, reader, future], ['G2', null, undefined]);
});

test('a rack carries its slots and stays a rectangle', () => {
  assert.deepEqual(moved(site, [RACK], 1, 2).slots[0].position, place(6.5, 12.5));
  assert.deepEqual(reshaped(site.obstacles[0], 2, place(20, 12), true).outline, box(5, 10, 20, 12));
});

test('racks in pairs stand back to back between aisles', () => {
  const { model } = makeRackRows(site, site.obstacles[0], { count: 3, aisleM: 3, paired: true, side: 1 });
  assert.deepEqual(model.obstacles.map((rack) => rack.outline[0].y), [10, 14, 15, 19]);
});

test('slots count from the chosen end, past ids in use', () => {
  const { model } = makeSlotsAlong(site, site.obstacles, { prefix: 'A', count: 2, capacity: 3, backwards: true });
  assert.deepEqual(model.slots.slice(1).map(({ id, position }) => [id, position.x]), [['A-02', 12.5], ['A-03', 7.5]]);
});

test('IN leads into the building from whichever post a gate is drawn', () => {
  for (const posts of [[place(8, 0), place(12, 0)], [place(12, 0), place(8, 0)]]) {
    const { headingRad, insideZone, outsideZone } = makeGate(site, posts, String).model.gates[1];
    assert.deepEqual([headingRad.toFixed(3), insideZone, outsideZone], ['1.571', 'hall', 'yard']);
  }
});

test('a corner pulls before an edge, and an edge before the grid', () => {
  const snap = (x, y) => snapped(site, place(x, y), { stepM: 2, reachM: 0.4, except: [] });
  assert.deepEqual([snap(15.2, 11.1), snap(8.3, 11.2), snap(8.3, 13.2)], [place(15, 11), place(8, 11), place(8, 14)]);
});

test('a click finds a slot before its rack, and a rack before its zone', () => {
  assert.deepEqual([[5.5, 10.5], [9, 10.5], [9, 20]].map((at) => partUnder(site, place(...at), 0.2).list), ['slots', 'obstacles', 'zones']);
});

test("a moved gate and the wizard's change to it are both kept", () => {
  const { model, clashes } = merged(site, moved(site, [GATE], 1, 0), changed(site, [GATE], () => ({ reader: 'spare' })), 'mine');
  assert.deepEqual([model.gates[0].position.x, model.gates[0].reader, clashes], [21, 'spare', []]);
});

test('deleting what another changed is a clash', () => {
  const [mine, theirs] = [removed(site, [RACK]), moved(site, [RACK], 1, 0)];
  assert.deepEqual(merged(site, mine, theirs, 'mine').clashes.map(({ key }) => key), ['rack-1']);
  assert.deepEqual(['mine', 'theirs'].map((winner) => merged(site, mine, theirs, winner).model.obstacles.length), [0, 1]);
});

test('a new edit ends redo, and undoing everything leaves a clean draft', () => {
  const draft = new Draft({ model: site });
  draft.change({ ...site, name: 'One' });
  draft.undo();
  draft.change({ ...site, name: 'Two' });
  assert.deepEqual([draft.canRedo, draft.changes], [false, { name: 'Two' }]);
  draft.undo();
  assert.equal(draft.isDirty, false);
});
