services:
  - type: web
    name: ticklist
    runtime: node
    buildCommand: npm ci --include=dev && npm run build && npm prune --omit=dev
    startCommand: node dist/main.js
    # /api/health would keep a database that can sleep awake.
    healthCheckPath: /alive
    envVars:
      - key: NODE_VERSION
        value: '24'
      - key: DATABASE_URL
        fromDatabase:
          name: ticklist-db
          property: connectionString
      - key: ADMIN_USER
        value: admin
      - key: ADMIN_PASSWORD
        sync: false

databases:
  - name: ticklist-db
    # Reachable only over Render's private network.
    ipAllowList: []
