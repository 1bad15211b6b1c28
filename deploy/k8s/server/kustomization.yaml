# What single/ and cluster/ share. Apply one of those, as docs/deployment.md describes.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - deployment.yaml
  - service.yaml
  - ingress.yaml
  - network-policy.yaml
images:
  - name: forktrail
    newName: forktrail # where you pushed the image
    newTag: 1.0.0
configMapGenerator:
  - name: forktrail
    literals:
      - FORKTRAIL_DB_URL=postgresql://postgres:5432/forktrail
      - FORKTRAIL_DB_USER=forktrail
      # The host in ingress.yaml.
      - FORKTRAIL_PUBLIC_URL=https://forktrail.example.com
      # The addresses of the ingress controller's pods, and of no phone or browser.
      - FORKTRAIL_TRUSTED_PROXIES=10.244.0.0/16
