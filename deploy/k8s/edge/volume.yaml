# Holds the spool: what the readers sent and the server has not confirmed yet.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: forktrail-edge
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests:
      storage: 2Gi
