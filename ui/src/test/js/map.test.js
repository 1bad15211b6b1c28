import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Fleet } from '../../main/resources/META-INF/resources/assets/map/fleet.js';
import { nameOf } from '../../main/resources/META-INF/resources/assets/map/layers/forklift-names.js';
import { roundLength } from '../../main/resources/META-INF/resources/assets/map/layers/scale-bar.js';
import { Viewport } from '../../main/resources/META-INF/resources/assets/map/viewport.js';

const near = (actual, expected) => assert.ok(Math.abs(actual - expected) < 1e-9, `${actual} is not ${expected}`);

function fleetAtOrigin(headingRad = 0) {
  const fleet = new Fleet([{ id: 'F1', lengthM: 3, widthM: 1.2 }]);
  fleet.move(['F1', 0, 0, 1, headingRad, 0], 0);
  return fleet;
}

function fittedView() {
  const view = Object.assign(new Viewport(), { width: 1000, height: 800 });
  view.fit({ minX: 0, minY: 0, maxX: 200, maxY: 100 }, 50);
  return view;
}

test('a forklift glides to its new position and stops there', () => {
  const fleet = fleetAtOrigin();
  fleet.move(['F1', 4, 0, 1, 0, 0], 0.8);
  near(fleet.markers(1.3)[0].x, 2);
  assert.equal(fleet.markers(5)[0].x, 4);
  assert.equal(fleet.markers(5)[0].gliding, false);
});

test('a forklift turns the short way through west', () => {
  const fleet = fleetAtOrigin(3);
  fleet.move(['F1', 0, 0, 1, -3, 0], 0.8);
  near(fleet.markers(1.3)[0].headingRad, Math.PI);
});

test('a far new fix is a jump', () => {
  const fleet = fleetAtOrigin();
  fleet.move(['F1', 80, 0, 1, 0, 0], 1);
  assert.equal(fleet.markers(1)[0].x, 80);
});

test('a position goes stale ten seconds after it was measured', () => {
  const fleet = fleetAtOrigin();
  fleet.move(['F1', 0, 0, 1, null, 4], 100);
  assert.equal(fleet.markers(105.9)[0].stale, false);
  assert.equal(fleet.markers(106.1)[0].stale, true);
});

test('a state other than good is said in words', () => {
  const texts = { DEGRADED: 'Degraded', LOST: 'Lost', secondsAgo: '{0} s ago' };
  const fleet = fleetAtOrigin();
  const nameAfter = (state, ageS) => {
    fleet.move(['F1', 0, 0, 1, 0, ageS, state], 100);
    return nameOf(fleet.markers(100)[0], texts);
  };
  assert.equal(nameAfter('GOOD', 0), 'F1');
  assert.equal(nameAfter('DEGRADED', 0), 'F1 · Degraded');
  assert.equal(nameAfter('LOST', 12), 'F1 · Lost · 12 s ago');
});

test('fitting centres the floor with north up', () => {
  const view = fittedView();
  assert.deepEqual([view.x(0), view.x(200), view.y(100), view.y(0)], [50, 950, 175, 625]);
});

test('zooming keeps the place under the pointer, also at the limit', () => {
  const view = fittedView();
  for (const factor of [3, 1e9]) {
    view.zoom(factor, 50, 175);
    near(view.x(0), 50);
    near(view.y(100), 175);
  }
});

test('the scale bar has a round length', () => {
  assert.deepEqual([0.7, 1, 19, 49, 50].map(roundLength), [0.5, 1, 10, 20, 50]);
});
