# An example. It needs KEDA, your own PostgreSQL and RabbitMQ, and two secrets: see docs/operations.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - web.yaml
  - worker.yaml
  - scaling.yaml
images:
  # Add newName, with the place that you pushed the image to.
  - name: seismicworker
    newTag: 0.2.0
