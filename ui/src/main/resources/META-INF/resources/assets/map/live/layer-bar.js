/** @import {Texts} from '../types.js' */
/** @import {Choice} from './choice.js' */
import { element } from '../dom.js';
import { LAYERS, PERIODS, SHADINGS } from './choice.js';

/** The switches of the layers, and the period of those that have one. */
export class LayerBar {
  /** @type {Map<string, HTMLElement>} */
  #switches = new Map();
  #period = document.createElement('select');
  #choice;

  /** @param {Texts} texts @param {Choice} choice @param {() => void} changed */
  constructor(texts, choice, changed) {
    this.#choice = choice;
    const [symbols, shadings] = [element('div', ''), element('div', '')];
    for (const layer of LAYERS) {
      const face = element('button', '', texts[`layer.${layer}`]);
      face.addEventListener('click', () => {
        choice.toggle(layer);
        changed();
      });
      this.#switches.set(layer, face);
      (SHADINGS.includes(layer) ? shadings : symbols).append(face);
    }
    this.#period.append(...PERIODS.map((period) => new Option(texts[`period.${period}`], period)));
    this.#period.setAttribute('aria-label', texts.period);
    this.#period.addEventListener('change', () => {
      choice.period = this.#period.value;
      changed();
    });
    this.element = element('div', 'layer-bar', symbols, shadings, this.#period);
    this.element.setAttribute('role', 'group');
    this.element.setAttribute('aria-label', texts.layers);
  }

  /** @param {string[]} awaited the feeds that have not arrived yet */
  update(awaited) {
    for (const [layer, face] of this.#switches) {
      face.setAttribute('aria-pressed', String(this.#choice.layers.has(layer)));
      face.setAttribute('aria-busy', String(awaited.some((feed) => feed.startsWith(layer))));
    }
    this.#period.value = this.#choice.period;
    this.#period.disabled = !this.#choice.hasPeriod;
  }
}
