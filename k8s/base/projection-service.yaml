apiVersion: apps/v1
kind: Deployment
metadata: {name: projection-service}
spec:
  # No count of replicas, which would undo the autoscaler's at every apply.
  selector: {matchLabels: {app: projection-service}}
  template:
    metadata: {labels: {app: projection-service}}
    spec:
      containers:
        - name: service
          image: tailwater/projection-service:0.1.0
          ports: [{name: metrics, containerPort: 8080}]
          # The limit on cores is also the number of its threads.
          resources: {requests: {cpu: "2", memory: 1Gi}, limits: {cpu: "2", memory: 1Gi}}
          envFrom: [{configMapRef: {name: settings}}]
---
# The address of each replica, for Prometheus.
apiVersion: v1
kind: Service
metadata: {name: projection-service-replicas}
spec: {clusterIP: None, publishNotReadyAddresses: true, selector: {app: projection-service}}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: projection-service}
spec: {maxUnavailable: 25%, selector: {matchLabels: {app: projection-service}}}
