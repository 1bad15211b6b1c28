apiVersion: apps/v1
kind: Deployment
metadata:
  name: forktrail
spec:
  # One server holds the database, so the old pod must end before the new one starts.
  replicas: 1
  strategy:
    type: Recreate
  selector:
    matchLabels:
      app.kubernetes.io/name: forktrail
  template:
    metadata:
      labels:
        app.kubernetes.io/name: forktrail
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false # they would add FORKTRAIL_* variables
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: server
          image: forktrail
          ports:
            - name: http
              containerPort: 8080
          env:
            - name: FORKTRAIL_DB_URL
              value: postgresql://postgres:5432/forktrail
            - name: FORKTRAIL_DB_USER
              value: forktrail
            - name: FORKTRAIL_DB_PASSWORD
              valueFrom:
                secretKeyRef: {name: forktrail, key: db-password}
            - name: FORKTRAIL_ADMIN_PASSWORD
              valueFrom:
                secretKeyRef: {name: forktrail, key: admin-password}
            - name: FORKTRAIL_SESSION_KEY
              valueFrom:
                secretKeyRef: {name: forktrail, key: session-key}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
          resources:
            requests: {cpu: "1", memory: 1Gi}
            limits: {memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: tmp, mountPath: /tmp}
      volumes:
        # With an external database and a given session key, the data folder holds only a lock.
        - {name: data, emptyDir: {}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: forktrail
spec:
  selector:
    app.kubernetes.io/name: forktrail
  ports:
    - {name: http, port: 8080, targetPort: http}
