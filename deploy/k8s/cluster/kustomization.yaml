# Three servers with PostgreSQL, on a Kafka that you run. Create the secrets first: docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: forktrail
resources:
  - ../server
  - ../postgres
  - disruption-budget.yaml
patches:
  - path: deployment.yaml
configMapGenerator:
  - name: forktrail
    behavior: merge
    literals:
      - FORKTRAIL_KAFKA=kafka.example.com:9092
      # For TLS or SASL, with that file in the secret forktrail-files:
      # - FORKTRAIL_KAFKA_CONFIG=/etc/forktrail/kafka.properties
