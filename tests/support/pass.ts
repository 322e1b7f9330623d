/** `npm test` is the quick pass, and `npm run sweep` does what that leaves out. A runner called directly does both. */
export const PASS = process.env.TEST_PASS as 'quick' | 'sweep' | undefined;
