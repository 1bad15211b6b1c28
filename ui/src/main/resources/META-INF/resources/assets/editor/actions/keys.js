/** @import {Desk} from '../desk.js' */
import { moved } from '../model/edits.js';
import { drawnRefs } from '../model/parts.js';
import { duplicate, remove } from './arranging.js';
import { save } from './saving.js';
import { canFinish, finish, TOOLS } from './tools.js';

/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** Runs before the map's own keys, which get what is left. @param {Desk} desk @param {KeyboardEvent} event */
export function onKey(desk, event) {
  const action = actionFor(desk, event);
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}

/** @param {Desk} desk @param {KeyboardEvent} event @returns {(() => unknown) | false | undefined} */
function actionFor(desk, { key, target, ctrlKey, metaKey, shiftKey, altKey }) {
  const letter = key.toLowerCase();
  const typing = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement || target instanceof HTMLSelectElement;
  const placed = desk.selection.length > 0 && desk.selection[0].list !== 'forklifts';
  if ((ctrlKey || metaKey) && letter === 's') {
    return () => {
      // Leaving a field puts what was typed into the draft.
      if (typing) target.blur();
      save(desk);
    };
  }
  if (key === 'Escape') return () => (desk.sketch.length ? desk.use(desk.tool) : desk.set({ tool: 'select', selection: desk.tool === 'select' ? [] : desk.selection }));
  if (typing || altKey) return undefined;
  const dropPoint = desk.sketch.length > 0 && (() => desk.set({ sketch: desk.sketch.slice(0, -1) }));
  if (ctrlKey || metaKey) {
    return {
      z: (!shiftKey && dropPoint) || (() => desk.step(shiftKey ? 'redo' : 'undo')),
      y: () => desk.step('redo'),
      d: placed && (() => duplicate(desk)),
      a: () => desk.select(drawnRefs(desk.model)),
    }[letter];
  }
  if (key === 'Delete' || key === 'Backspace') return dropPoint || (placed && (() => remove(desk)));
  if (target instanceof HTMLCanvasElement) {
    const arrow = ARROWS[key];
    const stepM = (desk.stepM || 0.01) * (shiftKey ? 10 : 1);
    if (arrow) return placed && (() => desk.edit(moved(desk.model, desk.selection, arrow[0] * stepM, arrow[1] * stepM)));
    if (key === 'Enter') return canFinish(desk) && (() => finish(desk));
  }
  const tool = Object.keys(TOOLS).find((name) => TOOLS[name].key === letter);
  return tool !== undefined && (() => desk.use(tool));
}
