/** @import {Mark} from './types.js' */
/** @import {Viewport} from './viewport.js' */
import { button, element } from './dom.js';

/** An overlay's marks. They are real buttons, so the keyboard and screen readers reach them. */
export class Marks {
  element = element('div', 'map-marks');
  /** @type {{mark: Mark, face: HTMLElement}[]} */
  #shown = [];

  /** @param {Mark[]} marks */
  show(marks) {
    this.#shown = marks.map((mark) => {
      const tell = () => this.element.dispatchEvent(new CustomEvent('map-mark', { detail: mark.id, bubbles: true }));
      const face = button(mark.label, mark.label, tell);
      face.hidden = true;
      return { mark, face };
    });
    this.element.replaceChildren(...this.#shown.map(({ face }) => face));
  }

  /** @param {Viewport} view */
  place(view) {
    for (const { mark, face } of this.#shown) {
      const [x, y] = [view.x(mark.x), view.y(mark.y)];
      face.hidden = !view.shows(x, y, 0);
      // As shares of the map, they stay in place when it is scaled for print.
      face.style.left = `${(100 * x) / view.width}%`;
      face.style.top = `${(100 * y) / view.height}%`;
    }
  }
}
