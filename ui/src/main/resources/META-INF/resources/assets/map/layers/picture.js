/** @import {Layer, Picture, Point} from '../types.js' */

/** @type {WeakMap<HTMLImageElement, HTMLCanvasElement>} */
const negatives = new WeakMap();
/** Tablets refuse larger canvases. */
const MAX_NEGATIVE_PX = 4096;

/**
 * @param {Picture} picture @param {HTMLImageElement} image
 * @returns {Point[]}
 */
export function cornersOf({ topLeft: [x, y], metresPerPixel, rotationRad }, { naturalWidth, naturalHeight }) {
  const [cos, sin] = [Math.cos(rotationRad) * metresPerPixel, Math.sin(rotationRad) * metresPerPixel];
  return [0, naturalWidth].flatMap((right) =>
    [0, naturalHeight].map((down) => /** @type {Point} */ ([x + right * cos + down * sin, y + right * sin - down * cos])),
  );
}

/**
 * The uploaded floor plan, like ink on the zones' colours. On a dark floor it is a negative.
 *
 * @type {Layer}
 */
export function drawPicture(pen, { plan: { picture }, image, view, palette }) {
  if (!picture || !image) return;
  const scale = picture.metresPerPixel * view.pxPerM;
  pen.translate(view.x(picture.topLeft[0]), view.y(picture.topLeft[1]));
  pen.rotate(-picture.rotationRad);
  pen.globalAlpha = 0.6;
  pen.globalCompositeOperation = palette.isDark ? 'screen' : 'multiply';
  // Anything less drops the thin lines of a large drawing.
  pen.imageSmoothingQuality = 'medium';
  const source = palette.isDark ? negativeOf(image) : image;
  pen.drawImage(source, 0, 0, image.naturalWidth * scale, image.naturalHeight * scale);
}

/** @param {HTMLImageElement} image */
function negativeOf(image) {
  let canvas = negatives.get(image);
  if (!canvas) {
    const scale = Math.min(1, MAX_NEGATIVE_PX / Math.max(image.naturalWidth, image.naturalHeight));
    const [width, height] = [Math.ceil(image.naturalWidth * scale), Math.ceil(image.naturalHeight * scale)];
    canvas = Object.assign(document.createElement('canvas'), { width, height });
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
    pen.fillStyle = '#fff';
    pen.fillRect(0, 0, width, height);
    pen.imageSmoothingQuality = 'medium';
    pen.drawImage(image, 0, 0, width, height);
    pen.globalCompositeOperation = 'difference';
    pen.fillRect(0, 0, width, height);
    negatives.set(image, canvas);
  }
  return canvas;
}
