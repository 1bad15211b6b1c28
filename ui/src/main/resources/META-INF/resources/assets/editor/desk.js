/** @import {Made} from './model/makers.js' */
/** @import {Model, Place, Ref, Review, Saved, Stamp, Start} from './types.js' */
import { Draft } from './model/draft.js';
import { exists } from './model/parts.js';
import { ask, Refusal } from './server.js';
import { t } from './words.js';

const CHECK_AFTER_MS = 200;

/** All that the editor shows. Whoever changes it calls `refresh`, or a method here that does. */
export class Desk extends EventTarget {
  /** @type {Ref[]} */
  selection = [];
  tool = 'select';
  /** @type {Place[]} the points of what is being drawn */
  sketch = [];
  stepM = 0.1;
  tab = 'layout';
  search = '';
  /** @type {(Review & {model: Model}) | undefined} with the model that was checked */
  review;
  /** @type {Stamp | undefined} a version that somebody else saved meanwhile */
  newer;
  /** @type {Stamp[]} */
  versions = [];
  /** @type {{text: string, bad: boolean} | undefined} */
  notice;
  busy = false;
  #timer = 0;

  /** @param {Start} start @param {string} site @param {Saved} base */
  constructor(start, site, base) {
    super();
    this.start = start;
    this.site = site;
    this.draft = new Draft(base);
  }

  get model() {
    return this.draft.model;
  }

  /** @param {string} [type] @param {unknown} [detail] */
  refresh(type = 'change', detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  /** @param {Partial<Desk>} state */
  set(state) {
    Object.assign(this, state);
    this.refresh();
  }

  /** One step that can be undone. @param {Model} model */
  edit(model, selection = this.selection) {
    this.draft.change(model);
    this.selection = selection;
    this.notice = undefined;
    this.edited();
  }

  /** @param {Made} made */
  add({ model, refs }) {
    this.tab = refs[0]?.list === 'forklifts' ? 'forklifts' : 'layout';
    this.edit(model, refs);
  }

  /** @param {'undo' | 'redo'} way */
  step(way) {
    const before = this.model;
    this.draft[way]();
    // Where a list grew or shrank, an index may now mean another part.
    this.selection = this.selection.filter(({ list }) => list === 'outline' || before[list].length === this.model[list].length);
    this.notice = undefined;
    this.edited();
  }

  edited() {
    this.selection = this.selection.filter((ref) => exists(this.model, ref));
    this.refresh('edit');
    this.refresh();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.check(), CHECK_AFTER_MS);
  }

  /** @param {Ref[]} selection */
  select(selection) {
    this.set({ selection, tab: selection[0]?.list === 'forklifts' ? 'forklifts' : 'layout' });
  }

  /** @param {string} tool */
  use(tool) {
    this.set({ tool, sketch: [], selection: tool === 'select' ? this.selection : [] });
  }

  /** @param {string} text */
  tell(text, bad = false) {
    this.set({ notice: { text, bad } });
  }

  /** @param {string} request @param {unknown} [body] */
  ask(request, body) {
    return ask(this.site, request, body);
  }

  /** Runs something that needs the server, and shows its refusal. @param {() => Promise<unknown>} work */
  async attempt(work) {
    this.set({ busy: true });
    try {
      await work();
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      this.tell(failure.message, true);
    } finally {
      this.set({ busy: false });
    }
  }

  async check() {
    const { model } = this;
    try {
      // A survey is large and is not edited here; saving still checks it.
      const { review, latest } = await this.ask('check', { ...model, survey: [] });
      if (model !== this.model) return;
      this.set({ review: { ...review, model }, newer: latest.version > this.draft.base.stamp.version && !this.busy ? latest : undefined });
      if (this.newer) this.refresh('outdated');
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      this.tell(t('unchecked', failure.message), true);
    }
  }
}
