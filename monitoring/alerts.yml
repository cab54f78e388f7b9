# Each alert has an entry of its name in docs/monitoring.md, and a case in alerts-test.yml.
groups:
  - name: platform
    rules:
      - alert: ServiceDown
        # A replica that is gone is no longer a target, so it has no "up" at all.
        expr: >-
          max by (job) (up) == 0
          or absent(up{job="gateway"}) or absent(up{job="hydrology-service"})
          or absent(up{job="demography-service"}) or absent(up{job="projection-service"})
        for: 3m
        labels: {severity: critical}
        annotations: {summary: "No replica of {{ $labels.job }} answers."}
      - alert: StoreUnreachable
        expr: max by (part) (tailwater_part_ready{part=~"postgresql|kafka"}) == 0
        for: 3m
        labels: {severity: critical}
        annotations: {summary: "No gateway can reach {{ $labels.part }}."}
      - alert: RequestsFailing
        expr: >-
          sum(rate(http_server_requests_seconds_count{job="gateway", outcome="SERVER_ERROR"}[10m]))
          / sum(rate(http_server_requests_seconds_count{job="gateway"}[10m])) > 0.05
        for: 10m
        labels: {severity: critical}
        annotations: {summary: "Over 5% of public requests end in a server error."}
      - alert: OutboxStuck
        expr: max by (job) (tailwater_outbox_age_seconds) > 120
        for: 3m
        labels: {severity: critical}
        annotations: {summary: "Messages of {{ $labels.job }} are not reaching Kafka."}
      - alert: ConsumerBehind
        expr: max by (topic) (tailwater_topic_lag{topic!="projection-jobs"}) > 100
        for: 15m
        labels: {severity: warning}
        annotations: {summary: "Messages are piling up on {{ $labels.topic }}."}
      - alert: DeadLetters
        expr: max by (topic) (tailwater_dead_letters) > min by (topic) (min_over_time(tailwater_dead_letters[1h]))
        labels: {severity: warning}
        annotations: {summary: "A message of {{ $labels.topic }} was set aside in the last hour."}

  - name: projections
    rules:
      - alert: RunsStalled
        expr: max(tailwater_chunks_waiting) > 0 unless sum(rate(tailwater_chunks_seconds_count[5m])) > 0
        for: 10m
        labels: {severity: critical}
        annotations: {summary: "Chunks are waiting and none is being computed."}
      - alert: BacklogLong
        expr: max(tailwater_chunks_waiting) / (sum(rate(tailwater_chunks_seconds_count[10m])) > 0) > 3600
        for: 30m
        labels: {severity: warning}
        annotations: {summary: "The waiting work would take the workers over an hour."}
      - alert: RerunsSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(tailwater_update_to_result_seconds_bucket[1h]))) > 900
        for: 30m
        labels: {severity: warning}
        annotations: {summary: "Results follow gauge updates by over 15 minutes."}

  - name: gauges
    rules:
      - alert: GaugesStale
        expr: max(tailwater_gauges_stale) / max(tailwater_gauges_followed) > 0.1
        for: 1h
        labels: {severity: warning}
        annotations: {summary: "Over a tenth of the followed gauges are stale."}
      - alert: UsgsQuotaSpent
        expr: max(avg_over_time(tailwater_usgs_resting[2h])) > 0.25
        for: 30m
        labels: {severity: warning}
        annotations: {summary: "Polls are held back by the USGS quota over a quarter of the time."}
