/** These answer at the root as well as under /api. protocols/rest/paths.ts has the same list for our own server. */
const ROOT_ROUTES = ['checklists', 'checklistitems', 'users'];

/** Not Next's runtime, which changes less often than our code and so stays in caches for longer. */
const SHARED = /^(?!.*node_modules[\\/]next[\\/]).*\.(tsx?|m?js)$/;

/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  skipTrailingSlashRedirect: true,
  images: { unoptimized: true },
  serverExternalPackages: [
    '@prisma/adapter-better-sqlite3',
    '@prisma/adapter-pg',
    'web-push',
    'openid-client',
    '@simplewebauthn/server',
    'otpauth',
  ],
  // `npm run check` does it, and the build need not wait for it.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    optimizePackageImports: ['lucide'],
    // Preloading would also load Next's copy of every API route, which our own server never calls.
    preloadEntriesOnStart: false,
    // For an import sent as a form. The server holds every other page to the usual limit.
    serverActions: { bodySizeLimit: '21mb' },
  },
  // `npm run dev` uses Turbopack, which would refuse to start beside webpack settings alone.
  turbopack: {},
  webpack(config, { isServer }) {
    // What most pages use goes into one file. Left alone, it is spread over seven, and small modules are repeated in each.
    const shared = { name: 'shared', chunks: 'initial', minChunks: 4, enforce: true, priority: 20, test: SHARED };
    if (!isServer) config.optimization.splitChunks.cacheGroups.shared = shared;
    return config;
  },
  rewrites: async () => ROOT_ROUTES.map((name) => ({ source: `/${name}/:rest*`, destination: `/api/${name}/:rest*` })),
};
