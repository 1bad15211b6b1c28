import { readFileSync, readdirSync } from 'node:fs';

const docs = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => readFileSync(`docs/${name}`, 'utf8'))
  .join('\n');

/** Those FORKTRAIL_ variables that no page describes, as after a misspelling. The product would ignore them. */
export function unknownVariables(names) {
  return names.filter((name) => name.startsWith('FORKTRAIL_') && !new RegExp(`\\b${name}\\b`).test(docs));
}

/** The keys of a secret, as docs/deployment.md has the reader create it; undefined if it does not. */
export function secretKeys(secret) {
  const command = new RegExp(`create secret \\w+ ${secret} (.*\\\\\n)*.*`).exec(docs)?.[0];
  return command && [...command.matchAll(/--from-\w+=([\w.-]+)/g)].map((match) => match[1]);
}
