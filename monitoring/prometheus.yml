# For Compose and Kubernetes alike: in both, NAME-replicas resolves to every replica of a service.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: gateway
    metrics_path: /q/metrics
    dns_sd_configs: [{names: [gateway-replicas], type: A, port: 9000}]
  - job_name: hydrology-service
    metrics_path: /q/metrics
    dns_sd_configs: [{names: [hydrology-service-replicas], type: A, port: 8080}]
  - job_name: demography-service
    metrics_path: /q/metrics
    dns_sd_configs: [{names: [demography-service-replicas], type: A, port: 8080}]
  - job_name: projection-service
    metrics_path: /q/metrics
    dns_sd_configs: [{names: [projection-service-replicas], type: A, port: 8080}]
