/** @import {Camera} from './gestures.js' */
/** @import {Changes, Overlay, Pin, Plan, Point, PositionRow, Scene, Texts} from './types.js' */
/** @import {Bounds} from './viewport.js' */
import { Controls } from './controls.js';
import { Fleet } from './fleet.js';
import { listenForGestures } from './gestures.js';
import { FLASH_S } from './layers/gate-flashes.js';
import { MOVING_LAYERS, STILL_LAYERS } from './layers/index.js';
import { cornersOf } from './layers/picture.js';
import { Marks } from './marks.js';
import { readPalette } from './palette.js';
import { pickAt } from './pick.js';
import { Sheet } from './sheet.js';
import { renewSprites } from './sprites.js';
import { boundsOf, Viewport } from './viewport.js';

export const clockS = () => performance.now() / 1000;
/** Parts of the scene that only moving layers draw. */
const MOVING_PARTS = ['loads', 'trails', 'offline'];

/** The map of one site. It draws only while something moves, and once a second for the ages. */
export class SiteMap extends HTMLElement {
  /** @type {Scene | undefined} what is on the screen */
  scene;
  #still = new Sheet(STILL_LAYERS);
  #moving = new Sheet(MOVING_LAYERS);
  #view = new Viewport();
  #fleet = new Fleet([]);
  #marks = new Marks();
  /** @type {Partial<Scene>} the parts of the scene that outlast a new plan */
  #extras = {};
  /** @type {PositionRow[] | undefined} */
  #instant;
  /** @type {Controls | undefined} */
  #controls;
  #stillIsOutdated = true;
  /** @type {Bounds | 'site' | undefined} what stays fitted to the window until the user moves the map */
  #fitted = 'site';
  #steered = false;
  #frameIsDue = false;
  #timer = 0;
  #density = devicePixelRatio;
  #resizes = new ResizeObserver(() => this.#redrawAll());
  #themes = new MutationObserver(() => this.#redrawAll());
  #paper = matchMedia('print');
  /** No frame comes between the switch to paper and the print. */
  #reprint = () => {
    this.#stillIsOutdated = true;
    if (this.scene) this.#draw(this.scene);
  };

  /** @type {Camera} */
  #camera = {
    pan: (dx, dy) => this.#steer(undefined, () => this.#view.pan(dx, dy)),
    zoom: (factor, x, y) => this.#steer(undefined, () => this.#view.zoom(factor, x, y)),
    fit: () => this.#steer('site', () => {}),
    pick: (x, y) => this.scene && this.#tell('map-pick', pickAt(this.scene, x, y)),
  };

  constructor() {
    super();
    listenForGestures(this.#moving.canvas, this.#camera);
  }

  connectedCallback() {
    this.#resizes.observe(this);
    this.#themes.observe(document.documentElement, { attributeFilter: ['theme'] });
    this.#paper.addEventListener('change', this.#reprint);
    this.#timer = setInterval(() => this.#requestFrame(), 1000);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    this.#themes.disconnect();
    this.#paper.removeEventListener('change', this.#reprint);
    clearInterval(this.#timer);
  }

  /** The middle of the view and the metres along its shorter side, unless the whole site is fitted. */
  get view() {
    const { width, height, pxPerM } = this.#view;
    const [x, y] = this.#view.placeAt();
    return this.#fitted === 'site' ? undefined : { x, y, spanM: Math.min(width, height) / pxPerM };
  }

  focus() {
    this.#moving.canvas.focus();
  }

  /** @param {{plan: Plan, texts: Texts}} site */
  showPlan({ plan, texts }) {
    const palette = readPalette(this);
    this.scene = { plan, texts, palette, view: this.#view, forklifts: [], flashes: new Map(), nowS: clockS() };
    Object.assign(this.scene, this.#extras);
    this.#fleet = new Fleet(plan.forklifts);
    this.#instant = undefined;
    if (!this.#controls) this.#furnish(texts);
    this.#loadPicture(this.scene);
    this.#redrawAll();
  }

  /** @param {Changes} changes */
  showChanges({ positions, crossings }) {
    const nowS = clockS();
    this.#instant = undefined;
    positions.forEach((row) => this.#fleet.move(row, nowS));
    crossings.forEach(([gate, action]) => this.scene?.flashes.set(gate, { action, sinceS: nowS }));
    this.#requestFrame();
  }

  /** @param {PositionRow[]} rows the only forklifts to draw, with no glide or ageing */
  showInstant(rows) {
    this.#instant = rows;
    this.#requestFrame();
  }

  /** @param {Overlay} overlay */
  showOverlay(overlay) {
    this.#marks.show(overlay.marks);
    this.amend({ overlay });
  }

  /** @param {Partial<Scene>} parts what to draw besides the plan, also after the next one */
  amend(parts) {
    Object.assign(this.#extras, parts);
    Object.assign(this.scene ?? {}, parts);
    if (Object.keys(parts).every((part) => MOVING_PARTS.includes(part))) this.#requestFrame();
    else this.#redrawAll();
  }

  /** @param {number} x @param {number} y @param {number} radiusM */
  focusOn(x, y, radiusM) {
    this.#steer({ minX: x - radiusM, minY: y - radiusM, maxX: x + radiusM, maxY: y + radiusM }, () => {});
  }

  /** @param {Pin} pin */
  showPin(pin) {
    if (this.scene) this.scene.pin = pin;
    this.#requestFrame();
  }

  /** @param {Texts} texts */
  #furnish(texts) {
    const live = this.hasAttribute('live');
    const { canvas } = this.#moving;
    this.#controls = new Controls(texts, this.#camera, live);
    this.#still.canvas.setAttribute('aria-hidden', 'true');
    canvas.setAttribute('role', 'img');
    canvas.setAttribute('aria-label', live ? `${texts.description} ${texts.liveDescription}` : texts.description);
    canvas.tabIndex = 0;
    this.replaceChildren(this.#still.canvas, canvas, this.#marks.element, ...this.#controls.elements);
  }

  /** @param {Scene} scene */
  #loadPicture(scene) {
    if (!scene.plan.picture) return;
    const image = new Image();
    image.addEventListener('load', () => {
      scene.image = image;
      this.#redrawAll();
    });
    image.src = scene.plan.picture.address;
  }

  /** @param {string} type @param {object} [detail] */
  #tell(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }

  /** @param {Bounds | 'site' | undefined} fitted @param {() => void} move */
  #steer(fitted, move) {
    this.#fitted = fitted;
    this.#steered = true;
    move();
    this.#redrawAll();
  }

  #redrawAll() {
    this.#stillIsOutdated = true;
    this.#requestFrame();
  }

  #requestFrame() {
    if (this.#frameIsDue) return;
    this.#frameIsDue = true;
    requestAnimationFrame(() => {
      this.#frameIsDue = false;
      if (this.scene && this.isConnected) this.#draw(this.scene);
    });
  }

  /** @param {Scene} scene */
  #draw(scene) {
    scene.nowS = clockS();
    scene.forklifts = this.#instant ? this.#fleet.frozen(this.#instant) : this.#fleet.markers(scene.nowS);
    for (const [gate, flash] of scene.flashes) {
      if (scene.nowS - flash.sinceS >= FLASH_S) scene.flashes.delete(gate);
    }
    if (this.#stillIsOutdated || this.#density !== devicePixelRatio) this.#drawStill(scene);
    this.#moving.draw(scene);
    this.#controls?.update(scene);
    if (scene.flashes.size || scene.forklifts.some((forklift) => forklift.gliding)) this.#requestFrame();
  }

  /** @param {Scene} scene */
  #drawStill(scene) {
    this.#stillIsOutdated = false;
    this.#density = devicePixelRatio;
    scene.palette = readPalette(this);
    renewSprites(scene.palette);
    this.#view.width = this.clientWidth;
    this.#view.height = this.clientHeight;
    this.#controls?.update(scene);
    const { rem } = scene.palette;
    const footPx = Math.max(0, (this.#controls?.legendHeightPx ?? 0) - 2.6 * rem);
    if (this.#fitted === 'site') this.#view.fit(boundsOf(placesOf(scene)), 3.9 * rem, footPx);
    else if (this.#fitted) this.#view.fit(this.#fitted, 0);
    this.#still.draw(scene);
    this.#marks.place(this.#view);
    if (this.#steered) this.#tell('map-view');
    this.#steered = false;
  }
}

/**
 * @param {Scene} scene
 * @returns {Point[]} all that the plan places, or else the origin
 */
function placesOf({ plan: { outline, zones, racks, walls, gates, accessPoints, picture }, image }) {
  const outlines = [outline, ...zones.map((zone) => zone.outline), ...racks, ...walls];
  const places = [...outlines.flat(), ...gates.map((gate) => gate.at), ...accessPoints];
  if (!outline.length && picture && image) places.push(...cornersOf(picture, image));
  return places.length ? places : [[0, 0]];
}

customElements.define('forktrail-map', SiteMap);
