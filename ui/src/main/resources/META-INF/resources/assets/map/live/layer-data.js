/** @import {Scene} from '../types.js' */
import { Places } from '../places.js';

/**
 * The part of the scene that a message about a layer makes.
 *
 * @param {string} feed
 * @param {any} data as the server's source of that layer writes it
 * @param {Scene['pallets']} pallets those on the map so far
 * @returns {Partial<Scene>}
 */
export function partOf(feed, data, pallets) {
  if (feed === 'loads') return { loads: new Map(Object.entries(data)) };
  if (feed === 'occupancy') {
    return { occupancy: new Map(data.map((/** @type {{zone: string}} */ held) => [held.zone, held])) };
  }
  if (feed !== 'pallets') return { overlay: data };
  if (data.all) return { pallets: { standing: new Places(data.all), slots: new Places(data.slots) } };
  pallets?.standing.change(data.come, 1);
  pallets?.standing.change(data.gone, -1);
  return { pallets };
}

/**
 * @param {string} feed
 * @returns {Partial<Scene>} what takes that layer off the map
 */
export const without = (feed) => ({ [feed.includes('.') ? 'overlay' : feed]: undefined });
