/**
 * A time on the clocks of the shown site.
 * @param {Date} time
 * @param {Intl.DateTimeFormatOptions} parts
 */
export function siteTime(time, parts) {
  const timeZone = document.querySelector('forktrail-clock')?.getAttribute('zone') ?? undefined;
  try {
    return time.toLocaleString('en-GB', { ...parts, timeZone });
  } catch {
    // The server knows zones that an older browser does not.
    return time.toLocaleString('en-GB', { ...parts, timeZoneName: 'short' });
  }
}

/** The wall screen's date and time, in the time zone that the attribute `zone` names. */
class Clock extends HTMLElement {
  #timer = 0;

  connectedCallback() {
    const day = document.createElement('span');
    const time = document.createElement('strong');
    this.replaceChildren(day, time);
    const tick = () => {
      const now = new Date();
      day.textContent = siteTime(now, { weekday: 'long', day: 'numeric', month: 'long' });
      time.textContent = siteTime(now, { hour: '2-digit', minute: '2-digit' });
    };
    tick();
    this.#timer = setInterval(tick, 1000);
  }

  disconnectedCallback() {
    clearInterval(this.#timer);
  }
}

customElements.define('forktrail-clock', Clock);
