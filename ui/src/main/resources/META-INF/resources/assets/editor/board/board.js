/** @import {Camera} from '../../map/gestures.js' */
/** @import {Layer} from '../../map/types.js' */
/** @import {Desk} from '../desk.js' */
/** @import {Model, Place} from '../types.js' */
/** @import {Drag} from './drags.js' */
/** @import {EditorScene} from './layers.js' */
import { Controls } from '../../map/controls.js';
import { element } from '../../map/dom.js';
import { listenForGestures } from '../../map/gestures.js';
import { cornersOf } from '../../map/layers/picture.js';
import { readPalette } from '../../map/palette.js';
import { Sheet } from '../../map/sheet.js';
import { boundsOf, Viewport } from '../../map/viewport.js';
import { addPoint, TOOLS } from '../actions/tools.js';
import { middleOf } from '../model/geometry.js';
import { drawnRefs, partAt, shapeOf } from '../model/parts.js';
import { snapped } from '../model/snap.js';
import { figure, t } from '../words.js';
import { dragFrom, REACH_PX, refsWithin, selectAt } from './drags.js';
import { PLAN_LAYERS, POINTER_LAYERS } from './layers.js';
import { planOf, pointOf } from './plan.js';

const TAP_SLACK_PX = 4;
const EMPTY_FLOOR = [{ x: 0, y: 0 }, { x: 60, y: 40 }];

/** The drawing surface: the map's sheets and gestures, with tools and drags on top. */
export class Board {
  #plan = new Sheet(/** @type {Layer[]} */ (PLAN_LAYERS));
  #pointer = new Sheet(/** @type {Layer[]} */ (POINTER_LAYERS));
  #view = new Viewport();
  #readout = element('div', 'editor-readout');
  element = element('div', 'editor-board', this.#plan.canvas, this.#pointer.canvas, this.#readout);
  #desk;
  /** @type {{drag: Drag, x: number, y: number, model?: Model, box?: Place[]} | undefined} */
  #held;
  /** @type {Place | undefined} */
  #cursor;
  #keys = { altKey: false, shiftKey: false };
  #image = new Image();
  /** @type {EditorScene | undefined} as the plan's sheet was last drawn */
  #scene;
  #fitted = true;
  #frameIsDue = false;

  /** @param {Desk} desk */
  constructor(desk) {
    this.#desk = desk;
    const { canvas } = this.#pointer;
    /** @type {Camera} */
    const camera = {
      pan: (dx, dy) => this.#steer(() => this.#view.pan(dx, dy)),
      zoom: (factor, x, y) => this.#steer(() => this.#view.zoom(factor, x, y)),
      fit: () => this.fit(),
      pick: (x, y) => this.#pick(x, y),
    };
    this.#listen(canvas);
    listenForGestures(canvas, camera);
    this.element.append(new Controls(desk.start.mapTexts, camera, false).elements[0]);
    this.#plan.canvas.setAttribute('aria-hidden', 'true');
    canvas.setAttribute('role', 'application');
    canvas.setAttribute('aria-label', t('board'));
    canvas.tabIndex = 0;
    desk.addEventListener('change', () => this.#requestFrame());
  }

  fit() {
    this.#fitted = true;
    this.redraw();
  }

  /** Brings places into the middle, unless they are in sight. @param {Place[]} places */
  reveal(places) {
    const view = this.#view;
    if (places.every(({ x, y }) => view.shows(view.x(x), view.y(y), -40))) return;
    const { x, y } = middleOf(places);
    this.#steer(() => view.pan(view.width / 2 - view.x(x), view.height / 2 - view.y(y)));
  }

  redraw() {
    this.#scene = undefined;
    this.#requestFrame();
  }

  /** @param {() => void} move */
  #steer(move) {
    this.#fitted = false;
    move();
    this.redraw();
  }

  /** These listeners come first, and keep from the map's gestures what is a drag of a part. @param {HTMLCanvasElement} canvas */
  #listen(canvas) {
    canvas.addEventListener('pointerdown', (event) => {
      this.#keys = event;
      // A touch would leave the focus, and so what was typed, in a field that is about to go.
      if (event.pointerType !== 'mouse') canvas.focus();
      // The view must not shift under the hand as the drawing grows.
      this.#fitted = false;
      const drag = event.button === 0 && event.isPrimary && this.#dragAt(event);
      this.#held = drag ? { drag, x: event.offsetX, y: event.offsetY } : undefined;
      if (!drag) return;
      event.stopImmediatePropagation();
      canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener('pointermove', (event) => this.#follow(event));
    canvas.addEventListener('pointerup', (event) => {
      const held = this.#held;
      this.#held = undefined;
      if (held?.model) this.#desk.edit(held.model);
      else if (held?.box) this.#desk.select(refsWithin(this.#desk.model, held.box));
      else if (held) this.#pick(event.offsetX, event.offsetY);
    });
    for (const type of ['pointercancel', 'pointerleave']) {
      canvas.addEventListener(type, () => {
        this.#held = this.#cursor = undefined;
        this.#requestFrame();
      });
    }
    // A double click finishes an outline, and must not also zoom.
    canvas.addEventListener('dblclick', (event) => event.stopImmediatePropagation());
  }

  /** @param {PointerEvent} event */
  #dragAt({ offsetX, offsetY, shiftKey }) {
    return dragFrom(this.#desk, this.#placeAt(offsetX, offsetY), this.#view.pxPerM, shiftKey);
  }

  /** @param {PointerEvent} event */
  #follow(event) {
    const { offsetX, offsetY } = event;
    const held = this.#held;
    const at = this.#placeAt(offsetX, offsetY);
    const drawing = this.#desk.tool !== 'select';
    this.#keys = event;
    this.#cursor = drawing ? this.#snapped(at) : at;
    if (held && (held.model || held.box || Math.hypot(offsetX - held.x, offsetY - held.y) > TAP_SLACK_PX)) {
      Object.assign(held, held.drag(at, event));
    }
    this.#pointer.canvas.style.cursor = drawing || event.shiftKey ? 'crosshair' : held || this.#dragAt(event) ? 'move' : '';
    this.#requestFrame();
  }

  /** @param {number} [xPx] @param {number} [yPx] @returns {Place} */
  #placeAt(xPx, yPx) {
    const [x, y] = this.#view.placeAt(xPx, yPx);
    return { x, y };
  }

  /** @param {Place} at */
  #snapped(at) {
    const { model, tool, stepM } = this.#desk;
    return snapped(model, at, { stepM: this.#keys.altKey || TOOLS[tool].free ? 0 : stepM, reachM: REACH_PX / this.#view.pxPerM, except: [] });
  }

  /** @param {number} [xPx] @param {number} [yPx] */
  #pick(xPx, yPx) {
    const at = this.#placeAt(xPx, yPx);
    const { pxPerM } = this.#view;
    if (this.#desk.tool === 'select') selectAt(this.#desk, at, pxPerM, this.#keys.shiftKey);
    else addPoint(this.#desk, this.#snapped(at), TAP_SLACK_PX / pxPerM);
  }

  #requestFrame() {
    if (this.#frameIsDue) return;
    this.#frameIsDue = true;
    requestAnimationFrame(() => {
      this.#frameIsDue = false;
      if (this.element.isConnected) this.#draw();
    });
  }

  #draw() {
    const model = this.#held?.model ?? this.#desk.model;
    if (this.#scene?.model !== model) this.#plan.draw((this.#scene = this.#sceneOf(model)));
    const cursor = this.#cursor;
    this.#pointer.draw(Object.assign(this.#scene, { cursor, box: this.#held?.box }));
    this.#readout.textContent = cursor ? t('readout', figure(cursor.x), figure(cursor.y)) : '';
  }

  /** @param {Model} model @returns {EditorScene} */
  #sceneOf(model) {
    const texts = this.#desk.start.mapTexts;
    const plan = planOf(model, texts);
    const { picture } = plan;
    if (picture && this.#image.getAttribute('src') !== picture.address) {
      // A new element, because the dark theme's negative is kept per element.
      this.#image = Object.assign(new Image(), { onload: () => this.redraw(), src: picture.address });
    }
    const image = picture && this.#image.naturalWidth && this.#image.complete ? this.#image : undefined;
    const view = Object.assign(this.#view, { width: this.element.clientWidth, height: this.element.clientHeight });
    const palette = readPalette(this.element);
    if (this.#fitted) {
      const places = drawnRefs(model).flatMap((ref) => shapeOf(partAt(model, ref)).map(pointOf));
      if (picture && image) places.push(...cornersOf(picture, image));
      view.fit(boundsOf(places.length ? places : EMPTY_FLOOR.map(pointOf)), 3.6 * palette.rem);
    }
    return { desk: this.#desk, model, plan, image, view, palette, texts, forklifts: [], flashes: new Map(), nowS: 0 };
  }
}
