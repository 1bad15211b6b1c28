import { drawAccessPoints } from './access-points.js';
import { drawFloor, drawFloorEdge } from './floor.js';
import { drawAccuracy, drawForkliftNames, drawForklifts } from './forklifts.js';
import { drawFlashes } from './gate-flashes.js';
import { drawGates } from './gates.js';
import { drawHeat } from './heat.js';
import { drawLines } from './lines.js';
import { drawObstacles } from './obstacles.js';
import { drawPin } from './pin.js';
import { drawScaleBar } from './scale-bar.js';
import { drawZoneNames, drawZones } from './zones.js';

/** Drawn only when the plan, the view or the theme changes. From the bottom up. */
export const STILL_LAYERS = [
  drawFloor,
  drawZones,
  drawHeat,
  drawFloorEdge,
  drawObstacles,
  drawLines,
  drawAccessPoints,
  drawZoneNames,
  drawGates,
  drawScaleBar,
];

/** Drawn on every frame while something moves. */
export const MOVING_LAYERS = [drawAccuracy, drawFlashes, drawForklifts, drawPin, drawForkliftNames];
