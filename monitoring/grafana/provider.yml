apiVersion: 1
providers:
  - {name: Tailwater, folder: Tailwater, type: file, options: {path: /etc/grafana/dashboards}}
