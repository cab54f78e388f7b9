apiVersion: v1
kind: Namespace
metadata:
  name: tailwater
  # Tailwater's own pods meet "restricted". Strimzi's do only if its operator is told to make them so.
  labels: {pod-security.kubernetes.io/enforce: baseline}
