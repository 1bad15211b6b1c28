# One server with PostgreSQL. Create the secret "forktrail" first: docs/operations.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: forktrail
resources:
  - postgres.yaml
  - server.yaml
images:
  - name: forktrail
    newName: forktrail # where you pushed the image
    newTag: 1.0.0
