name: shop
replicas: 3
labels:
  tier: web
  country: "no"
containers:
  - name: app
    image: shop
    tag: "1.10"
    env:
      GREETING: "Hello: world"
      WORKERS: 4
    resources:
      limits: {cpu: 500m, memory: 128Mi}
  - name: proxy
    image: proxy
