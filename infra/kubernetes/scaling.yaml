# The depth comes from PostgreSQL. RabbitMQ holds only a few chunks of each job at a time, so its queues stay short however much work waits.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: seismic-worker
spec:
  scaleTargetRef: {name: seismic-worker}
  # Never none: the workers also run the sweeps.
  minReplicaCount: 1
  maxReplicaCount: 10
  triggers:
    - type: postgresql
      authenticationRef: {name: seismic-queue-depth}
      metadata:
        query: SELECT count(*) FROM steps WHERE done_at IS NULL
        # One worker for each 50 steps, which is 250 buildings.
        targetQueryValue: "50"
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: seismic-queue-depth
spec:
  secretTargetRef:
    - {parameter: connection, name: seismic-scaler, key: connection}
