/** @import {Layer} from '../types.js' */
import { useFont } from '../shapes.js';
import { halfWidthPx, nameGate } from './gates.js';

export const FLASH_S = 4;

/**
 * After a crossing, a disc over the gate with an arrow in the direction of travel and its word.
 *
 * @type {Layer}
 */
export function drawFlashes(pen, scene) {
  const { plan, flashes, view, palette, texts, nowS } = scene;
  for (const gate of plan.gates) {
    const flash = flashes.get(gate.id);
    if (!flash) continue;
    const elapsedS = nowS - flash.sinceS;
    const colour = palette.actions[flash.action];
    const opacity = Math.min(1, FLASH_S - elapsedS);
    const radius = 0.95 * palette.rem;
    pen.save();
    pen.translate(view.x(gate.at[0]), view.y(gate.at[1]));
    pen.fillStyle = colour;
    pen.globalAlpha = 0.2 * opacity;
    disc(pen, Math.max(radius, halfWidthPx(gate, scene)) + radius * Math.min(1, 2 * elapsedS));
    pen.globalAlpha = opacity;
    disc(pen, radius);
    pen.fillStyle = pen.strokeStyle = palette.surface;
    if (flash.action === 'UNCERTAIN') {
      useFont(pen, palette, 1.3);
      pen.fillText('?', 0, 1);
    } else {
      pen.rotate((flash.action === 'OUT' ? Math.PI : 0) - gate.headingRad);
      arrow(pen, 0.55 * radius);
    }
    pen.restore();
    nameGate(pen, scene, gate, { text: `${gate.id} ${texts[flash.action]}`, plate: colour, ink: palette.surface });
  }
}

/** @param {CanvasRenderingContext2D} pen @param {number} radius */
function disc(pen, radius) {
  pen.beginPath();
  pen.arc(0, 0, radius, 0, 2 * Math.PI);
  pen.fill();
}

/** @param {CanvasRenderingContext2D} pen @param {number} half */
function arrow(pen, half) {
  pen.lineWidth = half / 3;
  pen.lineCap = pen.lineJoin = 'round';
  pen.beginPath();
  pen.moveTo(-half, 0);
  pen.lineTo(half, 0);
  pen.moveTo(0.2 * half, -0.8 * half);
  pen.lineTo(half, 0);
  pen.lineTo(0.2 * half, 0.8 * half);
  pen.stroke();
}
