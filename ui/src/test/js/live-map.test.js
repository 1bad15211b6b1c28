import assert from 'node:assert/strict';
import { test } from 'node:test';
import { URLSearchParams } from 'node:url';
import { Fleet } from '../../main/resources/META-INF/resources/assets/map/fleet.js';
import { Choice } from '../../main/resources/META-INF/resources/assets/map/live/choice.js';
import { Link } from '../../main/resources/META-INF/resources/assets/map/live/link.js';
import { Places } from '../../main/resources/META-INF/resources/assets/map/places.js';
import { scaleOf } from '../../main/resources/META-INF/resources/assets/map/ramp.js';

function rewritten(address) {
  const query = new URLSearchParams(address);
  new Choice(query).writeTo(query);
  return decodeURIComponent(query.toString());
}

test('an address keeps its choice and the parameters of others', () => {
  const address = 'site=a&layers=pallets_risk&period=week&view=-1.5_2.0_30.0&select=gate:G1';
  assert.equal(rewritten(address), address);
  assert.deepEqual(new Choice(new URLSearchParams(address)).feeds, ['loads', 'pallets', 'risk.week']);
});

test('what an address gets wrong is left out', () => {
  assert.equal(rewritten('layers=x_trails_trails&period=year&view=1_NaN_3'), '');
  assert.equal(rewritten('layers=traffic_risk&view=1_2_0'), 'layers=risk');
});

test('a silent link is offline until the server starts afresh', () => {
  const link = new Link(0);
  assert.deepEqual([link.check(true, 15), link.offline], [false, false]);
  assert.deepEqual([16, 17, 26].map((nowS) => link.check(true, nowS)), [true, false, true]);
  link.heard(27);
  assert.equal(link.offline, true);
  link.started(28);
  assert.deepEqual([link.check(true, 29), link.offline], [false, false]);
});

test('a link that comes back asks for a fresh start at once', () => {
  const link = new Link(0);
  assert.deepEqual([link.check(false, 1), link.offline, link.check(true, 2)], [false, true, true]);
});

test('pallets at one place are counted, and leave one by one', () => {
  const places = new Places([-20, 150, 126, -100, 0, 0]);
  places.change([-20, 150, 126, -100], -1);
  assert.deepEqual([places.all(), places.total], [[{ x: 10.6, y: 5, count: 1 }], 1]);
});

test('one extreme cell does not stretch the scale', () => {
  const cells = Array.from({ length: 99 }, () => [0, 0, 2.6]);
  assert.deepEqual(scaleOf([...cells, [0, 0, 900]]), { top: 3, exceeded: true });
  assert.deepEqual(scaleOf([[0, 0, 0]]), { top: 1, exceeded: false });
});

test('a trail follows a drive, fades, and never spans a jump', () => {
  const fleet = new Fleet([{ id: 'F1', lengthM: 3, widthM: 1.2 }]);
  const drive = (x, nowS) => fleet.move(['F1', x, 0, 1, 0, 0, 'GOOD'], nowS);
  [0, 4, 8].forEach((x) => drive(x, x));
  assert.deepEqual(fleet.markers(9)[0].trail, [[0, 0], [4, 0]]);
  assert.deepEqual(fleet.markers(25)[0].trail, [[4, 0]]);
  drive(80, 26);
  assert.deepEqual(fleet.markers(26)[0].trail, []);
});

test('an instant is drawn as given, also for a forklift that has left the site', () => {
  const [marker] = new Fleet([]).frozen([['old', 3, 4, 1, 0, 0, 'GOOD']]);
  assert.deepEqual([marker.x, marker.y, marker.stale, marker.gliding], [3, 4, false, false]);
});
