import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { parseAllDocuments } from 'yaml';
import { brokenReferences } from './references.js';
import { kubernetesFaults } from './schemas.js';

const rendered = Object.fromEntries(
  ['single', 'cluster', 'edge'].map((name) => [
    name,
    execFileSync('deploy/test/render', [`deploy/k8s/${name}`], { encoding: 'utf8' }),
  ]),
);

// Kubernetes reads YAML 1.1, in which an unquoted "off" is no text.
const read = (text) => parseAllDocuments(text, { version: '1.1' }).map((document) => document.toJS());
const faults = (text) => [...read(text).flatMap(kubernetesFaults), ...brokenReferences(read(text))];

for (const [name, text] of Object.entries(rendered)) {
  test(`${name} fits the schemas, and its references agree`, () => {
    assert.ok(read(text).some((object) => object.kind === 'Deployment'));
    assert.deepEqual(faults(text), []);
  });

  test(`${name} holds no secret`, () => {
    assert.doesNotMatch(text, /kind: Secret|(PASSWORD|TOKEN|KEY|SECRET)(:|\s+value:)/);
  });
}

for (const [right, wrong, finding] of [
  ['readOnlyRootFilesystem', 'readonlyRootFilesystem', /additional properties readonlyRootFilesystem/],
  ['replicas: 3', 'replicas: three', /replicas must be integer/],
  ['memory: 2Gi', 'memory: 2GB', /memory must match format "quantity"/],
  ['pathType: Prefix', '', /required property 'pathType'/],
  ['"off"', 'off', /proxy-buffering must be string/],
  ['targetPort: http', 'targetPort: web', /no port web/],
  ['key: session-key', 'key: session', /no key session in the secret forktrail/],
  ['FORKTRAIL_KAFKA:', 'FORKTRAIL_KAFKAS:', /no variable FORKTRAIL_KAFKAS/],
  ['//postgres:5432', '//database:5432', /no Service database/],
  ['https://forktrail.example.com', 'https://example.com', /no public address/],
  [/(maxUnavailable: 1[^]*?name: )forktrail/, '$1other', /no pod other/],
]) {
  test(`a planted fault is found: ${finding.source}`, () => {
    assert.match(faults(rendered.cluster.replace(right, wrong)).join('\n'), finding);
  });
}
