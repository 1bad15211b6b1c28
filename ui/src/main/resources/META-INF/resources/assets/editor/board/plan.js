/** @import {Plan, Point, Texts} from '../../map/types.js' */
/** @import {Model, Place} from '../types.js' */
import { format } from '../../map/texts.js';

/** @param {Place} place @returns {Point} */
export const pointOf = ({ x, y }) => [x, y];

/** A draft as the map's layers draw it. @param {Model} model @param {Texts} texts the map's @returns {Plan} */
export function planOf({ outline, zones, obstacles, gates, accessPoints, floorPlan }, texts) {
  /** @param {string} kind */
  const outlinesOf = (kind) => obstacles.filter((each) => each.kind === kind).map((each) => each.outline.map(pointOf));
  return {
    picture: floorPlan ? { ...floorPlan, address: `floor-plans/${floorPlan.image}`, topLeft: pointOf(floorPlan.topLeft) } : undefined,
    outline: outline.map(pointOf),
    zones: zones
      .filter((zone) => zone.outline.length)
      .map(({ id, name, kind, access, speedLimitMps, outline: corners }) => {
        const rules = [access && texts[`access.${access}`], speedLimitMps && format(texts.speedLimit, Math.round(speedLimitMps * 3.6))];
        return { id, name, kind, rule: rules.filter(Boolean).join(' · '), keepOut: !!access, outline: corners.map(pointOf) };
      }),
    racks: outlinesOf('RACK'),
    walls: outlinesOf('WALL'),
    gates: gates.map(({ id, position, headingRad, widthM }) => ({ id, at: pointOf(position), headingRad, widthM })),
    accessPoints: accessPoints.map((each) => pointOf(each.position)),
    forklifts: [],
  };
}
