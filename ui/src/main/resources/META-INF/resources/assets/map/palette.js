/** @typedef {ReturnType<typeof readPalette>} Palette */

/**
 * The theme's colours and text size, which a canvas cannot take from CSS by itself.
 *
 * @param {Element} element
 */
export function readPalette(element) {
  const style = getComputedStyle(element);
  /** @param {string} name */
  const colour = (name) => style.getPropertyValue(`--${name}`).trim();
  return {
    rem: parseFloat(getComputedStyle(document.documentElement).fontSize),
    isDark: style.colorScheme === 'dark',
    fontFamily: style.fontFamily,
    surface: colour('surface'),
    text: colour('text'),
    muted: colour('muted'),
    accent: colour('accent'),
    onAccent: colour('on-accent'),
    danger: colour('danger'),
    stale: colour('stale'),
    floor: colour('map-floor'),
    wall: colour('map-wall'),
    gate: colour('map-gate'),
    rack: colour('map-rack'),
    pallet: colour('map-pallet'),
    load: colour('map-load'),
    actions: { IN: colour('in'), OUT: colour('out'), UNCERTAIN: colour('doubt') },
    /** @type {Record<string, string | undefined>} */
    zones: { STORAGE: colour('map-storage'), STAGING: colour('map-staging'), DOCK: colour('map-dock') },
  };
}
