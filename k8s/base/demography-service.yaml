apiVersion: apps/v1
kind: Deployment
metadata: {name: demography-service}
spec:
  replicas: 2
  selector: {matchLabels: {app: demography-service}}
  template:
    metadata: {labels: {app: demography-service}}
    spec:
      containers:
        - name: service
          image: tailwater/demography-service:0.1.0
          ports: [{name: metrics, containerPort: 8080}]
          resources: {requests: {cpu: 500m, memory: 1536Mi}, limits: {memory: 1536Mi}}
          envFrom: [{configMapRef: {name: settings}}, {configMapRef: {name: access}}]
          env:
            - name: QUARKUS_DATASOURCE_JDBC_URL
              value: jdbc:postgresql://postgres-rw:5432/tailwater?currentSchema=demography
            - {name: QUARKUS_DATASOURCE_USERNAME, value: "demography_app"}
            - {name: QUARKUS_DATASOURCE_PASSWORD, valueFrom: {secretKeyRef: {name: db-demography-app, key: password}}}
            - {name: QUARKUS_FLYWAY_USERNAME, value: "demography"}
            - {name: QUARKUS_FLYWAY_PASSWORD, valueFrom: {secretKeyRef: {name: db-demography, key: password}}}
            - {name: TAILWATER_SERVICE_SECRET, valueFrom: {secretKeyRef: {name: tailwater, key: service-secret}}}
            - {name: TAILWATER_HYDROLOGY_URL, value: "http://hydrology-service:8080"}
---
apiVersion: v1
kind: Service
metadata: {name: demography-service}
spec:
  selector: {app: demography-service}
  ports: [{name: http, port: 8080}]
---
# The address of each replica, for Prometheus.
apiVersion: v1
kind: Service
metadata: {name: demography-service-replicas}
spec: {clusterIP: None, publishNotReadyAddresses: true, selector: {app: demography-service}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: demography-service}
spec: {maxUnavailable: 1, selector: {matchLabels: {app: demography-service}}}
