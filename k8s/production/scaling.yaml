# Workers scale on the chunks that unfinished runs still need. Kafka's lag would not do: the gateway releases only a few
# chunks for each worker, so the lag stays flat however much work waits.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata: {name: projection-service}
spec:
  scaleTargetRef: {name: projection-service}
  minReplicaCount: 2
  maxReplicaCount: 24
  # While Prometheus does not answer.
  fallback: {failureThreshold: 3, replicas: 4}
  triggers:
    - type: prometheus
      metricType: AverageValue
      metadata:
        serverAddress: http://prometheus.tailwater.svc:9090
        # Every gateway tells the same number. The comparison drops one that cannot read it.
        query: max(tailwater_chunks_waiting >= 0)
        # A worker for each minute or so of waiting work.
        threshold: "120"
        ignoreNullValues: "false"
