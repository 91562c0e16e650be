apiVersion: apps/v1
kind: Deployment
metadata:
  name: seismic-worker
spec:
  # No replicas here, since scaling.yaml sets them. Workers of two releases must not run together.
  strategy: {type: Recreate}
  selector:
    matchLabels: {app: seismic-worker}
  template:
    metadata:
      labels: {app: seismic-worker}
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise add SEISMIC_ variables of its own for the service.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 40
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      volumes:
        - {name: tmp, emptyDir: {}}
      containers:
        - name: worker
          image: seismicworker
          args: [worker]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
          env:
            - name: SEISMIC_DATABASE
              valueFrom:
                secretKeyRef: {name: seismic, key: SEISMIC_DATABASE}
            - name: SEISMIC_BROKER
              valueFrom:
                secretKeyRef: {name: seismic, key: SEISMIC_BROKER}
            - {name: SEISMIC_CONCURRENCY, value: "3"}
          resources:
            requests: {cpu: "2", memory: 2Gi}
            limits: {memory: 4Gi}
          startupProbe:
            exec:
              command: [curl, --fail, --silent, "http://127.0.0.1:8081/health/live"]
            failureThreshold: 30
            timeoutSeconds: 5
          livenessProbe:
            exec:
              command: [curl, --fail, --silent, "http://127.0.0.1:8081/health/live"]
            timeoutSeconds: 10
