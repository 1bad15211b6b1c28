/** @import {Desk} from '../desk.js' */
/** @import {FloorPlan, Part} from '../types.js' */
/** @import {Child} from './nodes.js' */
import { exportSite, importSite, uploadPlan } from '../actions/files.js';
import { listVersions, restore } from '../actions/saving.js';
import { added } from '../model/edits.js';
import { idMaker } from '../model/parts.js';
import { t, when } from '../words.js';
import { checks } from './checks.js';
import { button, choiceField, fileButton, hint, iconButton, input, numberField, row, section, textField } from './fields.js';
import { h } from './nodes.js';
import { forkliftList, partsList } from './parts-list.js';
import { selectionForm } from './selection.js';

/** @param {Desk} desk */
function planTab(desk) {
  const plan = desk.model.floorPlan;
  const upload = fileButton(t(plan ? 'plan.replace' : 'plan.upload'), 'image/png,image/jpeg', (file) => desk.attempt(() => uploadPlan(desk, file)));
  if (!plan) return [hint(t('plan.help')), row(upload)];
  /** @param {Partial<FloorPlan>} fields */
  const put = (fields) => desk.edit({ ...desk.model, floorPlan: { ...plan, ...fields } });
  return [
    row(upload, button(t('plan.remove'), () => desk.edit({ ...desk.model, floorPlan: null }))),
    section(
      t('plan.fit'),
      hint(t('plan.fitHelp')),
      row(button(t('tool.scale'), () => desk.use('scale')), button(t('tool.origin'), () => desk.use('origin'))),
      row(
        numberField('metresPerPixel', plan.metresPerPixel, (metresPerPixel) => put({ metresPerPixel }), { digits: 6 }),
        numberField('rotationRad', (plan.rotationRad * 180) / Math.PI, (degrees) => put({ rotationRad: (degrees * Math.PI) / 180 }), { digits: 2 }),
      ),
      row(
        numberField('left', plan.topLeft.x, (x) => put({ topLeft: { ...plan.topLeft, x } })),
        numberField('top', plan.topLeft.y, (y) => put({ topLeft: { ...plan.topLeft, y } })),
      ),
    ),
  ];
}

/** @param {Desk} desk */
function shifts(desk) {
  const all = desk.model.shifts;
  /** @param {Part} shift @param {Part[]} instead */
  const replace = (shift, ...instead) => desk.edit({ ...desk.model, shifts: all.flatMap((each) => (each === shift ? instead : [each])) });
  const rows = all.map((shift, index) =>
    h(
      'div.shift',
      {},
      input(`name${index}`, shift.name, (name) => replace(shift, { ...shift, name }), { 'aria-label': t('shift.name', index + 1) }),
      input(`start${index}`, shift.start, (start) => replace(shift, { ...shift, start: start.padStart(5, '0') }), { 'aria-label': t('shift.start', index + 1) }),
      iconButton('close-small', t('shift.remove', index + 1), () => replace(shift)),
    ),
  );
  const start = ['06:00', '14:00', '22:00', '10:00', '18:00'].find((time) => all.every((each) => each.start !== time)) ?? '00:00';
  const add = () => desk.edit(added(desk.model, 'shifts', [{ name: idMaker(all, `${t('shift.new')} `)(), start }]));
  return section(t('all.shifts'), hint(t(all.length ? 'shift.help' : 'shift.usual')), rows, row(button(t('shift.add'), add)));
}

/** @param {Desk} desk */
const siteTab = (desk) => [
  textField('name', desk.model.name, (name) => desk.edit({ ...desk.model, name })),
  choiceField('timeZone', desk.model.timeZone, desk.start.timeZones.map((zone) => [zone, zone]), (timeZone) => desk.edit({ ...desk.model, timeZone })),
  shifts(desk),
  section(
    t('file.title'),
    hint(t('file.help')),
    row(
      button(t('file.export'), () => desk.attempt(() => exportSite(desk))),
      fileButton(t('file.import'), '.zip,.json', (file) => desk.attempt(() => importSite(desk, file))),
    ),
  ),
];

/** @param {Desk} desk */
function versionsTab(desk) {
  const items = desk.versions.map((stamp, index) =>
    h(
      'li',
      { key: stamp.version },
      h('span', {}, h('strong', {}, when(stamp.validFrom, desk.draft.base.model.timeZone)), h('small', {}, stamp.actor)),
      index ? button(t('restore.open'), () => desk.attempt(() => restore(desk, stamp))) : h('span.badge.sound', {}, t('inForce')),
    ),
  );
  return [hint(t('versions.help')), h('ol.editor-versions', {}, items)];
}

/** @type {Record<string, (desk: Desk) => Child[]>} */
const TABS = {
  layout: (desk) => (desk.selection.length ? [selectionForm(desk)] : partsList(desk)),
  plan: planTab,
  forklifts: (desk) => (desk.selection.length ? [selectionForm(desk)] : forkliftList(desk)),
  site: siteTab,
  versions: versionsTab,
};

/** @param {Desk} desk */
export function panel(desk) {
  /** @param {string} tab */
  const open = (tab) => {
    desk.set({ tab, selection: [] });
    if (tab === 'versions') desk.attempt(() => listVersions(desk));
  };
  const tabs = Object.keys(TABS).map((tab) => h('button', { type: 'button', 'aria-pressed': String(tab === desk.tab), onclick: () => open(tab) }, t(`tab.${tab}`)));
  return h(
    'aside.editor-panel',
    { 'aria-label': t('panel') },
    h('div.editor-tabs', {}, tabs),
    h('div.editor-tab', { key: `${desk.tab}/${desk.selection.length > 0}`, tabindex: '0' }, TABS[desk.tab](desk)),
    checks(desk),
  );
}
