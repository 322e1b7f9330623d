import { join } from 'node:path';

/** These answer at the root as well as under /api. protocols/rest/paths.ts has the same list for our own server. */
const ROOT_ROUTES = ['checklists', 'checklistitems', 'users'];

/** Not Next's runtime, which changes less often than our code and so stays in caches for longer. */
const SHARED = /^(?!.*node_modules[\\/]next[\\/]).*\.(tsx?|m?js)$/;
/** The entries that make up a list's page. */
const LIST_PAGE = /^app\/(\(app\)\/)?(layout|error|not-found|lists\/\[id\]\/page)$/;

function isOnListPage(module, { chunkGraph }) {
  const entries = chunkGraph.getModuleChunks(module);
  return SHARED.test(module.nameForCondition() ?? '') && entries.some(({ name }) => LIST_PAGE.test(name ?? ''));
}

/** A browser gets the second in place of the first, which holds every message. */
const [CATALOGUE, BROWSER_CATALOGUE] = ['lib/messages/catalogue', 'lib/messages/browser.ts'];

/** @type {import('next').NextConfig} */
const settings = {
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
  // For `npm run dev`.
  turbopack: { resolveAlias: { [`@/${CATALOGUE}`]: { browser: `./${BROWSER_CATALOGUE}` } } },
  rewrites: async () => ROOT_ROUTES.map((name) => ({ source: `/${name}/:rest*`, destination: `/api/${name}/:rest*` })),
};

/** @type {(phase: string) => Promise<import('next').NextConfig>} */
export default async function configure(phase) {
  // An installed package has no scripts/.
  if (phase !== 'phase-production-build') return settings;
  const { splitMessages } = await import('./scripts/split-messages.js');
  return {
    ...settings,
    webpack(config, { isServer, dir }) {
      if (isServer) return config;
      // What a list's page uses goes into one file. Left alone, it is spread over seven, and small modules are repeated in each.
      const shared = { name: 'shared', chunks: 'initial', enforce: true, priority: 20, test: isOnListPage };
      config.optimization.splitChunks.cacheGroups.shared = shared;
      config.optimization.realContentHash = true;
      config.optimization.mangleExports = 'size';
      config.resolve.alias[join(dir, `${CATALOGUE}.ts`)] = join(dir, BROWSER_CATALOGUE);
      config.plugins.push(splitMessages());
      return config;
    },
  };
}
