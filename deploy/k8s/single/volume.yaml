# Holds the spool: what the readers sent while the database was away.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: forktrail
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests:
      storage: 1Gi
