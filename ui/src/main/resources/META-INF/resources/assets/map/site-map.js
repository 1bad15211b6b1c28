/** @import {Camera} from './gestures.js' */
/** @import {Changes, Pin, Plan, Point, Scene, Texts} from './types.js' */
import { Controls } from './controls.js';
import { Fleet } from './fleet.js';
import { listenForGestures } from './gestures.js';
import { FLASH_S } from './layers/gate-flashes.js';
import { MOVING_LAYERS, STILL_LAYERS } from './layers/index.js';
import { readPalette } from './palette.js';
import { Sheet } from './sheet.js';
import { boundsOf, Viewport } from './viewport.js';

const clockS = () => performance.now() / 1000;

/** The map of one site. It draws only while something moves, and once a second for the ages. */
class SiteMap extends HTMLElement {
  /** @type {Scene | undefined} what is on the screen */
  scene;
  #still = new Sheet(STILL_LAYERS);
  #moving = new Sheet(MOVING_LAYERS);
  #view = new Viewport();
  #fleet = new Fleet([]);
  /** @type {Controls | undefined} */
  #controls;
  #stillIsOutdated = true;
  /** Until the user moves the map, it stays fitted to the window. */
  #fitted = true;
  #frameIsDue = false;
  #timer = 0;
  #density = devicePixelRatio;
  #resizes = new ResizeObserver(() => this.#redrawAll());
  #themes = new MutationObserver(() => this.#redrawAll());

  /** @type {Camera} */
  #camera = {
    pan: (dx, dy) => this.#steer(false, () => this.#view.pan(dx, dy)),
    zoom: (factor, x, y) => this.#steer(false, () => this.#view.zoom(factor, x, y)),
    fit: () => this.#steer(true, () => {}),
  };

  constructor() {
    super();
    listenForGestures(this.#moving.canvas, this.#camera);
  }

  connectedCallback() {
    this.#resizes.observe(this);
    this.#themes.observe(document.documentElement, { attributeFilter: ['theme'] });
    this.#timer = setInterval(() => this.#requestFrame(), 1000);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    this.#themes.disconnect();
    clearInterval(this.#timer);
  }

  /** @param {{plan: Plan, texts: Texts}} site */
  showPlan({ plan, texts }) {
    const palette = readPalette(this);
    this.scene = { plan, texts, palette, view: this.#view, forklifts: [], flashes: new Map(), nowS: clockS() };
    this.#fleet = new Fleet(plan.forklifts);
    this.#controls = new Controls(texts, this.#camera);
    this.#still.canvas.setAttribute('aria-hidden', 'true');
    this.#moving.canvas.setAttribute('role', 'img');
    this.#moving.canvas.setAttribute('aria-label', texts.description);
    this.#moving.canvas.tabIndex = 0;
    this.replaceChildren(this.#still.canvas, this.#moving.canvas, ...this.#controls.elements);
    this.#redrawAll();
  }

  /** @param {Changes} changes */
  showChanges({ positions, crossings }) {
    const nowS = clockS();
    positions.forEach((row) => this.#fleet.move(row, nowS));
    crossings.forEach(([gate, action]) => this.scene?.flashes.set(gate, { action, sinceS: nowS }));
    this.#requestFrame();
  }

  /** @param {Pin} pin */
  showPin(pin) {
    if (this.scene) this.scene.pin = pin;
    this.#requestFrame();
  }

  /** @param {boolean} fitted @param {() => void} move */
  #steer(fitted, move) {
    this.#fitted = fitted;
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
    scene.forklifts = this.#fleet.markers(scene.nowS);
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
    this.#view.width = this.clientWidth;
    this.#view.height = this.clientHeight;
    if (this.#fitted) this.#view.fit(boundsOf(placesOf(scene.plan)), 3.9 * scene.palette.rem);
    this.#still.draw(scene);
  }
}

/**
 * @param {Plan} plan
 * @returns {Point[]} all that the plan places, or else the origin
 */
function placesOf({ outline, zones, racks, walls, gates, accessPoints }) {
  const outlines = [outline, ...zones.map((zone) => zone.outline), ...racks, ...walls];
  const places = [...outlines.flat(), ...gates.map((gate) => gate.at), ...accessPoints];
  return places.length ? places : [[0, 0]];
}

customElements.define('forktrail-map', SiteMap);
