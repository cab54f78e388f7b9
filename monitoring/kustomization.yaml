# These files as ConfigMaps, for k8s/production.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
configMapGenerator:
  - {name: prometheus, files: [prometheus.yml, alerts.yml]}
  - {name: grafana-datasource, files: [grafana/datasource.yml]}
  - {name: grafana-provider, files: [grafana/provider.yml]}
  - name: grafana-dashboards
    files: [grafana/dashboards/platform.json, grafana/dashboards/projections.json, grafana/dashboards/gauges.json]
