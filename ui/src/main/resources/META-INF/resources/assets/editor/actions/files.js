/** @import {Desk} from '../desk.js' */
/** @import {Part} from '../types.js' */
import { place } from '../model/geometry.js';
import { Refusal } from '../server.js';
import { askUser, shortList } from '../view/dialog.js';
import { h } from '../view/nodes.js';
import { t } from '../words.js';
import { offer } from './saving.js';

/** Until its scale is set, a picture is as wide as a middling hall. */
const FIRST_WIDTH_M = 80;

/** @param {File} file @param {number} mostMb */
function checkSize(file, mostMb) {
  if (file.size > mostMb * 2 ** 20) throw new Refusal(t('tooLarge', file.name, mostMb), 413);
}

/** A first picture stands with its lower left corner on the origin; a later one takes the place of the last. @param {Desk} desk @param {File} file */
export async function uploadPlan(desk, file) {
  checkSize(file, 20);
  const { image, widthPx, heightPx } = await desk.ask('picture', file);
  const metresPerPixel = Math.min(1, FIRST_WIDTH_M / widthPx);
  const last = desk.model.floorPlan;
  desk.edit({ ...desk.model, floorPlan: { metresPerPixel, topLeft: place(0, heightPx * metresPerPixel), rotationRad: 0, ...last, image } });
  if (last) return desk.tell(t('plan.replaced'));
  desk.tab = 'plan';
  desk.use('scale');
  desk.refresh('fit');
}

/** @param {Desk} desk */
export async function exportSite(desk) {
  const href = URL.createObjectURL(await desk.ask('export', desk.model));
  Object.assign(document.createElement('a'), { href, download: `${desk.site}-site.zip` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {Desk} desk @param {File} file */
export async function importSite(desk, file) {
  checkSize(file, 32);
  await offer(desk, await desk.ask('import', file), t('import.title', file.name), 'import.confirm');
}

/** @param {Desk} desk @param {File} file @param {string} [decimal] @returns {Promise<void>} */
export async function importAccessPoints(desk, file, decimal) {
  checkSize(file, 20);
  const { report, accessPoints } = await desk.ask('access-points', { file: await base64Of(file), known: desk.model.accessPoints, decimal });
  const title = t('import.title', file.name);
  if (report.errorCount) {
    /** @type {string[]} */
    const lines = report.errors.map((/** @type {Part} */ { line, column, value, cause }) =>
      line ? t('import.fault', line, [report.source?.columns[column] ?? column, value && `“${value}”`].filter(Boolean).join(' '), cause) : cause,
    );
    const marks = lines.some((line) => line.includes('set decimal to')) ? ['import.POINT', 'import.COMMA'] : [];
    const answer = await askUser(title, [h('p', {}, t('import.refused')), shortList(lines, report.errorCount)], marks);
    return answer && importAccessPoints(desk, file, answer.choice.split('.')[1]);
  }
  const { ignoredColumns, notes } = report.source;
  const content = [
    h('p', {}, t('import.counts', report.created, report.changed, report.unchanged)),
    shortList(accessPoints.map((/** @type {Part} */ each) => t('import.row', each.bssid, each.position.x, each.position.y, each.heightM))),
    h('p.hint', {}, [...notes, ...(ignoredColumns.length ? [t('import.ignored', ignoredColumns.join(', '))] : [])].join('. ')),
  ];
  if (!(await askUser(title, content, ['import.confirm']))) return;
  /** @type {Map<string, Part>} */
  const fresh = new Map(accessPoints.map((/** @type {Part} */ each) => [each.bssid, each]));
  const updated = desk.model.accessPoints.map((each) => {
    const { position, heightM } = fresh.get(each.bssid) ?? each;
    fresh.delete(each.bssid);
    return { ...each, position, heightM };
  });
  desk.edit({ ...desk.model, accessPoints: [...updated, ...fresh.values()] });
  desk.refresh('fit');
  desk.tell(t('offer.taken'));
}

/** @param {File} file @returns {Promise<string>} */
function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '');
    reader.onerror = () => reject(new Refusal(t('unreadable', file.name), 0));
    reader.readAsDataURL(file);
  });
}
