// Tells the server that the page is in use, which keeps its sign-in from ending as idle.
const INTERVAL_MS = 30_000;

let toldAt = -Infinity;
const isWall = () => document.documentElement.hasAttribute('wall');

function tell() {
  toldAt = performance.now();
  fetch(isWall() ? '/activity?wall' : '/activity', { method: 'POST' }).catch(() => {
    // The connection's banner reports a server that is away.
  });
}

for (const input of ['pointerdown', 'pointermove', 'keydown', 'wheel']) {
  addEventListener(input, () => performance.now() - toldAt > INTERVAL_MS && tell(), { capture: true, passive: true });
}
setInterval(() => isWall() && tell(), INTERVAL_MS);
tell();
