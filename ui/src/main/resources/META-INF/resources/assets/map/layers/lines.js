/** @import {Layer, Line} from '../types.js' */
import { label, tracePath, useFont } from '../shapes.js';

/** After Okabe and Ito's colours for the colour-blind, darker on a light floor. */
const ON_LIGHT = ['#0067a5', '#b84f00', '#007a59', '#a44a7e', '#8a6500', '#3d4757', '#5f4bc4'];
const ON_DARK = ['#56b4e9', '#ff9552', '#3fcfa4', '#e59ac4', '#f0e442', '#c9d2df', '#a99bff'];

export const MAX_LINES_LISTED = 7;

/** @param {Line[]} lines @param {{isDark: boolean}} palette */
export function coloursByLabel(lines, { isDark }) {
  const colours = isDark ? ON_DARK : ON_LIGHT;
  const labels = [...new Set(lines.map((line) => line.label))];
  return new Map(labels.map((name, index) => [name, colours[index % colours.length]]));
}

/**
 * Paths that darken where they repeat. Those that the legend has no room for are named at their ends.
 *
 * @type {Layer}
 */
export function drawLines(pen, { overlay, view, palette }) {
  const lines = overlay?.lines.filter((line) => line.points.length) ?? [];
  const colours = coloursByLabel(overlay?.lines ?? [], palette);
  pen.lineJoin = pen.lineCap = 'round';
  // Hairlines are many times quicker to draw, and a dense plot reads better with them.
  pen.lineWidth = lines.reduce((sum, line) => sum + line.points.length, 0) > 5000 ? 1 / devicePixelRatio : 2;
  pen.globalAlpha = 0.75;
  for (const line of lines) {
    pen.strokeStyle = colours.get(line.label) ?? palette.accent;
    tracePath(pen, view, line.points);
    pen.stroke();
  }
  pen.globalAlpha = 1;
  if (colours.size <= MAX_LINES_LISTED) return;
  useFont(pen, palette, 0.78);
  const height = 1.15 * palette.rem;
  for (const [name, [x, y]] of new Map(lines.map((line) => [line.label, line.points[line.points.length - 1]]))) {
    const plate = colours.get(name) ?? palette.accent;
    if (name) label(pen, name, { x: view.x(x), y: view.y(y) + height, height, plate, ink: palette.onAccent });
  }
}
