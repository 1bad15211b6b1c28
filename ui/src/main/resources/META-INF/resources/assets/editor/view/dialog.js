/** @import {Child} from './nodes.js' */
import { t } from '../words.js';
import { labelled, parseNumber } from './fields.js';
import { h, render } from './nodes.js';

/**
 * Asks a question over the editor. The answer holds each named control's value, and in `choice` the key of the
 * button that was pressed; there is none after Cancel.
 *
 * @param {string} title @param {Child[]} content @param {string[]} choices text keys, the likeliest first
 * @returns {Promise<Record<string, string> | undefined>}
 */
export function askUser(title, content, choices) {
  const dialog = document.createElement('dialog');
  dialog.setAttribute('aria-label', title);
  const buttons = choices.map((key, index) => h(index ? 'button.plain' : 'button.primary', { value: key }, t(key)));
  const cancel = h('button.plain', { type: 'button', onclick: () => dialog.close() }, t(choices.length ? 'cancel' : 'close'));
  render(dialog, [h('form', { method: 'dialog' }, h('h2', {}, title), content, h('footer', {}, buttons, cancel))]);
  document.querySelector('forktrail-editor')?.after(dialog);
  dialog.className = 'editor-dialog';
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      const values = Object.fromEntries(new FormData(dialog.querySelector('form') ?? undefined));
      dialog.remove();
      resolve(dialog.returnValue ? { .../** @type {Record<string, string>} */ (values), choice: dialog.returnValue } : undefined);
    });
  });
}

/** @param {string} name @param {number | string} value @param {{least: number, most: number, whole?: boolean}} limits */
export function numberQuestion(name, value, { least, most, whole = false }) {
  /** @param {Event & {target: HTMLInputElement}} event */
  const oninput = ({ target }) => {
    const number = parseNumber(target.value);
    const fits = number >= least && number <= most && (!whole || Number.isInteger(number));
    target.setCustomValidity(fits ? '' : t(whole ? 'wholeBetween' : 'numberBetween', least, most));
  };
  return labelled(t(`field.${name}`), h('input', { name, value: String(value), oninput, required: true, autocomplete: 'off' }));
}

/** @param {string} name @param {string[][]} options value and text */
export const choiceQuestion = (name, options) =>
  labelled(t(`field.${name}`), h('select', { name }, options.map(([value, text]) => h('option', { value }, text))));

/** @param {string[]} lines @param {number} total */
export function shortList(lines, total = lines.length, most = 8) {
  const items = [...lines.slice(0, most), ...(total > most ? [t('more', total - most)] : [])];
  return h('ul', {}, items.map((line) => h('li', {}, line)));
}
