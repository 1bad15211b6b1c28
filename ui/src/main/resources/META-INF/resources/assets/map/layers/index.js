import { drawAccessPoints } from './access-points.js';
import { drawFloor, drawFloorEdge } from './floor.js';
import { drawForkliftNames } from './forklift-names.js';
import { drawAccuracy, drawForklifts } from './forklifts.js';
import { drawFlashes } from './gate-flashes.js';
import { drawGates } from './gates.js';
import { drawHeat } from './heat.js';
import { drawLines } from './lines.js';
import { drawObstacles } from './obstacles.js';
import { drawOccupancy } from './occupancy.js';
import { drawPallets } from './pallets.js';
import { drawPicture } from './picture.js';
import { drawPin } from './pin.js';
import { drawScaleBar } from './scale-bar.js';
import { drawChosenArea, drawChosenSpot } from './selection.js';
import { drawTrails } from './trails.js';
import { drawZoneNames, drawZones } from './zones.js';

/** Drawn only when the plan, a layer's data, the view or the theme changes. From the bottom up. */
export const STILL_LAYERS = [
  drawFloor,
  drawZones,
  drawOccupancy,
  drawPicture,
  drawHeat,
  drawFloorEdge,
  drawObstacles,
  drawPallets,
  drawLines,
  drawChosenArea,
  drawAccessPoints,
  drawZoneNames,
  drawGates,
  drawScaleBar,
];

/** Drawn on every frame while something moves. */
export const MOVING_LAYERS = [
  drawTrails,
  drawAccuracy,
  drawFlashes,
  drawChosenSpot,
  drawForklifts,
  drawPin,
  drawForkliftNames,
];
