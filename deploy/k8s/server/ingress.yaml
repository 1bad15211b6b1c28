# For the cluster's default controller. ingress-nginx and Traefik pass WebSockets unasked.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: forktrail
  annotations:
    # An open page lives in one server's memory, so a browser must stay with that server.
    nginx.ingress.kubernetes.io/affinity: cookie
    nginx.ingress.kubernetes.io/affinity-mode: persistent
    nginx.ingress.kubernetes.io/session-cookie-name: forktrail-route
    nginx.ingress.kubernetes.io/session-cookie-path: /
    nginx.ingress.kubernetes.io/session-cookie-secure: "true"
    nginx.ingress.kubernetes.io/session-cookie-samesite: Lax
    # A page's WebSocket may be silent for long, and event streams must not be held back.
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-send-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    # Above the largest body that the server takes, 32 MiB, so that it words the refusal.
    nginx.ingress.kubernetes.io/proxy-body-size: 40m
spec:
  tls:
    - hosts: [forktrail.example.com]
      secretName: forktrail-tls
  rules:
    - host: forktrail.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: forktrail
                port: {name: http}
