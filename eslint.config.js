import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['**/target/', 'backend/app/src/main/frontend/', 'data/'] },
  js.configs.recommended,
  {
    files: ['ui/src/main/**/*.js'],
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: 'error',
      'no-console': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      // Names come from users, so they may only ever reach the page as text.
      'no-restricted-properties': [
        'error',
        { property: 'innerHTML' },
        { property: 'outerHTML' },
        { property: 'insertAdjacentHTML' },
      ],
    },
  },
];
