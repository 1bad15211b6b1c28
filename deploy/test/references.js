// What no schema sees: that the names and labels in a set of Kubernetes objects meet.
import { secretKeys, unknownVariables } from './documented.js';

const selects = (labels, pod) => Object.entries(labels).every(([key, value]) => pod.metadata.labels[key] === value);
const hasPort = (pod, port) =>
  pod.spec.containers.flatMap((container) => container.ports).some((own) => own.name === port);

/** The references that lead nowhere. */
export function brokenReferences(objects) {
  const faults = [];
  const all = (...kinds) => objects.filter((object) => kinds.includes(object.kind));
  const workloads = all('Deployment', 'StatefulSet');
  const check = {
    expect: (found, fault) => found || void faults.push(fault),
    named: (kind, name) => check.expect(all(kind).find((each) => each.metadata.name === name), `no ${kind} ${name}`),
    podOf: (labels) =>
      check.expect(
        workloads.map((each) => each.spec.template).find((pod) => selects(labels, pod)),
        `no pod ${Object.values(labels)}`,
      ),
    port: (pod, port) => pod && check.expect(hasPort(pod, port), `no port ${port}`),
    servicePort: (name, matches) => {
      const service = check.named('Service', name);
      return service && check.expect(service.spec.ports.some(matches), `no such port in ${name}`);
    },
  };

  workloads.forEach((workload) => checkWorkload(workload.spec, check));
  for (const { spec } of all('Service')) {
    spec.ports.forEach((port) => check.port(check.podOf(spec.selector), port.targetPort));
  }
  for (const { spec } of all('PodDisruptionBudget')) {
    check.podOf(spec.selector.matchLabels);
  }
  for (const { spec } of all('NetworkPolicy')) {
    const pod = check.podOf(spec.podSelector.matchLabels);
    for (const rule of spec.ingress ?? []) {
      rule.ports.forEach(({ port }) => check.port(pod, port));
      rule.from.forEach(({ podSelector }) => podSelector && check.podOf(podSelector.matchLabels));
    }
  }
  const urls = (name) => all('ConfigMap').flatMap(({ data }) => data[name] ?? []);
  for (const { spec } of all('Ingress')) {
    for (const { host, http } of spec.rules) {
      const tls = check.expect(spec.tls.find(({ hosts }) => hosts.includes(host)), `no certificate for ${host}`);
      check.expect(!tls || secretKeys(tls.secretName), `no secret ${tls?.secretName}`);
      check.expect(urls('FORKTRAIL_PUBLIC_URL').includes(`https://${host}`), `no public address ${host}`);
      for (const { service } of http.paths.map((path) => path.backend)) {
        check.servicePort(service.name, (port) => port.name === service.port.name);
      }
    }
  }
  for (const [, host, number] of urls('FORKTRAIL_DB_URL').map((url) => /\/\/(.+):(\d+)/.exec(url))) {
    check.servicePort(host, ({ port }) => port === Number(number));
  }
  return faults;
}

function checkWorkload({ selector, template: pod, serviceName, volumeClaimTemplates = [] }, check) {
  check.expect(selects(selector.matchLabels, pod), 'a selector misses its own pods');
  if (serviceName) check.named('Service', serviceName);
  for (const { persistentVolumeClaim: claim, secret } of pod.spec.volumes) {
    if (claim) check.named('PersistentVolumeClaim', claim.claimName);
    if (secret) check.expect(secretKeys(secret.secretName), `no secret ${secret.secretName}`);
  }
  const volumes = [...pod.spec.volumes, ...volumeClaimTemplates.map((claim) => claim.metadata)];
  for (const container of pod.spec.containers) {
    for (const { name } of container.volumeMounts) {
      check.expect(volumes.some((volume) => volume.name === name), `no volume ${name}`);
    }
    for (const probe of [container.startupProbe, container.readinessProbe, container.livenessProbe]) {
      if (probe?.httpGet) check.port(pod, probe.httpGet.port);
    }
    for (const { name, key, optional } of container.env.flatMap((each) => each.valueFrom?.secretKeyRef ?? [])) {
      check.expect(optional || secretKeys(name)?.includes(key), `no key ${key} in the secret ${name}`);
    }
    const variables = (container.envFrom ?? [])
      .flatMap(({ configMapRef }) => Object.keys(check.named('ConfigMap', configMapRef.name)?.data ?? {}))
      .concat(container.env.map(({ name }) => name));
    unknownVariables(variables).forEach((name) => check.expect(false, `no variable ${name}`));
  }
}
