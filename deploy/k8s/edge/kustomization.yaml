# One site's edge agent, for a Kubernetes at the warehouse. Create the secret first: docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: forktrail
resources:
  - deployment.yaml
  - volume.yaml
  - network-policy.yaml
images:
  - name: forktrail
    newName: forktrail # where you pushed the image
    newTag: 1.0.0
configMapGenerator:
  - name: forktrail-edge
    literals:
      - SERVER_URL=https://forktrail.example.com
      # Less than the volume holds.
      - FORKTRAIL_SPOOL_MB=1024
      # For a certificate of your own authority, with that file in the secret forktrail-files:
      # - FORKTRAIL_TLS_CA=/etc/forktrail/ca.pem
