# For the cluster's default ingress controller, which must allow bodies of 96 MB and replies that take five minutes.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata: {name: tailwater}
spec:
  tls: [{hosts: [tailwater.example.org], secretName: tailwater-tls}]
  rules:
    - host: tailwater.example.org
      http:
        paths: [{path: /, pathType: Prefix, backend: {service: {name: gateway, port: {name: http}}}}]
