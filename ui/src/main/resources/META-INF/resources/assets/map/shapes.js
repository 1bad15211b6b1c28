/** @import {Point} from './types.js' */
/** @import {Palette} from './palette.js' */
/** @import {Viewport} from './viewport.js' */

/**
 * Starts a path of closed outlines, given in metres.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Point[][]} outlines
 */
export function trace(pen, view, outlines) {
  pen.beginPath();
  for (const outline of outlines) {
    outline.forEach(([x, y], index) => pen[index ? 'lineTo' : 'moveTo'](view.x(x), view.y(y)));
    pen.closePath();
  }
}

/** @param {CanvasRenderingContext2D} pen @param {Palette} palette @param {number} sizeRem */
export function useFont(pen, palette, sizeRem) {
  pen.font = `600 ${sizeRem * palette.rem}px ${palette.fontFamily}`;
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
}

/**
 * Text on a rounded plate, centred on a pixel, in the pen's font.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {string} text
 * @param {{x: number, y: number, height: number, plate: string, ink: string, minWidth?: number}} look
 */
export function label(pen, text, { x, y, height, plate, ink, minWidth = 0 }) {
  const width = Math.max(minWidth, pen.measureText(text).width) + 0.6 * height;
  pen.beginPath();
  pen.roundRect(x - width / 2, y - height / 2, width, height, height / 4);
  pen.fillStyle = plate;
  pen.fill();
  pen.fillStyle = ink;
  pen.fillText(text, x, y + 0.04 * height);
}

/**
 * Starts an open path, given in metres, without the points that add nothing at this zoom.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {Viewport} view
 * @param {Point[]} points
 */
export function tracePath(pen, view, points, minStepPx = 1.5) {
  let [lastX, lastY] = [Infinity, Infinity];
  pen.beginPath();
  for (let index = 0; index < points.length; index++) {
    const x = view.x(points[index][0]);
    const y = view.y(points[index][1]);
    if (Math.abs(x - lastX) + Math.abs(y - lastY) < minStepPx && index < points.length - 1) continue;
    pen.lineTo(x, y);
    lastX = x;
    lastY = y;
  }
}
