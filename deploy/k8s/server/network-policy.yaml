# Outgoing traffic is open, since readers, webhooks, Kafka and a sign-in provider may be anywhere.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: forktrail
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: forktrail
  policyTypes: [Ingress]
  ingress:
    # Give this label to the namespaces of the ingress controller and of Prometheus.
    - from:
        - namespaceSelector:
            matchLabels:
              forktrail-access: "true"
      ports:
        - port: http
