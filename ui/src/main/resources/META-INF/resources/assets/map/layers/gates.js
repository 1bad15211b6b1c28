/** @import {Gate, Layer, Scene} from '../types.js' */
import { label, useFont } from '../shapes.js';

/** @param {Gate} gate @param {Scene} scene */
export function halfWidthPx(gate, { view, palette }) {
  return Math.max(0.25 * palette.rem, (gate.widthM * view.pxPerM) / 2);
}

/**
 * A named threshold between two posts.
 *
 * @type {Layer}
 */
export function drawGates(pen, scene) {
  const { plan, view, palette } = scene;
  const post = (view.isOverview ? 0.2 : 0.4) * palette.rem;
  for (const gate of plan.gates) {
    const x = view.x(gate.at[0]);
    const y = view.y(gate.at[1]);
    const half = halfWidthPx(gate, scene);
    pen.save();
    pen.translate(x, y);
    pen.rotate(-gate.headingRad);
    pen.fillStyle = palette.gate;
    pen.fillRect(-post / 3, -half, post / 1.5, 2 * half);
    pen.fillStyle = palette.text;
    pen.fillRect(-post / 2, -half - post, post, post);
    pen.fillRect(-post / 2, half, post, post);
    pen.restore();
    if (!view.isOverview) nameGate(pen, scene, gate, { text: gate.id, plate: palette.surface, ink: palette.text });
  }
}

/**
 * Writes beside the doorway, clear of its flash and of the forklifts that pass.
 *
 * @param {CanvasRenderingContext2D} pen @param {Scene} scene @param {Gate} gate
 * @param {{text: string, plate: string, ink: string}} look
 */
export function nameGate(pen, scene, gate, { text, plate, ink }) {
  const { view, palette } = scene;
  useFont(pen, palette, 0.8);
  const clearPx = Math.max(halfWidthPx(gate, scene), 0.6 * palette.rem) + palette.rem;
  label(pen, text, {
    x: view.x(gate.at[0]) + Math.sin(gate.headingRad) * (clearPx + pen.measureText(text).width / 2),
    y: view.y(gate.at[1]) + Math.cos(gate.headingRad) * (clearPx + 0.2 * palette.rem),
    height: 1.25 * palette.rem,
    plate,
    ink,
  });
}
