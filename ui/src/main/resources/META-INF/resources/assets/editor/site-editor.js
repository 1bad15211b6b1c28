/** @import {Start} from './types.js' */
import { onKey } from './actions/keys.js';
import { catchUp } from './actions/saving.js';
import { Board } from './board/board.js';
import { Desk } from './desk.js';
import { keepDrafts } from './keeping.js';
import { partAt, shapeOf } from './model/parts.js';
import { ask, Refusal } from './server.js';
import { notices, promptBar, toolBar, topBar } from './view/bars.js';
import { showNewSite } from './view/new-site.js';
import { h, render } from './view/nodes.js';
import { panel } from './view/panel.js';
import { useTexts } from './words.js';

/** The site editor. It wires the desk, which holds the state, to the board and the forms that show it. */
class SiteEditor extends HTMLElement {
  #leaving = new AbortController();

  /** @param {Start} start */
  async start(start) {
    useTexts(start.texts);
    if (start.site === null) return showNewSite(this, start);
    try {
      const desk = new Desk(start, start.site, await ask(start.site, 'latest'));
      await keepDrafts(desk);
      if (this.isConnected) this.#open(desk);
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      render(this, [h('div.editor-new', { role: 'alert' }, failure.message)]);
    }
  }

  disconnectedCallback() {
    this.#leaving.abort();
  }

  /** @param {Desk} desk */
  #open(desk) {
    const board = new Board(desk);
    const show = this.#renderer(() => [
      topBar(desk),
      toolBar(desk),
      h('div.editor-stage', {}, board.element, notices(desk), promptBar(desk)),
      panel(desk),
    ]);
    /** @type {Record<string, (detail: any) => unknown>} */
    const reactions = {
      change: show,
      fit: () => board.fit(),
      reveal: () => board.reveal(desk.selection.flatMap((ref) => shapeOf(partAt(desk.model, ref)))),
      focus: (name) => this.#focusField(name),
      outdated: () => desk.draft.isDirty || desk.attempt(() => catchUp(desk)),
      saved: () => {
        document.querySelector('.site-name h1')?.replaceChildren(desk.draft.base.model.name);
        document.querySelector('forktrail-clock')?.setAttribute('zone', desk.draft.base.model.timeZone);
      },
    };
    for (const [type, react] of Object.entries(reactions)) {
      desk.addEventListener(type, (event) => react(/** @type {CustomEvent} */ (event).detail));
    }
    this.addEventListener('editor-complaint', (event) => desk.tell(/** @type {CustomEvent} */ (event).detail, true));
    this.#watchPage(desk, board);
    show();
    desk.check();
  }

  /** Removing a field fires its change, whose edit must wait until the page is whole again. @param {() => import('./view/nodes.js').Child[]} describe */
  #renderer(describe) {
    let wanted = 0;
    return () => {
      if (wanted++) return;
      try {
        for (let done = 0; done < wanted; ) {
          done = wanted;
          render(this, describe());
        }
      } finally {
        wanted = 0;
      }
    };
  }

  /** @param {Desk} desk @param {Board} board */
  #watchPage(desk, board) {
    const { signal } = this.#leaving;
    /** @param {KeyboardEvent} event */
    const keydown = (event) => {
      const { target } = event;
      if (target === document.body || (target instanceof Node && this.contains(target))) onKey(desk, event);
    };
    document.addEventListener('keydown', keydown, { capture: true, signal });
    // The gate wizard may have saved in another tab.
    window.addEventListener('focus', () => desk.check(), { signal });
    const resizes = new ResizeObserver(() => board.redraw());
    const themes = new MutationObserver(() => board.redraw());
    resizes.observe(board.element);
    themes.observe(document.documentElement, { attributeFilter: ['theme'] });
    signal.addEventListener('abort', () => [resizes, themes].forEach((observer) => observer.disconnect()));
  }

  /** Without such a field, the keys go to the drawing. @param {string} name */
  #focusField(name) {
    const field = this.querySelector(`.editor-tab [name="${CSS.escape(name)}"]`) ?? this.querySelector('canvas[tabindex]');
    if (field instanceof HTMLElement) field.focus();
    if (field instanceof HTMLInputElement) field.select();
  }
}

customElements.define('forktrail-editor', SiteEditor);
