apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: forktrail
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: forktrail
