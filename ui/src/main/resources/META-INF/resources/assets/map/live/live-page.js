/** @import {SiteMap} from '../site-map.js' */
/** @import {Changes, Plan, Selection, Texts} from '../types.js' */
import { clockS } from '../site-map.js';
import { boundsOf } from '../viewport.js';
import { Choice } from './choice.js';
import { LayerBar } from './layer-bar.js';
import { partOf, without } from './layer-data.js';
import { Link } from './link.js';

/** Safari refuses a page that rewrites its address many times a second. */
const ADDRESS_DELAY_MS = 350;
const REVEAL_RADIUS_M = 25;

/** Ties the live map to the server and to the address. */
class LivePage extends HTMLElement {
  #choice = new Choice(new URLSearchParams());
  #link = new Link(clockS());
  /** @type {LayerBar | undefined} */
  #bar;
  /** @type {Map<string, boolean>} the feeds asked for, and whether each has arrived */
  #feeds = new Map();
  #watchTimer = 0;
  #addressTimer = 0;

  constructor() {
    super();
    this.addEventListener('map-view', () => {
      this.#choice.view = this.#map.view;
      this.#remember();
    });
    this.addEventListener('map-pick', (event) => {
      const { forklift, ...place } = /** @type {CustomEvent} */ (event).detail;
      if (forklift) this.#ask('select', { key: `forklift:${forklift}` });
      else this.#ask('pick', { ...place, pallets: this.#choice.layers.has('pallets') });
    });
    this.addEventListener('keydown', (event) => {
      if (event.key === 'Escape' && this.#choice.selected) this.#ask('select', { key: '' });
    });
  }

  get #map() {
    return /** @type {SiteMap} */ (this.querySelector('forktrail-map'));
  }

  connectedCallback() {
    this.#watchTimer = setInterval(() => this.#watchLink(), 500);
  }

  disconnectedCallback() {
    clearInterval(this.#watchTimer);
    clearTimeout(this.#addressTimer);
  }

  /** Starts afresh: as the page opens, after a lost connection, and for a changed site. @param {{plan: Plan, texts: Texts}} site */
  showPlan(site) {
    this.#map.showPlan(site);
    if (!this.#bar) this.#open(site.texts);
    this.#link.started(clockS());
    this.#showLink();
    this.#applyLayers();
    if (this.#choice.selected) this.#ask('select', { key: this.#choice.selected });
  }

  /** @param {Changes} changes */
  showChanges(changes) {
    this.#link.heard(clockS());
    this.#map.showChanges(changes);
  }

  /** @param {unknown} data @param {string} feed */
  showLayer(data, feed) {
    if (!this.#feeds.has(feed)) return;
    this.#map.amend(partOf(feed, data, this.#map.scene?.pallets));
    this.#feeds.set(feed, true);
    this.#updateBar();
  }

  /** @param {Selection | null} selection */
  showSelection(selection) {
    if (!selection && document.activeElement?.closest('.map-details')) this.#map.focus();
    this.#map.amend({ selection });
    this.#choice.selected = selection?.key ?? '';
    this.#remember();
    if (selection?.reveal) this.#reveal(selection);
  }

  /** @param {Texts} texts */
  #open(texts) {
    const query = new URLSearchParams(location.search);
    const site = this.getAttribute('site');
    // After a change of site, the address may still be the last site's, whose places mean nothing here.
    if ((query.get('site') ?? site) !== site) ['view', 'select'].forEach((name) => query.delete(name));
    this.#choice = new Choice(query);
    const { view } = this.#choice;
    if (view) this.#map.focusOn(view.x, view.y, view.spanM / 2);
    this.#bar = new LayerBar(texts, this.#choice, () => {
      this.#applyLayers();
      this.#remember();
    });
    this.querySelector('.live-tools')?.append(this.#bar.element);
  }

  #applyLayers() {
    const { feeds, layers } = this.#choice;
    for (const feed of this.#feeds.keys()) {
      if (!feeds.includes(feed)) this.#map.amend(without(feed));
    }
    this.#feeds = new Map(feeds.map((feed) => [feed, this.#feeds.get(feed) ?? false]));
    this.#map.amend({ trails: layers.has('trails') });
    this.#updateBar();
    this.#ask('layers', { names: feeds.join(',') });
  }

  #updateBar() {
    this.#bar?.update([...this.#feeds].filter(([, arrived]) => !arrived).map(([feed]) => feed));
  }

  /** @param {Selection} selection */
  #reveal({ shape, forklift }) {
    const marker = this.#map.scene?.forklifts.find(({ id }) => id === forklift);
    if (!marker && !shape.length) return;
    const { minX, minY, maxX, maxY } = boundsOf(marker ? [[marker.x, marker.y]] : shape);
    const radiusM = Math.max(REVEAL_RADIUS_M, 0.65 * (maxX - minX), 0.65 * (maxY - minY));
    this.#map.focusOn((minX + maxX) / 2, (minY + maxY) / 2, radiusM);
  }

  #watchLink() {
    const state = /** @type {any} */ (window).Vaadin?.connectionState?.state;
    const connected = state !== 'reconnecting' && state !== 'connection-lost';
    if (this.#link.check(connected, clockS())) this.#ask('restart', {});
    this.#showLink();
  }

  #showLink() {
    const { offline } = this.#link;
    if (offline === this.hasAttribute('offline')) return;
    this.toggleAttribute('offline', offline);
    this.#map.amend({ offline });
  }

  #remember() {
    clearTimeout(this.#addressTimer);
    this.#addressTimer = setTimeout(() => {
      if (!this.isConnected) return;
      const query = new URLSearchParams(location.search);
      query.set('site', this.getAttribute('site') ?? '');
      this.#choice.writeTo(query);
      history.replaceState(history.state, '', `?${query.toString().replaceAll('%3A', ':')}`);
    }, ADDRESS_DELAY_MS);
  }

  /** @param {string} what @param {object} detail */
  #ask(what, detail) {
    this.dispatchEvent(new CustomEvent(`live-${what}`, { detail }));
  }
}

customElements.define('forktrail-live', LivePage);
