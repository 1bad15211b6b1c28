/** @import {Desk} from '../desk.js' */
import { catchUp, discard, save } from '../actions/saving.js';
import { addPoint, canFinish, finish, TOOLS } from '../actions/tools.js';
import { place } from '../model/geometry.js';
import { t, when } from '../words.js';
import { button, choiceField, icon, iconButton, labelled, parseNumber } from './fields.js';
import { h } from './nodes.js';

const STEPS_M = [0, 0.01, 0.1, 0.5, 1];

/** @param {Desk} desk */
export function topBar(desk) {
  const { draft, busy } = desk;
  const dirty = draft.isDirty;
  const steps = STEPS_M.map((metres) => [String(metres), metres ? t('metres', metres) : t('snapOff')]);
  return h(
    'div.editor-top',
    {},
    iconButton('arrow-backward', t('undo'), () => desk.step('undo'), !draft.canUndo),
    iconButton('arrow-forward', t('redo'), () => desk.step('redo'), !draft.canRedo),
    choiceField('snap', String(desk.stepM), steps, (metres) => desk.set({ stepM: Number(metres) })),
    desk.start.mayCreate && h('a.link', { href: 'site-editor?new=1' }, t('newSite')),
    h('span.editor-state', { role: 'status', 'data-dirty': dirty }, t(dirty ? 'unsaved' : 'saved')),
    button(t('discard'), () => discard(desk), { disabled: !dirty || busy }),
    button(t('save'), () => save(desk), { look: 'primary', disabled: busy }),
  );
}

/** @param {Desk} desk */
export function toolBar(desk) {
  const buttons = Object.entries(TOOLS).map(
    ([name, { icon: face, key }]) =>
      face &&
      h(
        'button',
        { type: 'button', title: `${t(`tool.${name}`)} (${key?.toUpperCase()})`, 'aria-pressed': String(name === desk.tool), onclick: () => desk.use(name) },
        icon(face),
        t(`tool.${name}`),
      ),
  );
  return h('div.editor-tools', { role: 'group', 'aria-label': t('tools') }, buttons);
}

/** Says what the tool in hand wants, and takes its points typed. @param {Desk} desk */
export function promptBar(desk) {
  /** @param {SubmitEvent & {target: HTMLFormElement}} event */
  const onsubmit = (event) => {
    event.preventDefault();
    const inputs = [...event.target.querySelectorAll('input')];
    const wrong = inputs.find(({ value }) => Number.isNaN(parseNumber(value)));
    if (wrong) return desk.tell(t('notNumber', wrong.value), true);
    const [x, y] = inputs.map(({ value }) => parseNumber(value));
    event.target.reset();
    inputs[0].focus();
    return addPoint(desk, place(x, y));
  };
  const { points } = TOOLS[desk.tool];
  return h(
    'div.editor-prompt',
    {},
    h('p', { 'aria-live': 'polite' }, t(`prompt.${desk.tool}`)),
    points > 0 &&
      h(
        'form',
        { onsubmit },
        ['x', 'y'].map((axis) => labelled(axis, h('input', { required: true, autocomplete: 'off', 'aria-label': t('typed', axis) }))),
        h('button.plain', {}, t('addPoint')),
        points === Infinity && button(t('finish'), () => finish(desk), { look: 'primary', disabled: !canFinish(desk) }),
      ),
  );
}

/** @param {Desk} desk */
export function notices(desk) {
  const { notice, newer, draft } = desk;
  return h(
    'div.editor-notices',
    { 'aria-live': 'polite' },
    newer &&
      h('div.warning', {}, h('span', {}, t('newer', newer.actor, when(newer.validFrom, draft.base.model.timeZone))), button(t('review'), () => desk.attempt(() => catchUp(desk)))),
    notice && h(notice.bad ? 'div.fault' : 'div', {}, h('span', {}, notice.text), iconButton('close-small', t('dismiss'), () => desk.set({ notice: undefined }))),
  );
}
