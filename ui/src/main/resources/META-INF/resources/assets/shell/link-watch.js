/** The server beats every 5 s. */
const SILENT_S = 20;
const BROKEN_S = 2;
/** Time enough for Vaadin to reconnect and bring a beat, which keeps what the user has typed. */
const RECOVERY_S = 15;

/**
 * Judges the link to the server. It counts ticks instead of reading a clock, so a sleeping tablet
 * or a busy page is not taken for a silent server.
 */
export class LinkWatch {
  #silentS = 0;
  #brokenS = 0;
  #reachableS = 0;
  lost = false;

  beat() {
    this.#silentS = this.#brokenS = this.#reachableS = 0;
    this.lost = false;
  }

  /**
   * One second has passed.
   * @param {{broken: boolean, reachable: boolean}} link whether the browser knows the link to be
   *     down, and whether the server answered the latest request
   */
  tick({ broken, reachable }) {
    this.#silentS++;
    this.#brokenS = broken ? this.#brokenS + 1 : 0;
    this.#reachableS = this.lost && reachable ? this.#reachableS + 1 : 0;
    this.lost ||= this.#silentS >= SILENT_S || this.#brokenS >= BROKEN_S;
  }

  /** The server answers, but no longer feeds this page. */
  get needsReload() {
    return this.#reachableS >= RECOVERY_S;
  }
}
