apiVersion: apps/v1
kind: Deployment
metadata:
  name: seismic-web
spec:
  replicas: 2
  selector:
    matchLabels: {app: seismic-web}
  template:
    metadata:
      labels: {app: seismic-web}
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
        - name: web
          image: seismicworker
          args: [serve]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
          envFrom:
            - secretRef: {name: seismic}
          ports:
            - {name: http, containerPort: 8080}
          resources:
            requests: {cpu: 250m, memory: 512Mi}
            limits: {memory: 1Gi}
          startupProbe:
            httpGet: {path: /health/live, port: http}
            failureThreshold: 30
          livenessProbe:
            httpGet: {path: /health/live, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /health/ready, port: http}
            timeoutSeconds: 10
---
apiVersion: v1
kind: Service
metadata:
  name: seismic-web
spec:
  selector: {app: seismic-web}
  ports:
    - {name: http, port: 80, targetPort: http}
