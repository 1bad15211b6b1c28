apiVersion: apps/v1
kind: Deployment
metadata:
  name: forktrail
spec:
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
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: server
          image: forktrail
          ports:
            - name: http
              containerPort: 8080
          envFrom:
            - configMapRef: {name: forktrail}
          env:
            - name: FORKTRAIL_DB_PASSWORD
              valueFrom:
                secretKeyRef: {name: forktrail, key: db-password}
            - name: FORKTRAIL_ADMIN_PASSWORD
              valueFrom:
                secretKeyRef: {name: forktrail, key: admin-password}
            - name: FORKTRAIL_SESSION_KEY
              valueFrom:
                secretKeyRef: {name: forktrail, key: session-key}
            - name: FORKTRAIL_METRICS_TOKEN
              valueFrom:
                secretKeyRef: {name: forktrail, key: metrics-token, optional: true}
            - name: FORKTRAIL_OIDC_CLIENT_SECRET
              valueFrom:
                secretKeyRef: {name: forktrail, key: oidc-client-secret, optional: true}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 2
            failureThreshold: 300 # a new release may migrate the database first
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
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
            - {name: files, mountPath: /etc/forktrail, readOnly: true}
      volumes:
        # Each overlay adds the volume "data".
        - {name: tmp, emptyDir: {}}
        - {name: files, secret: {secretName: forktrail-files, optional: true}}
