/** The server sends at least a pulse every 5 s. */
const MAX_SILENCE_S = 15;
const RETRY_S = 10;

/**
 * Judges whether the map is live. Changes may be missed while it is not, so only a fresh start from
 * the server makes it live again.
 */
export class Link {
  offline = false;
  #heardS;
  #askedS = -Infinity;

  /** @param {number} nowS */
  constructor(nowS) {
    this.#heardS = nowS;
  }

  /** @param {number} nowS */
  heard(nowS) {
    this.#heardS = nowS;
  }

  /** @param {number} nowS */
  started(nowS) {
    this.offline = false;
    this.#heardS = nowS;
    this.#askedS = -Infinity;
  }

  /**
   * @param {boolean} connected as far as the browser knows; a dead link can look open for minutes
   * @param {number} nowS
   * @returns {boolean} whether to ask for a fresh start now
   */
  check(connected, nowS) {
    this.offline ||= !connected || nowS - this.#heardS > MAX_SILENCE_S;
    if (!connected) this.#askedS = -Infinity;
    const ask = this.offline && connected && nowS - this.#askedS >= RETRY_S;
    if (ask) this.#askedS = nowS;
    return ask;
  }
}
