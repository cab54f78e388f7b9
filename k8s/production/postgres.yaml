apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata: {name: postgres}
spec:
  instances: 3
  imageCatalogRef: {apiGroup: postgresql.cnpg.io, kind: ClusterImageCatalog, name: postgresql-minimal-trixie, major: 17}
  storage: {size: 200Gi}
  resources: {requests: {cpu: "2", memory: 4Gi}, limits: {memory: 4Gi}}
  postgresql:
    # A commit waits for one of the two standbys, so that a failover loses nothing that was acknowledged.
    synchronous: {method: any, number: 1, dataDurability: required, failoverQuorum: true}
    parameters: {max_connections: "200", shared_buffers: 1GB}
  bootstrap:
    initdb:
      database: tailwater
      # No service uses this role.
      owner: tailwater
      postInitApplicationSQL:
        - create role gateway
        - create role hydrology
        - create role demography
        - create role gateway_app
        - create role hydrology_app
        - create role demography_app
        - create schema authorization gateway
        - create schema authorization hydrology
        - create schema authorization demography
  managed:
    roles:
      - {name: gateway, login: true, passwordSecret: {name: db-gateway}}
      - {name: hydrology, login: true, passwordSecret: {name: db-hydrology}}
      - {name: demography, login: true, passwordSecret: {name: db-demography}}
      - {name: gateway_app, login: true, passwordSecret: {name: db-gateway-app}}
      - {name: hydrology_app, login: true, passwordSecret: {name: db-hydrology-app}}
      - {name: demography_app, login: true, passwordSecret: {name: db-demography-app}}
  plugins:
    - {name: barman-cloud.cloudnative-pg.io, isWALArchiver: true, parameters: {barmanObjectName: backups}}
---
apiVersion: barmancloud.cnpg.io/v1
kind: ObjectStore
metadata: {name: backups}
spec:
  retentionPolicy: 30d
  configuration:
    destinationPath: s3://example-bucket/tailwater
    s3Credentials:
      accessKeyId: {name: backups, key: key-id}
      secretAccessKey: {name: backups, key: key}
    wal: {compression: gzip}
    data: {compression: gzip}
---
apiVersion: postgresql.cnpg.io/v1
kind: ScheduledBackup
metadata: {name: nightly}
spec:
  # The first field is seconds.
  schedule: "0 30 7 * * *"
  immediate: true
  cluster: {name: postgres}
  method: plugin
  pluginConfiguration: {name: barman-cloud.cloudnative-pg.io}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: postgres}
spec:
  podSelector: {matchLabels: {cnpg.io/cluster: postgres}}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchExpressions: [{key: app, operator: In, values: [gateway, hydrology-service, demography-service]}]
      ports: [{port: 5432}]
    - from:
        - podSelector: {matchLabels: {cnpg.io/cluster: postgres}}
        - namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: cnpg-system}}
      ports: [{port: 5432}, {port: 8000}]
