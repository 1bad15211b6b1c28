/** @import {Camera} from './gestures.js' */
/** @import {Scene, Texts} from './types.js' */
import { button, element } from './dom.js';
import { ZOOM_STEP } from './gestures.js';
import { legendOf } from './legend.js';
import { format } from './texts.js';

/** The status line, buttons and legend that lie over the map. */
export class Controls {
  #status = element('div', 'map-status');
  #legend = element('div', 'map-legend');
  /** @type {unknown[]} */
  #explained = [];
  #live;
  #withForklifts;

  /** @param {Texts} texts @param {Camera} camera @param {boolean} live */
  constructor(texts, camera, live) {
    this.#live = this.#withForklifts = live;
    this.#status.setAttribute('role', 'status');
    const buttons = element(
      'div',
      'map-buttons',
      button('−', texts.zoomOut, () => camera.zoom(1 / ZOOM_STEP)),
      button('+', texts.zoomIn, () => camera.zoom(ZOOM_STEP)),
      button(texts.fit, texts.fitHint, () => camera.fit()),
    );
    this.elements = [...(live ? [this.#status] : []), buttons, this.#legend];
  }

  get legendHeightPx() {
    return this.#legend.offsetHeight;
  }

  /** @param {Scene} scene */
  update(scene) {
    if (this.#live) this.#updateStatus(scene);
    this.#withForklifts ||= scene.forklifts.length > 0;
    const { overlay, occupancy, pallets, loads, palette } = scene;
    const explained = [overlay, !occupancy, !pallets, !loads, palette.isDark, this.#withForklifts];
    if (explained.some((part, index) => part !== this.#explained[index])) {
      this.#explained = explained;
      this.#legend.replaceChildren(...legendOf(scene, this.#withForklifts));
    }
  }

  /** @param {Scene} scene */
  #updateStatus({ forklifts, plan, texts, offline }) {
    const reporting = forklifts.filter((forklift) => !forklift.stale).length;
    const total = plan.forklifts.length;
    const count = total ? format(texts.reporting, reporting, total) : texts.noForklifts;
    const status = offline ? texts.offline : count;
    if (this.#status.textContent !== status) {
      this.#status.textContent = status;
      this.#status.classList.toggle('incomplete', offline || reporting < total);
    }
  }
}
