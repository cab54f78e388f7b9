# The four services. They need PostgreSQL, Kafka and an OpenID Connect provider, which an overlay supplies or names.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [gateway.yaml, hydrology-service.yaml, demography-service.yaml, projection-service.yaml, network.yaml]
labels:
  - pairs: {app.kubernetes.io/part-of: tailwater}
    includeTemplates: true
patches:
  - path: every-service.yaml
    target: {kind: Deployment}
configMapGenerator:
  - name: settings
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=tailwater-kafka-bootstrap:9092
      - QUARKUS_LOG_CONSOLE_JSON_ENABLED=true
      - QUARKUS_SHUTDOWN_TIMEOUT=20s
  - name: access
    literals:
      - QUARKUS_OIDC_TOKEN_AUDIENCE=tailwater
