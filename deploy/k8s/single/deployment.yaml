apiVersion: apps/v1
kind: Deployment
metadata:
  name: forktrail
spec:
  # One server holds the database, so the old pod must end before the new one starts.
  replicas: 1
  strategy:
    type: Recreate
  template:
    spec:
      volumes:
        - {name: data, persistentVolumeClaim: {claimName: forktrail}}
