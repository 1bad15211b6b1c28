import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nextFixS, rowsAt } from '../../main/resources/META-INF/resources/assets/replay/instant.js';
import { Shelf } from '../../main/resources/META-INF/resources/assets/replay/shelf.js';

const fix = (timeS, x, headingRad = null) => [timeS, x, 0, 1, headingRad, 'GOOD'];
const at = (timeS, ...fixes) => rowsAt([{ label: 'A', fixes }], timeS);

test('a forklift glides between fixes and turns the short way', () => {
  assert.deepEqual(at(1, fix(0, 0, 3), fix(2, 4, -3)), [['A', 2, 0, 1, Math.PI, 0, 'GOOD']]);
});

test('a forklift waits at a gap or a jump, and is gone from a long gap', () => {
  assert.equal(at(5, fix(0, 0), fix(60, 4))[0][1], 0);
  assert.equal(at(0.5, fix(0, 0), fix(1, 40))[0][1], 0);
  assert.deepEqual(at(30, fix(0, 0), fix(60, 4)), []);
  assert.deepEqual(at(-1, fix(0, 0)), []);
});

test('the next fix is in this window, or else where the server says', () => {
  const part = { tracks: [{ label: 'A', fixes: [fix(5, 0)] }], nextS: 900 };
  assert.deepEqual([nextFixS(part, 0), nextFixS(part, 20)], [5, 900]);
});

test('a shelf asks for one part at a time, and remembers a refusal', async () => {
  const asked = [];
  let arrived;
  const arrival = () => new Promise((resolve) => (arrived = resolve));
  const fetch = async (index) => (asked.push(index), index === 1 ? '[1]' : Promise.reject(new Error('refused')));
  const shelf = new Shelf(fetch, () => arrived());
  [1, 2, 3].forEach((index) => shelf.get(index));
  await arrival();
  shelf.get(3);
  await arrival();
  assert.deepEqual([shelf.get(1), shelf.get(3), asked], [[1], null, [1, 3]]);
});
