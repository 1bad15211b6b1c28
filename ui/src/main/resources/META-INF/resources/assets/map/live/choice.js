/** @typedef {{x: number, y: number, spanM: number}} View its middle, and the metres along its shorter side */

export const LAYERS = ['trails', 'pallets', 'occupancy', 'traffic', 'risk'];
export const PERIODS = ['hour', 'day', 'week', 'month'];
/** Each of these colours the floor, so one shows at a time. */
export const SHADINGS = ['occupancy', 'traffic', 'risk'];
const TIMED = ['traffic', 'risk'];
const USUAL = { layers: 'trails', period: 'day' };
/** Unlike a comma, it needs no escape in an address or in the cookie that keeps one during sign-in. */
const SEPARATOR = '_';
const MAX_COORDINATE_M = 1e7;

/** What a user has chosen on the live map, as the address keeps it. */
export class Choice {
  /** @type {Set<string>} */
  layers = new Set();
  /** @type {View | undefined} absent while the whole site is fitted */
  view;

  /** @param {URLSearchParams} query whatever cannot be read there is left out */
  constructor(query) {
    for (const layer of (query.get('layers') ?? USUAL.layers).split(SEPARATOR)) {
      if (LAYERS.includes(layer) && !this.layers.has(layer)) this.toggle(layer);
    }
    this.period = PERIODS.find((period) => period === query.get('period')) ?? USUAL.period;
    this.selected = query.get('select') ?? '';
    const [x, y, spanM] = (query.get('view') ?? '').split(SEPARATOR).map(parseFloat);
    if ([x, y, spanM].every((metres) => Math.abs(metres) < MAX_COORDINATE_M) && spanM > 0) this.view = { x, y, spanM };
  }

  get hasPeriod() {
    return TIMED.some((layer) => this.layers.has(layer));
  }

  /** The names of the layers that the server must send. */
  get feeds() {
    const chosen = LAYERS.filter((layer) => layer !== 'trails' && this.layers.has(layer));
    return ['loads', ...chosen.map((layer) => (TIMED.includes(layer) ? `${layer}.${this.period}` : layer))];
  }

  /** @param {string} layer */
  toggle(layer) {
    if (this.layers.delete(layer)) return;
    if (SHADINGS.includes(layer)) SHADINGS.forEach((other) => this.layers.delete(other));
    this.layers.add(layer);
  }

  /** @param {URLSearchParams} query keeps its other parameters */
  writeTo(query) {
    /** @param {string} name @param {string} value */
    const put = (name, value, usual = '') => (value === usual ? query.delete(name) : query.set(name, value));
    const { view } = this;
    put('layers', LAYERS.filter((layer) => this.layers.has(layer)).join(SEPARATOR), USUAL.layers);
    put('period', this.period, USUAL.period);
    put('view', view ? [view.x, view.y, view.spanM].map((metres) => metres.toFixed(1)).join(SEPARATOR) : '');
    put('select', this.selected);
  }
}
