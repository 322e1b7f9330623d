# The full image has a compiler, for when the SQLite driver has no prebuilt binary.
FROM node:24-trixie AS build
WORKDIR /app
COPY package.json package-lock.json ./
COPY scripts scripts
RUN npm ci --no-audit --no-fund
COPY . .
# The optional packages are compilers and tools that a built server never loads, and nearly half of the size.
RUN npm run build && npm prune --omit=dev --omit=optional && rm -rf .next/cache

FROM node:24-trixie-slim
COPY --from=build /app/package.json /app/next.config.js /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/prisma/migrations /app/prisma/migrations
COPY --from=build /app/messages /app/messages
COPY --from=build /app/public /app/public
COPY --from=build /app/.next /app/.next
COPY --from=build /app/dist /app/dist
RUN ln -s /app/dist/main.js /usr/local/bin/ticklist && install -d -o node -g node /data
# The default ./data is then /data. DATA_DIR stays unset, so that a PaaS with no volume still gets its warning.
WORKDIR /
USER node
ENV PORT=3000
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/alive`).then((r) => process.exit(r.ok ? 0 : 1))"]
CMD ["node", "/app/dist/main.js"]
