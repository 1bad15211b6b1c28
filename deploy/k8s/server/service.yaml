apiVersion: v1
kind: Service
metadata:
  name: forktrail
  annotations:
    # Traefik reads the affinity from the service; see ingress.yaml.
    traefik.ingress.kubernetes.io/service.sticky.cookie: "true"
    traefik.ingress.kubernetes.io/service.sticky.cookie.name: forktrail-route
    traefik.ingress.kubernetes.io/service.sticky.cookie.secure: "true"
    traefik.ingress.kubernetes.io/service.sticky.cookie.httponly: "true"
    traefik.ingress.kubernetes.io/service.sticky.cookie.samesite: lax
spec:
  selector:
    app.kubernetes.io/name: forktrail
  ports:
    - {name: http, port: 8080, targetPort: http}
