/** @import {Gate, Layer, Scene} from '../types.js' */
import { label, useFont } from '../shapes.js';

/** @param {Gate} gate @param {Scene} scene */
export function halfWidthPx(gate, { view, palette }) {
  return Math.max(0.5 * palette.rem, (gate.widthM * view.pxPerM) / 2);
}

/**
 * A threshold between two posts, with the name on the outer side.
 *
 * @type {Layer}
 */
export function drawGates(pen, scene) {
  const { plan, view, palette } = scene;
  const post = 0.4 * palette.rem;
  useFont(pen, palette, 0.72);
  for (const gate of plan.gates) {
    const x = view.x(gate.at[0]);
    const y = view.y(gate.at[1]);
    const half = halfWidthPx(gate, scene);
    pen.save();
    pen.translate(x, y);
    pen.rotate(-gate.headingRad);
    pen.fillStyle = palette.actions.UNCERTAIN;
    pen.fillRect(-post / 3, -half, post / 1.5, 2 * half);
    pen.fillStyle = palette.text;
    pen.fillRect(-post / 2, -half - post, post, post);
    pen.fillRect(-post / 2, half, post, post);
    pen.restore();

    const height = 1.15 * palette.rem;
    label(pen, gate.id, {
      x: x - Math.cos(gate.headingRad) * (pen.measureText(gate.id).width / 2 + 0.8 * height),
      y: y + Math.sin(gate.headingRad) * height,
      height,
      plate: palette.surface,
      ink: palette.text,
    });
  }
}
