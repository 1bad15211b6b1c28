apiVersion: apps/v1
kind: Deployment
metadata:
  name: forktrail-edge
spec:
  # A reader takes one client, and the spool one writer.
  replicas: 1
  strategy:
    type: Recreate
  selector:
    matchLabels:
      app.kubernetes.io/name: forktrail-edge
  template:
    metadata:
      labels:
        app.kubernetes.io/name: forktrail-edge
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false # they would add FORKTRAIL_* variables
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: agent
          image: forktrail
          args: [edge, --server, $(SERVER_URL), --data, /data, --host, 0.0.0.0, --health-port, "8080"]
          ports:
            - name: health
              containerPort: 8080
          envFrom:
            - configMapRef: {name: forktrail-edge}
          env:
            - name: FORKTRAIL_EDGE_TOKEN
              valueFrom:
                secretKeyRef: {name: forktrail-edge, key: token}
          startupProbe:
            httpGet: {path: /q/health/live, port: health}
            periodSeconds: 2
            failureThreshold: 150 # the first start writes the whole spool
          readinessProbe:
            httpGet: {path: /q/health/ready, port: health}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: health}
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            requests: {cpu: 250m, memory: 256Mi}
            limits: {memory: 512Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: tmp, mountPath: /tmp}
            - {name: files, mountPath: /etc/forktrail, readOnly: true}
      volumes:
        - {name: data, persistentVolumeClaim: {claimName: forktrail-edge}}
        - {name: tmp, emptyDir: {}}
        - {name: files, secret: {secretName: forktrail-files, optional: true}}
