import { afterAll, beforeAll, describe, expect, vi } from 'vitest';

export const SEED = 20300309;
export const NEW_YORK = 'America/New_York';

/** Wednesday 6 March 2030, mid-morning in New York. */
export const WEDNESDAY = { now: new Date('2030-03-06T10:30:20-05:00'), timeZone: NEW_YORK, locale: 'en-GB' };

export function refusalAt(pointer: string, detail = /./) {
  return expect.objectContaining({
    code: 'invalid',
    faults: [{ pointer, detail: expect.anything() }],
    message: expect.stringMatching(detail),
  });
}

/** Runs tests with the process on either side of UTC, where any use of its own zone shows. */
export function inEachProcessZone(tests: () => void) {
  describe.each([
    ['Asia/Tokyo', -540],
    ['Pacific/Honolulu', 600],
  ])('with the process in %s', (zone, offset) => {
    beforeAll(() => {
      vi.stubEnv('TZ', zone);
      expect(new Date().getTimezoneOffset()).toBe(offset);
    });
    afterAll(() => {
      vi.unstubAllEnvs();
    });
    tests();
  });
}
