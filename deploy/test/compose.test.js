import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { parse } from 'yaml';
import { unknownVariables } from './documented.js';
import { composeFaults } from './schemas.js';

const text = readFileSync('docker-compose.yml', 'utf8');

function faults(yaml) {
  const file = parse(yaml.replace(/\$\{\w+:[-?]([^}]*)}/g, '$1'), { merge: true });
  const found = composeFaults(file);
  const expect = (holds, fault) => holds || found.push(fault);
  const published = new Set();
  for (const { depends_on = {}, environment = {}, ports = [], profiles = [], volumes } of Object.values(file.services)) {
    for (const name of Object.keys(depends_on)) {
      const other = file.services[name];
      expect(other && (other.profiles ?? []).every((one) => profiles.includes(one)), `no service ${name} in the profile`);
    }
    volumes.map((mount) => mount.split(':')[0]).forEach((name) => expect(name in file.volumes, `no volume ${name}`));
    for (const port of ports) {
      expect(!published.has(port), `${port} is published twice`);
      published.add(port);
    }
    const database = /\/\/(\w+):/.exec(environment.FORKTRAIL_DB_URL)?.[1];
    expect(!database || database in file.services, `no service ${database}`);
    unknownVariables(Object.keys(environment)).forEach((name) => found.push(`no variable ${name}`));
  }
  return found;
}

test('the Compose file fits the schema, and its references agree', () => {
  assert.deepEqual(faults(text), []);
});

test('every deployment file names the version that the build makes', () => {
  const version = /<version>(.+)<\/version>/.exec(readFileSync('pom.xml', 'utf8'))[1];
  assert.ok(text.includes(`image: forktrail:${version}\n`));
  for (const folder of ['server', 'edge']) {
    assert.ok(readFileSync(`deploy/k8s/${folder}/kustomization.yaml`, 'utf8').includes(`newTag: ${version}\n`));
  }
});

for (const [right, wrong, finding] of [
  ['read_only', 'readonly', /additional properties readonly/],
  ['service_healthy', 'healthy', /condition must be equal to one of/],
  ['"demo:/data"', '"trial:/data"', /no volume trial/],
  ['postgres: {condition', 'kafka: {condition', /no service kafka in the profile/],
  [':8090:', ':8080:', /published twice/],
  ['FORKTRAIL_DB_USER:', 'FORKTRAIL_USER:', /no variable FORKTRAIL_USER/],
]) {
  test(`a planted fault is found: ${finding.source}`, () => {
    assert.match(faults(text.replace(right, wrong)).join('\n'), finding);
  });
}
