/** @import {Scene} from '../../map/types.js' */
/** @import {Desk} from '../desk.js' */
/** @import {Model, Place} from '../types.js' */
import { drawAccessPoints } from '../../map/layers/access-points.js';
import { drawFloor, drawFloorEdge } from '../../map/layers/floor.js';
import { drawGates } from '../../map/layers/gates.js';
import { drawObstacles } from '../../map/layers/obstacles.js';
import { drawPicture } from '../../map/layers/picture.js';
import { drawScaleBar, roundLength } from '../../map/layers/scale-bar.js';
import { drawZoneNames, drawZones } from '../../map/layers/zones.js';
import { label, trace, tracePath, useFont } from '../../map/shapes.js';
import { TOOLS } from '../actions/tools.js';
import { ahead, distance, middleOf, rectangle } from '../model/geometry.js';
import { partAt, shapeOf } from '../model/parts.js';
import { findingsOf } from '../view/checks.js';
import { figure, t } from '../words.js';
import { handlesOf } from './handles.js';
import { pointOf } from './plan.js';

/**
 * @typedef {Scene & {desk: Desk, model: Model, cursor?: Place, box?: Place[]}} EditorScene `model` follows a drag
 * @typedef {(pen: CanvasRenderingContext2D, scene: EditorScene) => void} EditorLayer
 */

/** @type {EditorLayer} */
function drawGrid(pen, { view, palette }) {
  const stepM = roundLength(80 / view.pxPerM);
  const [left, top] = view.placeAt(0, 0);
  /** @param {number} x @param {number} y */
  const cross = (x, y) => {
    pen.rect(Math.round(x), 0, 1, view.height);
    pen.rect(0, Math.round(y), view.width, 1);
  };
  pen.fillStyle = palette.muted;
  pen.globalAlpha = 0.09;
  pen.beginPath();
  for (let line = 0; line * stepM * view.pxPerM < Math.max(view.width, view.height); line++) {
    cross(view.x((Math.ceil(left / stepM) + line) * stepM), view.y((Math.floor(top / stepM) - line) * stepM));
  }
  pen.fill();
  pen.globalAlpha = 0.25;
  pen.beginPath();
  cross(view.x(0), view.y(0));
  pen.fill();
}

/** @type {EditorLayer} */
function drawSlots(pen, { model, view, palette }) {
  const size = Math.max(1.5, 0.6 * view.pxPerM);
  useFont(pen, palette, 0.7);
  for (const { id, position } of model.slots) {
    const [x, y] = [view.x(position.x), view.y(position.y)];
    if (!view.shows(x, y, size)) continue;
    pen.fillStyle = palette.pallet;
    pen.fillRect(x - size / 2, y - size / 2, size, size);
    if (view.pxPerM > 3 * palette.rem) label(pen, id, { x, y, height: palette.rem, plate: palette.surface, ink: palette.text });
  }
}

/** Here they are things to click, so they do not shrink to dots. @type {EditorLayer} */
const drawLargeAccessPoints = (pen, scene) => drawAccessPoints(pen, scene, scene.view.isOverview ? 3 : 5);

/** An arrow through each gate shows which way is IN. @type {EditorLayer} */
function drawDirections(pen, { model, view, palette }) {
  if (view.isOverview) return;
  const reachM = (1.3 * palette.rem) / view.pxPerM;
  useFont(pen, palette, 0.65);
  pen.strokeStyle = pen.fillStyle = palette.actions.IN;
  pen.lineWidth = 2;
  for (const { position, headingRad } of model.gates) {
    const tip = ahead(position, headingRad, reachM);
    const [left, right] = [2.6, -2.6].map((turn) => ahead(tip, headingRad + turn, reachM / 2.5));
    tracePath(pen, view, [position, tip, left, tip, right].map(pointOf), 0);
    pen.stroke();
    const word = ahead(tip, headingRad, reachM / 2);
    pen.fillText(t('in'), view.x(word.x), view.y(word.y));
  }
}

/** @type {EditorLayer} */
function drawFindings(pen, { desk, model, view, palette }) {
  if (model !== desk.model) return;
  useFont(pen, palette, 0.7);
  for (const { ref, fault } of findingsOf(desk).reverse()) {
    const shape = ref ? shapeOf(partAt(model, ref)) : [];
    if (!shape.length) continue;
    const at = shape.length > 2 ? shape[0] : middleOf(shape);
    const look = { height: palette.rem, plate: fault ? palette.danger : palette.actions.UNCERTAIN, ink: palette.surface, minWidth: 0.4 * palette.rem };
    label(pen, '!', { x: view.x(at.x) + 0.85 * palette.rem, y: view.y(at.y) + 0.85 * palette.rem, ...look });
  }
}

/** @param {CanvasRenderingContext2D} pen @param {EditorScene} scene @param {Place[]} shape */
function highlight(pen, { view, palette }, shape, tint = 0.1) {
  pen.strokeStyle = pen.fillStyle = palette.accent;
  pen.lineWidth = 2;
  trace(pen, view, shape.length > 1 ? [shape.map(pointOf)] : []);
  if (shape.length === 1) pen.arc(view.x(shape[0].x), view.y(shape[0].y), Math.max(3, Math.min(0.7 * palette.rem, 0.6 * view.pxPerM)), 0, 2 * Math.PI);
  pen.stroke();
  pen.globalAlpha = tint;
  pen.fill();
  pen.globalAlpha = 1;
}

/** @param {CanvasRenderingContext2D} pen @param {EditorScene} scene @param {Place} at @param {number} radius */
function dot(pen, { view, palette }, at, radius) {
  pen.beginPath();
  pen.arc(view.x(at.x), view.y(at.y), radius, 0, 2 * Math.PI);
  pen.fillStyle = palette.surface;
  pen.strokeStyle = palette.accent;
  pen.lineWidth = radius / 2.5;
  pen.fill();
  pen.stroke();
}

/** @type {EditorLayer} */
function drawSelection(pen, scene) {
  const { desk, model, view, box } = scene;
  for (const ref of desk.selection) highlight(pen, scene, shapeOf(partAt(model, ref)), ref.list === 'outline' ? 0 : 0.1);
  for (const { at, isNew } of handlesOf(desk, model, view.pxPerM)) dot(pen, scene, at, isNew ? 3.5 : 5);
  if (box) highlight(pen, scene, box);
}

/** @type {EditorLayer} */
function drawSketch(pen, scene) {
  const { desk, cursor, view, palette } = scene;
  const tool = TOOLS[desk.tool];
  if (!tool.points) return;
  const places = cursor && desk.sketch.length < tool.points ? [...desk.sketch, cursor] : desk.sketch;
  const boxed = tool.boxed && places.length === 2;
  if (places.length > 1) highlight(pen, scene, boxed ? rectangle(places[0], places[1]) : places);
  places.forEach((at) => dot(pen, scene, at, 4));
  if (places.length < 2) return;
  const [a, b] = places.slice(-2);
  const text = boxed ? t('size', figure(Math.abs(b.x - a.x)), figure(Math.abs(b.y - a.y))) : t('metres', figure(distance(a, b)));
  useFont(pen, palette, 0.8);
  label(pen, text, { x: view.x(b.x), y: view.y(b.y) - 1.4 * palette.rem, height: 1.4 * palette.rem, plate: palette.accent, ink: palette.onAccent });
}

/** Redrawn when the model or the view changes. */
export const PLAN_LAYERS = [
  drawFloor, drawZones, drawPicture, drawGrid, drawFloorEdge, drawObstacles, drawSlots, drawZoneNames, drawLargeAccessPoints,
  drawGates, drawDirections, drawScaleBar,
];

/** Redrawn whenever the pointer moves. */
export const POINTER_LAYERS = [drawSelection, drawFindings, drawSketch];
