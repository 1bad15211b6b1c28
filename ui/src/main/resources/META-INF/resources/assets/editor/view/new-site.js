/** @import {Start} from '../types.js' */
import { ask, Refusal } from '../server.js';
import { t } from '../words.js';
import { hint, icon, labelled } from './fields.js';
import { h, render } from './nodes.js';

/** @param {string} name */
const idFor = (name) =>
  name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '').slice(0, 64);

/** Asks for the little that a site needs to exist, and opens it. @param {HTMLElement} host @param {Start} start */
export function showNewSite(host, { timeZones }) {
  const local = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const site = { name: '', id: '', timeZone: timeZones.includes(local) ? local : 'UTC' };
  let complaint = '';

  /** @param {keyof typeof site} name */
  const bound = (name) => ({
    name,
    value: site[name],
    required: true,
    autocomplete: 'off',
    oninput: (/** @type {{target: HTMLInputElement}} */ { target }) => {
      if (name === 'name' && site.id === idFor(site.name)) site.id = idFor(target.value);
      site[name] = target.value;
      show();
    },
  });

  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    try {
      await ask(site.id, 'create', { name: site.name.trim(), timeZone: site.timeZone });
      location.assign(`site-editor?site=${site.id}`);
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      complaint = failure.message;
      show();
    }
  }

  function show() {
    render(host, [
      h(
        'form.editor-new',
        { onsubmit },
        icon('factory'),
        h('h2', {}, t('newSite')),
        hint(t('new.help')),
        labelled(t('field.name'), h('input', { ...bound('name'), maxlength: 200 })),
        labelled(t('field.id'), h('input', { ...bound('id'), pattern: '[A-Za-z0-9][A-Za-z0-9_\\-]{0,63}', title: t('new.idHelp') })),
        hint(t('new.idHelp')),
        labelled(t('field.timeZone'), h('select', bound('timeZone'), timeZones.map((zone) => h('option', {}, zone)))),
        complaint && h('p.finding.fault', { role: 'alert' }, complaint),
        h('button.primary', {}, t('new.confirm')),
      ),
    ]);
  }
  show();
}
