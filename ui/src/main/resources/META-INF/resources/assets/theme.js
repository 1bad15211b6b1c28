// Applies the remembered theme, or else the system's. It runs before the first paint.
{
  const KEY = 'forktrail-theme';
  const root = document.documentElement;
  const dark = matchMedia('(prefers-color-scheme: dark)');

  /** @param {string | null} choice */
  const apply = (choice) => {
    const fixed = choice === 'light' || choice === 'dark';
    root.dataset.themeChoice = fixed ? choice : 'system';
    root.setAttribute('theme', fixed ? choice : dark.matches ? 'dark' : 'light');
  };

  dark.addEventListener('change', () => apply(root.dataset.themeChoice ?? null));
  addEventListener('storage', (event) => event.key === KEY && apply(event.newValue));
  addEventListener('forktrail-theme', (event) => {
    const choice = /** @type {CustomEvent<string>} */ (event).detail;
    apply(choice);
    try {
      localStorage.setItem(KEY, choice);
    } catch {
      // A kiosk may forbid storage. The choice then lasts as long as the page.
    }
  });

  try {
    apply(localStorage.getItem(KEY));
  } catch {
    apply(null);
  }
}
