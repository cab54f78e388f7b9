apiVersion: apps/v1
kind: Deployment
metadata: {name: hydrology-service}
spec:
  replicas: 2
  selector: {matchLabels: {app: hydrology-service}}
  template:
    metadata: {labels: {app: hydrology-service}}
    spec:
      containers:
        - name: service
          image: tailwater/hydrology-service:0.1.0
          ports: [{name: metrics, containerPort: 8080}]
          resources: {requests: {cpu: 500m, memory: 1536Mi}, limits: {memory: 1536Mi}}
          envFrom: [{configMapRef: {name: settings}}, {configMapRef: {name: access}}]
          env:
            - name: QUARKUS_DATASOURCE_JDBC_URL
              value: jdbc:postgresql://postgres-rw:5432/tailwater?currentSchema=hydrology
            - {name: QUARKUS_DATASOURCE_USERNAME, value: "hydrology_app"}
            - {name: QUARKUS_DATASOURCE_PASSWORD, valueFrom: {secretKeyRef: {name: db-hydrology-app, key: password}}}
            - {name: QUARKUS_FLYWAY_USERNAME, value: "hydrology"}
            - {name: QUARKUS_FLYWAY_PASSWORD, valueFrom: {secretKeyRef: {name: db-hydrology, key: password}}}
            - {name: TAILWATER_SERVICE_SECRET, valueFrom: {secretKeyRef: {name: tailwater, key: service-secret}}}
            - {name: API_USGS_PAT, valueFrom: {secretKeyRef: {name: tailwater, key: usgs-key}}}
---
apiVersion: v1
kind: Service
metadata: {name: hydrology-service}
spec:
  selector: {app: hydrology-service}
  ports: [{name: http, port: 8080}]
---
# The address of each replica, for Prometheus.
apiVersion: v1
kind: Service
metadata: {name: hydrology-service-replicas}
spec: {clusterIP: None, publishNotReadyAddresses: true, selector: {app: hydrology-service}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: hydrology-service}
spec: {maxUnavailable: 1, selector: {matchLabels: {app: hydrology-service}}}
