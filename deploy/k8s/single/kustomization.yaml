# One server with PostgreSQL. Create the secrets first: docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: forktrail
resources:
  - ../server
  - ../postgres
  - volume.yaml
patches:
  - path: deployment.yaml
