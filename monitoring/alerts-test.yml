# promtool test rules monitoring/alerts-test.yml
# Each alert is shown both silent and firing. Series have a value a minute.
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: one service is gone, one does not answer, and one has a replica left
    interval: 1m
    input_series:
      - {series: 'up{job="gateway", instance="a"}', values: 1x20}
      - {series: 'up{job="gateway", instance="b"}', values: 0x20}
      - {series: 'up{job="hydrology-service"}', values: 1x20}
      - {series: 'up{job="demography-service"}', values: 0x20}
    alert_rule_test:
      - {alertname: ServiceDown, eval_time: 2m, exp_alerts: []}
      - alertname: ServiceDown
        eval_time: 5m
        exp_alerts:
          - exp_labels: {severity: critical, job: demography-service}
            exp_annotations: {summary: "No replica of demography-service answers."}
          - exp_labels: {severity: critical, job: projection-service}
            exp_annotations: {summary: "No replica of projection-service answers."}

  - name: Kafka goes away
    interval: 1m
    input_series:
      - {series: 'tailwater_part_ready{part="postgresql"}', values: 1x20}
      - {series: 'tailwater_part_ready{part="kafka"}', values: 1x5 0x15}
    alert_rule_test:
      - {alertname: StoreUnreachable, eval_time: 7m, exp_alerts: []}
      - alertname: StoreUnreachable
        eval_time: 12m
        exp_alerts:
          - exp_labels: {severity: critical, part: kafka}
            exp_annotations: {summary: "No gateway can reach kafka."}

  - name: errors go from 1 in 100 requests to 1 in 5
    interval: 1m
    input_series:
      - {series: 'http_server_requests_seconds_count{job="gateway", outcome="SUCCESS"}', values: 0+100x60}
      - {series: 'http_server_requests_seconds_count{job="gateway", outcome="SERVER_ERROR"}', values: 0+1x30 55+25x29}
    alert_rule_test:
      - {alertname: RequestsFailing, eval_time: 30m, exp_alerts: []}
      - alertname: RequestsFailing
        eval_time: 55m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Over 5% of public requests end in a server error."}

  - name: one outbox stops emptying
    interval: 1m
    input_series:
      - {series: 'tailwater_outbox_age_seconds{job="gateway"}', values: 0+60x20}
      - {series: 'tailwater_outbox_age_seconds{job="hydrology-service"}', values: 1x20}
    alert_rule_test:
      - {alertname: OutboxStuck, eval_time: 4m, exp_alerts: []}
      - alertname: OutboxStuck
        eval_time: 10m
        exp_alerts:
          - exp_labels: {severity: critical, job: gateway}
            exp_annotations: {summary: "Messages of gateway are not reaching Kafka."}

  - name: updates pile up, while jobs are meant to queue
    interval: 1m
    input_series:
      - {series: 'tailwater_topic_lag{topic="gauge-updated"}', values: 500x30}
      - {series: 'tailwater_topic_lag{topic="projection-jobs"}', values: 500x30}
    alert_rule_test:
      - {alertname: ConsumerBehind, eval_time: 10m, exp_alerts: []}
      - alertname: ConsumerBehind
        eval_time: 20m
        exp_alerts:
          - exp_labels: {severity: warning, topic: gauge-updated}
            exp_annotations: {summary: "Messages are piling up on gauge-updated."}

  - name: a new dead letter is news for an hour, and old ones are not
    interval: 1m
    input_series:
      - {series: 'tailwater_dead_letters{topic="model-fitted"}', values: NaN 3x9 4x100}
    alert_rule_test:
      - {alertname: DeadLetters, eval_time: 9m, exp_alerts: []}
      - {alertname: DeadLetters, eval_time: 90m, exp_alerts: []}
      - alertname: DeadLetters
        eval_time: 15m
        exp_alerts:
          - exp_labels: {severity: warning, topic: model-fitted}
            exp_annotations: {summary: "A message of model-fitted was set aside in the last hour."}

  - name: the workers compute for a while and then vanish
    interval: 1m
    input_series:
      - {series: 'tailwater_chunks_waiting', values: 40x60}
      - {series: 'tailwater_chunks_seconds_count', values: 0+60x20 stale}
    alert_rule_test:
      - {alertname: RunsStalled, eval_time: 20m, exp_alerts: []}
      - alertname: RunsStalled
        eval_time: 45m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Chunks are waiting and none is being computed."}

  - name: at a chunk a second, the backlog grows from 10 minutes to 3 hours
    interval: 1m
    input_series:
      - {series: 'tailwater_chunks_waiting', values: 600x45 10800x45}
      - {series: 'tailwater_chunks_seconds_count', values: 0+60x100}
    alert_rule_test:
      - {alertname: BacklogLong, eval_time: 45m, exp_alerts: []}
      - alertname: BacklogLong
        eval_time: 85m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "The waiting work would take the workers over an hour."}

  - name: reruns take under 15 minutes for an hour, and then longer
    interval: 1m
    input_series:
      - {series: 'tailwater_update_to_result_seconds_bucket{le="900.0"}', values: 0+1x60 60x90}
      - {series: 'tailwater_update_to_result_seconds_bucket{le="3600.0"}', values: 0+1x150}
      - {series: 'tailwater_update_to_result_seconds_bucket{le="+Inf"}', values: 0+1x150}
    alert_rule_test:
      - {alertname: RerunsSlow, eval_time: 60m, exp_alerts: []}
      - alertname: RerunsSlow
        eval_time: 120m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "Results follow gauge updates by over 15 minutes."}

  - name: stale gauges go from 2 in 100 to 30
    interval: 1m
    input_series:
      - {series: 'tailwater_gauges_followed', values: 100x200}
      - {series: 'tailwater_gauges_stale', values: 2x90 30x100}
    alert_rule_test:
      - {alertname: GaugesStale, eval_time: 90m, exp_alerts: []}
      - alertname: GaugesStale
        eval_time: 160m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "Over a tenth of the followed gauges are stale."}

  - name: one rest of ten minutes is no matter, and a lasting one is
    interval: 1m
    input_series:
      - {series: 'tailwater_usgs_resting', values: 0x120 1x9 0x120 1x90}
    alert_rule_test:
      - {alertname: UsgsQuotaSpent, eval_time: 170m, exp_alerts: []}
      - alertname: UsgsQuotaSpent
        eval_time: 330m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "Polls are held back by the USGS quota over a quarter of the time."}
