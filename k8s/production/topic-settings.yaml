# A patch: what the topics have in common. They are trimmed by size, never by age, so queued work outlasts an outage.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: any, labels: {strimzi.io/cluster: tailwater}}
spec:
  replicas: 3
  config:
    max.message.bytes: "8388608"
    retention.ms: "-1"
    retention.bytes: "268435456"
    segment.bytes: "67108864"
