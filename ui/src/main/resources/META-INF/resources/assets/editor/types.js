/**
 * The site model as the REST API has it. Only what the editor knows is named here. Models are never changed in
 * place, and every edit copies the part that it changes, so other fields stay as they came.
 *
 * @typedef {{x: number, y: number}} Place
 * @typedef {Record<string, any>} Part
 * @typedef {{image: string, topLeft: Place, metresPerPixel: number, rotationRad: number}} FloorPlan
 * @typedef {'zones' | 'obstacles' | 'slots' | 'gates' | 'accessPoints' | 'forklifts' | 'shifts' | 'readers'} List
 * @typedef {Record<List, Part[]> & Part & {name: string, timeZone: string, outline: Place[], floorPlan: FloorPlan | null}} Model
 *
 * @typedef {{list: List | 'outline', index: number}} Ref one part of a model; the floor's outline counts as one
 * @typedef {{version: number, validFrom: string, actor: string}} Stamp
 * @typedef {{stamp: Stamp, model: Model}} Saved
 * @typedef {{pointer: string, detail: string}} Finding
 * @typedef {{faultCount: number, faults: Finding[], warningCount: number, warnings: Finding[]}} Review
 * @typedef {{site: string | null, user: string, texts: Record<string, string>, mapTexts: Record<string, string>,
 *   timeZones: string[], mayCreate: boolean}} Start
 */
export {};
