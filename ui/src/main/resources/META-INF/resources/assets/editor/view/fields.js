/** @import {Child} from './nodes.js' */
import { figure, t } from '../words.js';
import { h } from './nodes.js';

/** @param {string} name of a Vaadin icon */
export const icon = (name) => h('vaadin-icon', { icon: `vaadin:${name}`, 'aria-hidden': 'true' });

/** @param {string} text @param {() => unknown} action @param {{look?: string, disabled?: boolean}} [options] */
export const button = (text, action, { look = 'plain', disabled = false } = {}) =>
  h(`button.${look}`, { type: 'button', key: text, disabled, onclick: () => void action() }, text);

/** @param {string} name @param {string} text @param {() => unknown} action */
export const iconButton = (name, text, action, disabled = false) =>
  h('button.icon', { type: 'button', title: text, 'aria-label': text, disabled, onclick: () => void action() }, icon(name));

/** @param {string} text @param {string} accept @param {(file: File) => unknown} action */
export function fileButton(text, accept, action) {
  /** @param {Event & {target: HTMLInputElement}} event */
  const onchange = ({ target }) => {
    const file = target.files?.[0];
    if (file) action(file);
    target.value = '';
  };
  return h('label.file', { key: text }, text, h('input', { type: 'file', accept, onchange }));
}

/** Takes a decimal comma too; NaN for anything but a number. @param {string} text */
export function parseNumber(text) {
  const plain = text.trim().replace(',', '.').replace('\u2212', '-');
  return /^[-+]?(\d{1,9}\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}

/** @param {string} label @param {Child} control */
export const labelled = (label, control) => h('label.field', { key: label }, h('span', {}, label), control);

/**
 * @param {string} name what a finding's pointer calls it
 * @param {string} value
 * @param {(text: string) => string | void} commit may answer with a complaint
 * @param {Record<string, unknown>} [props]
 */
export function input(name, value, commit, props = {}) {
  /** @param {Event & {target: HTMLInputElement}} event */
  const onchange = ({ target }) => {
    const complaint = commit(target.value.trim());
    if (!complaint) return;
    target.value = value;
    target.dispatchEvent(new CustomEvent('editor-complaint', { detail: complaint, bubbles: true }));
  };
  return h('input', { name, value, onchange, autocomplete: 'off', spellcheck: 'false', ...props });
}

/** @param {string} name @param {string} value @param {(text: string) => string | void} commit @param {Record<string, unknown>} [props] */
export const textField = (name, value, commit, props) => labelled(t(`field.${name}`), input(name, value, commit, props));

/**
 * @param {string} name @param {number | null | undefined} value
 * @param {(value: number) => void} commit
 * @param {{clear?: () => void, digits?: number, label?: string}} [options] with `clear`, it may be left empty
 */
export function numberInput(name, value, commit, { clear, digits = 3, label } = {}) {
  /** @param {string} text */
  const read = (text) => {
    if (!text && clear) return clear();
    const number = parseNumber(text);
    if (Number.isNaN(number)) return t('notNumber', text);
    return digits || Number.isInteger(number) ? commit(number) : t('notWhole', text);
  };
  return input(name, typeof value === 'number' ? figure(value, digits) : '', read, { 'aria-label': label });
}

/** @type {typeof numberInput} */
export const numberField = (name, value, commit, options) => labelled(t(`field.${name}`), numberInput(name, value, commit, options));

/** @param {string} name @param {string} value @param {string[][]} options value and text @param {(value: string) => void} commit */
export function choiceField(name, value, options, commit, label = t(`field.${name}`)) {
  const all = options.some(([each]) => each === value) ? options : [[value, value || t('choose')], ...options];
  /** @param {Event & {target: HTMLSelectElement}} event */
  const onchange = ({ target }) => commit(target.value);
  const select = h('select', { name, value, onchange, 'aria-label': label }, all.map(([each, text]) => h('option', { value: each }, text)));
  return labelled(label, select);
}

/** @param {...(Child | Child[])} children */
export const row = (...children) => h('div.row', {}, ...children);

/** @param {string} text */
export const hint = (text) => h('p.hint', {}, text);

/** @param {string} title @param {...(Child | Child[])} children */
export const section = (title, ...children) => h('section', { key: title }, h('h3', {}, title), ...children);
