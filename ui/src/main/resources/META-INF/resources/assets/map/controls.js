/** @import {Camera} from './gestures.js' */
/** @import {Scene, Texts} from './types.js' */
import { ZOOM_STEP } from './gestures.js';
import { format } from './texts.js';

/** The status line, buttons and legend that lie over the map. */
export class Controls {
  #status = element('div', 'map-status');

  /** @param {Texts} texts @param {Camera} camera */
  constructor(texts, camera) {
    this.#status.setAttribute('role', 'status');
    const buttons = element(
      'div',
      'map-buttons',
      button('−', texts.zoomOut, () => camera.zoom(1 / ZOOM_STEP)),
      button('+', texts.zoomIn, () => camera.zoom(ZOOM_STEP)),
      button(texts.fit, texts.fitHint, () => camera.fit()),
    );
    const keys = ['forklift', 'DEGRADED', 'LOST', 'accuracy', 'gate', 'accessPoint'];
    const legend = element('div', 'map-legend', ...keys.map((key) => element('span', key, texts[key])));
    this.elements = [this.#status, buttons, legend];
  }

  /** @param {Scene} scene */
  update({ forklifts, plan, texts }) {
    const reporting = forklifts.filter((forklift) => !forklift.stale).length;
    const total = plan.forklifts.length;
    const status = total ? format(texts.reporting, reporting, total) : texts.noForklifts;
    if (this.#status.textContent !== status) {
      this.#status.textContent = status;
      this.#status.classList.toggle('incomplete', reporting < total);
    }
  }
}

/** @param {string} face @param {string} name @param {() => void} action */
function button(face, name, action) {
  const result = element('button', '', face);
  result.title = name;
  result.setAttribute('aria-label', name);
  result.addEventListener('click', action);
  return result;
}

/** @param {string} tag @param {string} className @param {...(Node | string)} children */
function element(tag, className, ...children) {
  const result = document.createElement(tag);
  result.className = className;
  result.append(...children);
  return result;
}
