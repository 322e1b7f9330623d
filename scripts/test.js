// Runs the tests or, with --sweep, the slow checks that they leave out.
import { build, install } from './setup.js';
import { node } from './steps.js';

const env = { TEST_PASS: process.argv.includes('--sweep') ? 'sweep' : 'quick' };

install();
build();
node('node_modules/vitest/vitest.mjs', ['run'], env);
node('node_modules/@playwright/test/cli.js', ['test'], env);
