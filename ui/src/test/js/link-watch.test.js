import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LinkWatch } from '../../main/resources/META-INF/resources/assets/shell/link-watch.js';

function pass(watch, seconds, link = {}) {
  for (let second = 0; second < seconds; second++) {
    watch.tick({ broken: false, reachable: false, ...link });
  }
  return watch;
}

test('a link that goes silent without closing is lost after 20 s, until the next beat', () => {
  const watch = pass(new LinkWatch(), 19);
  assert.equal(watch.lost, false);
  assert.equal(pass(watch, 1).lost, true);
  watch.beat();
  assert.equal(pass(watch, 19).lost, false);
});

test('a closed link is lost at once, but a blink is not', () => {
  assert.equal(pass(pass(new LinkWatch(), 1, { broken: true }), 1).lost, false);
  assert.equal(pass(new LinkWatch(), 2, { broken: true }).lost, true);
});

test('the page reloads only when the server keeps answering and still sends no beat', () => {
  const watch = pass(new LinkWatch(), 3600);
  assert.equal(watch.needsReload, false);
  pass(pass(watch, 14, { reachable: true }), 1);
  assert.equal(pass(watch, 14, { reachable: true }).needsReload, false);
  assert.equal(pass(watch, 1, { reachable: true }).needsReload, true);
});
