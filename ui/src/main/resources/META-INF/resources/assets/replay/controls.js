import { format } from '../map/texts.js';

/** @import {Stretch} from './types.js' */

/** @typedef {{toggle: () => void, seek: (timeS: number) => void, skip: (byS: number) => void}} Transport */

/** Up to this length, a stretch is an encounter: it gets slow motion and tenths of a second. */
const SHORT_S = 120;

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag @param {string} className @param {string} [label]
 */
function element(tag, className, label) {
  const made = document.createElement(tag);
  made.className = className;
  if (label) made.ariaLabel = made.title = label;
  return made;
}

/**
 * @param {Stretch} stretch
 * @returns {string} a CSS image that marks where there is something to see
 */
function stripes({ trackedFromS, bucketS, lengthS }) {
  const tracked = new Set(trackedFromS.map(Math.round));
  const at = (/** @type {number} */ timeS) => `${(100 * timeS) / lengthS}%`;
  const edges = [...tracked].flatMap((fromS) => [
    ...(tracked.has(fromS - bucketS) ? [] : [`transparent 0 ${at(fromS)}`]),
    ...(tracked.has(fromS + bucketS) ? [] : [`var(--stale) 0 ${at(fromS + bucketS)}`]),
  ]);
  return `linear-gradient(to right, ${['transparent 0', ...edges, 'transparent 0'].join(', ')})`;
}

/** The buttons, the slider and the clock. */
export class Controls {
  #play = element('button', 'replay-play');
  #clock = element('div', 'replay-clock');
  #status = element('div', 'replay-status');
  #slider;
  #speed;
  #stretch;
  #timeFormat;
  #dayFormat;

  /** @param {Stretch} stretch @param {Transport} transport */
  constructor(stretch, transport) {
    const { texts, timeZone, lengthS } = stretch;
    const short = lengthS <= SHORT_S;
    this.#stretch = stretch;
    this.stepS = short ? 1 : 10;
    this.#dayFormat = new Intl.DateTimeFormat(texts.locale, { timeZone, dateStyle: 'medium' });
    this.#timeFormat = new Intl.DateTimeFormat(texts.locale, {
      timeZone,
      hour: '2-digit',
      minute: '2-digit',
      second: '2-digit',
      fractionalSecondDigits: short ? 1 : undefined,
    });

    this.#play.title = texts.playHint;
    this.#play.onclick = transport.toggle;
    const back = element('button', 'replay-back', format(texts.back, this.stepS));
    back.onclick = () => transport.skip(-this.stepS);
    const forward = element('button', 'replay-forward', format(texts.forward, this.stepS));
    forward.onclick = () => transport.skip(this.stepS);

    this.#slider = element('input', 'replay-slider', texts.time);
    Object.assign(this.#slider, { type: 'range', min: 0, max: lengthS, step: 'any' });
    const rail = element('div', 'replay-rail');
    rail.append(this.#slider);
    if (lengthS > 4 * stretch.bucketS) rail.style.setProperty('--tracked', stripes(stretch));
    this.#slider.oninput = () => transport.seek(this.#slider.valueAsNumber);
    this.#slider.onkeydown = (event) => {
      const direction = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
      if (!direction || event.altKey) return;
      event.preventDefault();
      transport.skip(direction * this.stepS * (event.shiftKey ? 0.1 : 1));
    };

    this.#speed = element('select', 'replay-speed', texts.speed);
    for (const speed of short ? [0.25, 0.5, 1, 2] : [0.5, 1, 2, 5, 15, 60]) {
      this.#speed.add(new Option(format(texts.times, speed), String(speed), false, speed === 1));
    }

    this.#clock.append(element('b', ''), element('span', ''));
    this.#status.role = 'status';
    this.elements = [back, this.#play, forward, this.#clock, rail, this.#speed, this.#status];
  }

  get speed() {
    return Number(this.#speed.value);
  }

  /** @param {number} timeS @param {boolean} playing @param {string} status */
  update(timeS, playing, status) {
    const { texts, startMs } = this.#stretch;
    const timeMs = Math.round(startMs + timeS * 1000);
    const words = [this.#timeFormat.format(timeMs), this.#dayFormat.format(timeMs)];
    words.forEach((text, index) => (this.#clock.children[index].textContent = text));
    this.#slider.valueAsNumber = timeS;
    this.#slider.ariaValueText = words.join(', ');
    this.#play.ariaLabel = playing ? texts.pause : texts.play;
    this.#play.classList.toggle('playing', playing);
    if (this.#status.textContent !== status) this.#status.textContent = status;
    this.#status.classList.toggle('loading', status === texts.loading);
  }
}
