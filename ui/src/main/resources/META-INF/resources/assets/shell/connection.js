import { siteTime } from './clock.js';
import { LinkWatch } from './link-watch.js';

const PROBE_TIMEOUT_MS = 5000;

/** A banner while the connection is lost. It reloads the page only once the server answers. */
class Connection extends HTMLElement {
  static observedAttributes = ['beat'];

  #watch = new LinkWatch();
  #lastBeat = new Date();
  #reachable = false;
  #probing = false;
  #timer = 0;

  connectedCallback() {
    this.#timer = setInterval(() => this.#tick(), 1000);
  }

  disconnectedCallback() {
    clearInterval(this.#timer);
  }

  attributeChangedCallback() {
    this.#lastBeat = new Date();
    this.#reachable = false;
    this.#watch.beat();
    this.#show();
  }

  #tick() {
    const state = /** @type {any} */ (window).Vaadin?.connectionState?.state;
    const broken = state === 'reconnecting' || state === 'connection-lost';
    this.#watch.tick({ broken, reachable: this.#reachable });
    this.#show();
    if (this.#watch.needsReload) {
      this.#watch = new LinkWatch();
      location.reload();
    } else if (this.#watch.lost && !this.#probing) {
      this.#probe();
    }
  }

  async #probe() {
    this.#probing = true;
    const signal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
    this.#reachable = await fetch('/assets/logo.svg', { cache: 'no-store', signal }).then(
      (answer) => answer.ok,
      () => false,
    );
    this.#probing = false;
  }

  #show() {
    if (!this.#watch.lost) {
      this.replaceChildren();
    } else if (!this.firstChild) {
      const title = document.createElement('strong');
      title.textContent = this.getAttribute('lost-title');
      const since = siteTime(this.#lastBeat, { timeStyle: 'medium' });
      const banner = document.createElement('div');
      banner.setAttribute('role', 'alert');
      banner.append(title, ' ', (this.getAttribute('lost-help') ?? '').replace('{0}', since));
      this.append(banner);
    }
  }
}

customElements.define('forktrail-connection', Connection);
