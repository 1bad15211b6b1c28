// The wall screen: `wall=1` in the address, and the attribute `wall` on the root for the styles.
const root = document.documentElement;
const isWall = () => root.hasAttribute('wall');

/** @type {WakeLockSentinel | undefined} */
let wakeLock;

/** @param {boolean} on */
export function showWall(on) {
  root.toggleAttribute('wall', on);
  history.replaceState(history.state, '', location.href);
  keepAwake();
}

/** Browsers offer this only over HTTPS or on localhost, and end it whenever the page is hidden. */
async function keepAwake() {
  try {
    await wakeLock?.release();
    wakeLock = isWall() ? await navigator.wakeLock?.request() : undefined;
  } catch {
    // The screen then follows its own power settings.
  }
}

/** @param {string | URL} address */
function withMode(address) {
  const url = new URL(address, document.baseURI);
  if (isWall() === url.searchParams.has('wall')) {
    return address;
  }
  if (isWall()) {
    url.searchParams.set('wall', '1');
  } else {
    url.searchParams.delete('wall');
  }
  return url;
}

// Pages write their own addresses and know nothing of the mode, which has to outlast a reload.
for (const method of /** @type {const} */ (['pushState', 'replaceState'])) {
  const write = history[method].bind(history);
  history[method] = (state, unused, address) => write(state, unused, address && withMode(address));
}

const followAddress = () => showWall(new URLSearchParams(location.search).has('wall'));
followAddress();
addEventListener('popstate', followAddress);
document.addEventListener('visibilitychange', keepAwake);
addEventListener('keydown', (event) => {
  if (event.key === 'Escape' && isWall() && !event.defaultPrevented) {
    showWall(false);
  }
});
