// Follows the system's light or dark preference. It runs before the first paint.
{
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => document.documentElement.setAttribute('theme', dark.matches ? 'dark' : 'light');
  dark.addEventListener('change', apply);
  apply();
}
