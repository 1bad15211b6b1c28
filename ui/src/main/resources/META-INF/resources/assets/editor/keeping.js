/** @import {Desk} from './desk.js' */
import { t } from './words.js';

/** @param {Desk} desk */
const keyOf = (desk) => `forktrail.draft.${desk.site}.${desk.start.user}`;

/**
 * Takes up the draft that this browser holds for the user and site, and keeps every later change.
 *
 * @param {Desk} desk
 */
export async function keepDrafts(desk) {
  let held = await resume(desk);
  desk.addEventListener('edit', () => {
    const { draft } = desk;
    try {
      if (draft.isDirty) localStorage.setItem(keyOf(desk), JSON.stringify({ stamp: draft.base.stamp, changes: draft.changes }));
      // A second window that holds no draft must not wipe that of the first.
      else if (held) localStorage.removeItem(keyOf(desk));
      held = draft.isDirty;
    } catch {
      desk.notice = { text: t('notKept'), bad: true };
    }
  });
}

/** @param {Desk} desk */
async function resume(desk) {
  const kept = read(desk);
  if (!kept) return false;
  const { draft } = desk;
  if (kept.stamp.validFrom !== draft.base.stamp.validFrom) {
    const model = await desk.ask('version', kept.stamp.version).catch((failure) => {
      if (failure.status !== 404) throw failure;
    });
    // The draft is of a site with this id that the server no longer has.
    if (!model) return false;
    draft.rebase({ stamp: kept.stamp, model }, model);
  }
  draft.change({ ...draft.model, ...kept.changes });
  desk.notice = { text: t('resumed'), bad: false };
  return true;
}

/** @param {Desk} desk @returns {{stamp: import('./types.js').Stamp, changes: object} | undefined} */
function read(desk) {
  try {
    const kept = JSON.parse(localStorage.getItem(keyOf(desk)) ?? '{}');
    return kept.stamp ? kept : undefined;
  } catch {
    return undefined;
  }
}
