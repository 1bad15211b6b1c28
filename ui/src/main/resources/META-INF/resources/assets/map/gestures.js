/**
 * @typedef {object} Camera
 * @property {(dxPx: number, dyPx: number) => void} pan
 * @property {(factor: number, xPx?: number, yPx?: number) => void} zoom
 * @property {() => void} fit
 * @property {(xPx?: number, yPx?: number) => void} pick
 */

export const ZOOM_STEP = 1.5;
const KEY_STEP_PX = 80;
/** A finger moves a little even in a tap. */
const TAP_SLACK_PX = 6;
const WHEEL_LINE_PX = 33;

/**
 * Moves the camera by dragging, pinching, the wheel, a double click and the keyboard. A tap or Enter picks.
 *
 * @param {HTMLElement} surface
 * @param {Camera} camera
 */
export function listenForGestures(surface, camera) {
  listenForPointers(surface, camera);
  surface.addEventListener('dblclick', (event) => camera.zoom(2, event.offsetX, event.offsetY));
  surface.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      const px = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PX);
      // A pinch on a touchpad arrives as small wheel steps with Ctrl held.
      camera.zoom(Math.exp(-px / (event.ctrlKey ? 100 : 500)), event.offsetX, event.offsetY);
    },
    { passive: false },
  );
  /** @type {Record<string, ((stepPx: number) => void) | undefined>} */
  const keys = {
    ArrowLeft: (step) => camera.pan(step, 0),
    ArrowRight: (step) => camera.pan(-step, 0),
    ArrowUp: (step) => camera.pan(0, step),
    ArrowDown: (step) => camera.pan(0, -step),
    Enter: () => camera.pick(),
    '+': () => camera.zoom(ZOOM_STEP),
    '=': () => camera.zoom(ZOOM_STEP),
    '-': () => camera.zoom(1 / ZOOM_STEP),
    0: () => camera.fit(),
  };
  surface.addEventListener('keydown', (event) => {
    const action = keys[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action(event.shiftKey ? KEY_STEP_PX / 8 : KEY_STEP_PX);
    }
  });
}

/** @param {HTMLElement} surface @param {Camera} camera */
function listenForPointers(surface, camera) {
  /** @type {Map<number, {x: number, y: number}>} */
  const held = new Map();
  let dragging = false;
  surface.addEventListener('pointerdown', (event) => {
    if (event.button === 0) {
      surface.setPointerCapture(event.pointerId);
      held.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
      dragging = held.size > 1;
    }
  });
  surface.addEventListener('pointermove', (event) => {
    const from = held.get(event.pointerId);
    if (!from) return;
    const to = { x: event.offsetX, y: event.offsetY };
    dragging ||= Math.hypot(to.x - from.x, to.y - from.y) > TAP_SLACK_PX;
    if (!dragging) return;
    const other = [...held.values()].find((pointer) => pointer !== from);
    held.set(event.pointerId, to);
    camera.pan((to.x - from.x) / held.size, (to.y - from.y) / held.size);
    if (other) {
      /** @param {{x: number, y: number}} point */
      const gap = (point) => Math.max(1, Math.hypot(point.x - other.x, point.y - other.y));
      camera.zoom(gap(to) / gap(from), (to.x + other.x) / 2, (to.y + other.y) / 2);
    }
  });
  surface.addEventListener('pointerup', (event) => {
    if (held.delete(event.pointerId) && !dragging) camera.pick(event.offsetX, event.offsetY);
  });
  surface.addEventListener('pointercancel', (event) => held.delete(event.pointerId));
}
