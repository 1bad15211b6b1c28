/**
 * What the server sends, in metres and radians with x east and y north.
 *
 * @typedef {[x: number, y: number]} Point
 * @typedef {{id: string, name: string, kind: string, rule: string, keepOut: boolean, outline: Point[]}} Zone
 * @typedef {{id: string, at: Point, headingRad: number, widthM: number}} Gate
 * @typedef {{id: string, lengthM: number, widthM: number}} ForkliftSize
 * @typedef {{address: string, topLeft: Point, metresPerPixel: number, rotationRad: number}} Picture
 *
 * @typedef {object} Plan
 * @property {Picture} [picture]
 * @property {Point[]} outline
 * @property {Zone[]} zones
 * @property {Point[][]} racks
 * @property {Point[][]} walls
 * @property {Gate[]} gates
 * @property {Point[]} accessPoints
 * @property {ForkliftSize[]} forklifts
 *
 * @typedef {[id: string, x: number, y: number, accuracyM: number, headingRad: number | null,
 *   ageS: number, state: TrackState]} PositionRow
 * @typedef {'GOOD' | 'DEGRADED' | 'LOST'} TrackState
 * @typedef {'IN' | 'OUT' | 'UNCERTAIN'} Action
 * @typedef {{positions: PositionRow[], crossings: [gate: string, action: Action][]}} Changes
 * @typedef {Record<string, string>} Texts
 *
 * @typedef {object} Pin one pallet's place
 * @property {string} name
 * @property {{x: number, y: number, accuracyM: number}} [spot]
 * @property {string | null} forklift
 * @property {Point[]} zone its outline
 * @property {Point[]} runnersUp the other slots that it may be in
 *
 * @typedef {{cellM: number, legend: string, cells: [x: number, y: number, value: number][]}} Heat
 * @typedef {{label: string, points: Point[]}} Line
 * @typedef {{id: string, x: number, y: number, label: string}} Mark
 * @typedef {{heat?: Heat, lines: Line[], marks: Mark[]}} Overlay
 * @typedef {{pallets: number, capacity: number, room: number}} ZoneOccupancy
 * @typedef {{key: string, shape: Point[], forklift: string | null, reveal: boolean}} Selection
 */

/**
 * What a layer draws from. Layers draw in CSS pixels.
 *
 * @typedef {object} Scene
 * @property {Plan} plan
 * @property {import('./fleet.js').Marker[]} forklifts
 * @property {Map<string, {action: Action, sinceS: number}>} flashes by gate
 * @property {import('./viewport.js').Viewport} view
 * @property {import('./palette.js').Palette} palette
 * @property {Texts} texts
 * @property {Pin} [pin]
 * @property {Overlay} [overlay]
 * @property {HTMLImageElement} [image] the plan's picture, once it has loaded
 * @property {Record<'standing' | 'slots', import('./places.js').Places>} [pallets]
 * @property {Map<string, ZoneOccupancy>} [occupancy] by zone
 * @property {Selection | null} [selection]
 * @property {boolean} [trails]
 * @property {Map<string, number>} [loads] how many pallets each forklift carries
 * @property {boolean} [offline] whether a live map has lost the server
 * @property {number} nowS the page's own clock
 *
 * @typedef {(pen: CanvasRenderingContext2D, scene: Scene) => void} Layer
 */

export {};
