// The parts of the shell that work in the browser alone.
import './clock.js';
import './connection.js';
import './themes.js';
import { showWall } from './wall.js';
// After the wall screen's mode is known.
import './activity.js';

const focusPage = () => document.getElementById('page')?.focus({ preventScroll: true });

addEventListener('click', (event) => {
  /** @param {string} selector */
  const on = (selector) => event.target instanceof Element && event.target.closest(selector);
  if (on('.skip-link')) {
    event.preventDefault();
    focusPage();
  } else if (on('.shell > nav a')) {
    focusPage();
  } else if (on('.enter-wall, .leave-wall')) {
    showWall(Boolean(on('.enter-wall')));
    focusPage();
  }
});
