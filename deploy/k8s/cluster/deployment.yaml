apiVersion: apps/v1
kind: Deployment
metadata:
  name: forktrail
spec:
  replicas: 3
  strategy:
    type: RollingUpdate
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  template:
    spec:
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: forktrail
      containers:
        - name: server
          lifecycle:
            # Requests keep coming until the ingress has heard that the pod ends.
            preStop:
              exec:
                command: [sleep, "5"]
      volumes:
        # A cluster's server keeps nothing that must outlast it.
        - {name: data, emptyDir: {}}
