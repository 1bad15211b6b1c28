import { Controls } from './controls.js';
import { nextFixS, rowsAt } from './instant.js';
import { Shelf } from './shelf.js';

/** @import {PositionRow} from '../map/types.js' */
/** @import {Part, Stretch} from './types.js' */

/**
 * @typedef {{showPlan: (site: object) => void, showInstant: (rows: PositionRow[]) => void}} SiteMap
 * @typedef {Record<'window' | 'layout', (index: number) => Promise<string | null>>} Server
 * @typedef {{stretch: Stretch, controls: Controls, windows: Shelf<Part>, layouts: Shelf<object>}} Reel
 */

/** A hidden tab gets no frames, and should not leap ahead when it returns. */
const LONGEST_FRAME_S = 0.5;

/** Plays a stretch on the map that comes before it. Its clock waits for a window, and skips what has no tracks. */
class ReplayBar extends HTMLElement {
  /** @type {Reel | undefined} */
  #reel;
  /** @type {object | undefined} */
  #layout;
  #timeS = 0;
  #playing = false;
  #frameIsDue = false;
  /** @type {number | undefined} when the last frame was drawn, if the clock runs */
  #drawnMs;

  connectedCallback() {
    if (this.parentElement) this.parentElement.onkeydown = (event) => this.#press(event);
    this.#requestFrame();
  }

  /** @param {Stretch} stretch */
  load(stretch) {
    const server = /** @type {Server} */ (Reflect.get(this, '$server'));
    const arrived = () => this.#requestFrame();
    const controls = new Controls(stretch, {
      toggle: () => this.#toggle(),
      seek: (timeS) => this.#rest(timeS),
      skip: (byS) => this.#rest(this.#timeS + byS),
    });
    const windows = new Shelf((index) => server.window(index), arrived);
    const layouts = new Shelf((index) => server.layout(index), arrived);
    this.#reel = { stretch, controls, windows, layouts };
    this.#playing = false;
    this.replaceChildren(...controls.elements);
    this.seek(0);
  }

  /** @param {number} timeS */
  seek(timeS) {
    this.#timeS = Math.max(0, Math.min(this.#reel?.stretch.lengthS ?? 0, timeS));
    this.#requestFrame();
  }

  play() {
    this.#playing = true;
    this.seek(this.#timeS === this.#reel?.stretch.lengthS ? 0 : this.#timeS);
  }

  #toggle() {
    if (!this.#playing) return this.play();
    this.#playing = false;
    this.#rest(this.#timeS);
  }

  /** @param {number} timeS */
  #rest(timeS) {
    this.seek(timeS);
    const detail = Math.round((this.#reel?.stretch.startMs ?? 0) + this.#timeS * 1000);
    this.dispatchEvent(new CustomEvent('replay-rest', { detail }));
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (!this.#reel || event.ctrlKey || event.metaKey || event.altKey) return;
    const ownsSpace = event.target instanceof HTMLButtonElement || event.target instanceof HTMLSelectElement;
    const direction = { j: -1, l: 1 }[event.key];
    if (direction) this.#rest(this.#timeS + direction * this.#reel.controls.stepS);
    else if (event.key === 'k' || (event.key === ' ' && !ownsSpace)) this.#toggle();
    else return;
    event.preventDefault();
  }

  #requestFrame() {
    if (this.#frameIsDue) return;
    this.#frameIsDue = true;
    requestAnimationFrame((nowMs) => {
      this.#frameIsDue = false;
      if (this.#reel && this.isConnected) this.#draw(this.#reel, nowMs);
    });
  }

  /** @param {Reel} reel @param {number} nowMs */
  #draw({ stretch, controls, windows, layouts }, nowMs) {
    const { texts, lengthS, windowS, layoutsFromS } = stretch;
    if (this.#playing && this.#drawnMs !== undefined) {
      const passedS = Math.min(LONGEST_FRAME_S, (nowMs - this.#drawnMs) / 1000);
      this.#timeS = Math.min(lengthS, this.#timeS + passedS * controls.speed);
      this.#playing = this.#timeS < lengthS;
    }
    const index = Math.floor(this.#timeS / windowS);
    const layout = layouts.get(layoutsFromS.filter((fromS, place) => place > 0 && fromS <= this.#timeS).length);
    const part = windows.get(index);
    const rows = part ? rowsAt(part.tracks, this.#timeS) : [];

    const map = /** @type {SiteMap & Element} */ (this.previousElementSibling);
    if (layout && layout !== this.#layout) map.showPlan((this.#layout = layout));
    map.showInstant(rows);

    let status = rows.length ? '' : texts.nobody;
    if (!layout || !part) status = layout === null || part === null ? texts.unavailable : texts.loading;
    controls.update(this.#timeS, this.#playing, status);

    this.#drawnMs = this.#playing && layout && part ? nowMs : undefined;
    if (this.#drawnMs === undefined) return;
    if (part && !rows.length) this.seek(nextFixS(part, this.#timeS));
    else if ((index + 1) * windowS <= lengthS) windows.get(index + 1);
    this.#requestFrame();
  }
}

customElements.define('forktrail-replay', ReplayBar);
