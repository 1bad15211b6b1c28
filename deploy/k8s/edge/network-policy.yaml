# The agent dials the readers and the server, and takes no calls. Probes come from the node, which may.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: forktrail-edge
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: forktrail-edge
  policyTypes: [Ingress]
