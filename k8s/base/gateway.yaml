apiVersion: apps/v1
kind: Deployment
metadata: {name: gateway}
spec:
  replicas: 2
  selector: {matchLabels: {app: gateway}}
  template:
    metadata: {labels: {app: gateway}}
    spec:
      containers:
        - name: service
          image: tailwater/gateway:0.1.0
          ports: [{name: http, containerPort: 8080}, {name: metrics, containerPort: 9000}]
          resources: {requests: {cpu: 500m, memory: 1536Mi}, limits: {memory: 1536Mi}}
          envFrom: [{configMapRef: {name: settings}}, {configMapRef: {name: access}}]
          env:
            - name: QUARKUS_DATASOURCE_JDBC_URL
              value: jdbc:postgresql://postgres-rw:5432/tailwater?currentSchema=gateway
            - {name: QUARKUS_DATASOURCE_USERNAME, value: "gateway_app"}
            - {name: QUARKUS_DATASOURCE_PASSWORD, valueFrom: {secretKeyRef: {name: db-gateway-app, key: password}}}
            - {name: QUARKUS_FLYWAY_USERNAME, value: "gateway"}
            - {name: QUARKUS_FLYWAY_PASSWORD, valueFrom: {secretKeyRef: {name: db-gateway, key: password}}}
            - {name: TAILWATER_SERVICE_SECRET, valueFrom: {secretKeyRef: {name: tailwater, key: service-secret}}}
            - {name: TAILWATER_HYDROLOGY_URL, value: "http://hydrology-service:8080"}
            - {name: TAILWATER_DEMOGRAPHY_URL, value: "http://demography-service:8080"}
            - {name: QUARKUS_OIDC_CLIENT_ID, value: "tailwater"}
            - {name: QUARKUS_OIDC_CREDENTIALS_SECRET, valueFrom: {secretKeyRef: {name: tailwater, key: oidc-client-secret}}}
            - {name: QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING, value: "true"}
---
apiVersion: v1
kind: Service
metadata: {name: gateway}
spec:
  selector: {app: gateway}
  ports: [{name: http, port: 8080}]
---
# The address of each replica, for Prometheus.
apiVersion: v1
kind: Service
metadata: {name: gateway-replicas}
spec: {clusterIP: None, publishNotReadyAddresses: true, selector: {app: gateway}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: gateway}
spec: {maxUnavailable: 1, selector: {matchLabels: {app: gateway}}}
