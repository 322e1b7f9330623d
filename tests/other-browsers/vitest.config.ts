import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

// Apart from the main suite, because these need programs that npm cannot install: see .ci/other-browsers.
export default defineConfig({
  root: join(import.meta.dirname, '../..'),
  test: { include: ['tests/other-browsers/*.test.ts'], reporters: 'verbose', testTimeout: 600_000 },
});
