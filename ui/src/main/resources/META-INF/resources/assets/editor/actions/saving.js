/** @import {Desk} from '../desk.js' */
/** @import {Saved, Stamp} from '../types.js' */
import { differences, merged } from '../model/merge.js';
import { Refusal } from '../server.js';
import { askUser, shortList } from '../view/dialog.js';
import { h } from '../view/nodes.js';
import { describe, t, when } from '../words.js';

/** @param {Desk} desk */
export async function save(desk) {
  if (desk.busy || !desk.draft.isDirty) return;
  await desk.attempt(async () => {
    const { draft, model } = desk;
    try {
      draft.base = await desk.ask('save', { version: draft.base.stamp.version, model });
    } catch (failure) {
      if (failure instanceof Refusal && failure.status === 409) return catchUp(desk);
      if (!(failure instanceof Refusal) || failure.status !== 422) throw failure;
      await desk.check();
      throw desk.review?.faultCount ? new Refusal(t('mendFirst'), failure.status) : failure;
    }
    // The server's copy has the usual spelling, such as lower-case BSSIDs.
    if (draft.model === model) draft.model = draft.base.model;
    desk.notice = { text: t('savedNotice'), bad: false };
    desk.edited();
    desk.refresh('saved');
    if (desk.tab === 'versions') await listVersions(desk);
  });
}

/** Takes in what somebody else saved. A draft with changes of its own is joined with it only after a look. @param {Desk} desk */
export async function catchUp(desk) {
  /** @type {Saved} */
  const theirs = await desk.ask('latest');
  const { draft } = desk;
  const { actor, validFrom } = theirs.stamp;
  const time = when(validFrom, theirs.model.timeZone);
  const joined = draft.isDirty;
  let { model } = theirs;
  if (joined) {
    const { clashes } = merged(draft.base.model, draft.model, theirs.model, 'mine');
    const content = [
      h('p', {}, t('conflict.help', actor, time)),
      shortList(differences(draft.base.model, theirs.model).map(describe)),
      h('p', {}, t(clashes.length ? 'conflict.clashes' : 'conflict.noClash')),
      clashes.length > 0 && shortList(clashes.map(describe)),
    ];
    const answer = await askUser(t('conflict.title'), content, clashes.length ? ['conflict.theirs', 'conflict.mine'] : ['conflict.combine']);
    if (!answer) return desk.set({ newer: theirs.stamp });
    ({ model } = merged(draft.base.model, draft.model, theirs.model, answer.choice === 'conflict.mine' ? 'mine' : 'theirs'));
  }
  draft.rebase(theirs, model);
  Object.assign(desk, { selection: [], newer: undefined, notice: { text: t(joined ? 'combined' : 'caughtUp', actor, time), bad: false } });
  desk.edited();
}

/** @param {Desk} desk */
export function discard(desk) {
  desk.edit(desk.draft.base.model, []);
  desk.tell(t('discarded'));
}

/** @param {Desk} desk */
export async function listVersions(desk) {
  desk.set({ versions: await desk.ask('versions') });
}

/** @param {Desk} desk @param {Stamp} stamp */
export async function restore(desk, stamp) {
  const time = when(stamp.validFrom, desk.draft.base.model.timeZone);
  await offer(desk, await desk.ask('version', stamp.version), t('restore.title', time), 'restore.confirm');
}

/**
 * Shows what a whole other model would change, and makes it the draft if the user agrees.
 *
 * @param {Desk} desk @param {Saved['model']} model @param {string} title @param {string} confirmKey
 */
export async function offer(desk, model, title, confirmKey) {
  const lines = differences(desk.model, model).map(describe);
  if (!lines.length) return desk.tell(t('noDifference'));
  if (!(await askUser(title, [h('p', {}, t('offer.help')), shortList(lines)], [confirmKey]))) return;
  desk.edit(model, []);
  desk.refresh('fit');
  desk.tell(t('offer.taken'));
}
