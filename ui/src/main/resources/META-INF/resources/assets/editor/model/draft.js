/** @import {Model, Saved} from '../types.js' */
import { same } from './merge.js';

const MOST_STEPS = 200;

/** A model being edited, with the saved version that it started from and the steps to undo. */
export class Draft {
  /** @type {Model[]} */
  #past = [];
  /** @type {Model[]} */
  #future = [];

  /** @param {Saved} base */
  constructor(base) {
    this.base = base;
    this.model = base.model;
  }

  get isDirty() {
    return !same(this.model, this.base.model);
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** The fields of the model that differ from the base, which are all that needs keeping. */
  get changes() {
    return Object.fromEntries(Object.entries(this.model).filter(([field, value]) => !same(value, this.base.model[field])));
  }

  /** @param {Model} model */
  change(model) {
    if (same(model, this.model)) return;
    this.#past = [...this.#past.slice(1 - MOST_STEPS), this.model];
    this.#future = [];
    this.model = model;
  }

  undo() {
    this.#step(this.#past, this.#future);
  }

  redo() {
    this.#step(this.#future, this.#past);
  }

  /** Goes on from somebody else's version. Earlier steps lack their changes, so undoing would drop those unseen. @param {Saved} base @param {Model} model */
  rebase(base, model) {
    this.base = base;
    this.model = model;
    this.#past = [];
    this.#future = [];
  }

  /** @param {Model[]} from @param {Model[]} to */
  #step(from, to) {
    const model = from.pop();
    if (!model) return;
    to.push(this.model);
    this.model = model;
  }
}
