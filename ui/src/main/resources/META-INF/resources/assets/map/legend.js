/** @import {Scene, Texts} from './types.js' */
import { element } from './dom.js';
import { coloursByLabel, MAX_LINES_LISTED } from './layers/lines.js';
import { fillsOf, rampOf, scaleOf } from './ramp.js';

const NUMBER = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/**
 * The key to what is on the map now.
 *
 * @param {Scene} scene
 * @param {boolean} withForklifts
 */
export function legendOf(scene, withForklifts) {
  const { overlay, occupancy, pallets, loads, texts, palette } = scene;
  const keys = [
    ...(withForklifts ? ['forklift', ...(loads ? ['loaded'] : []), 'DEGRADED', 'LOST', 'accuracy'] : []),
    ...(pallets ? ['pallet'] : []),
    'gate',
    'accessPoint',
  ];
  const named = [...coloursByLabel(overlay?.lines ?? [], palette)].filter(([name]) => name);
  const lines = named.map(([name, colour]) => {
    const key = element('span', 'line', name);
    key.style.setProperty('--line-colour', colour);
    return key;
  });
  const symbols = keys.map((key) => element('span', key, texts[key]));
  const parts = [element('div', 'map-symbols', ...(lines.length <= MAX_LINES_LISTED ? lines : []), ...symbols)];
  if (overlay?.heat) {
    const { legend, cells } = overlay.heat;
    parts.push(scale(texts, legend, rampOf(palette), cells.length ? scaleOf(cells) : undefined));
  } else if (occupancy) {
    parts.push(scale(texts, texts.occupancyLegend, fillsOf(palette), { top: 100, exceeded: false }));
  }
  return parts;
}

/**
 * @param {Texts} texts @param {string} title @param {string[]} colours
 * @param {{top: number, exceeded: boolean} | undefined} range
 */
function scale(texts, title, colours, range) {
  const box = element('div', 'map-scale', element('strong', '', title));
  if (!range) {
    box.append(element('div', '', texts.nothingToShow));
    return box;
  }
  const steps = colours.map((colour) => {
    const step = element('i', '');
    step.style.background = colour;
    return step;
  });
  const { top, exceeded } = range;
  const ticks = ['0', NUMBER.format(top / 2), NUMBER.format(top) + (exceeded ? '+' : '')];
  box.append(element('div', 'steps', ...steps), element('div', 'ticks', ...ticks.map((tick) => element('b', '', tick))));
  return box;
}
