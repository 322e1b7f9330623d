import { isRefusal, messageOf, say } from '@/lib/errors';

/** One line, which names the field at fault where there is one. */
export function explain(error: unknown): string {
  const faults = isRefusal(error) ? error.faults : [];
  const text = faults
    .map(({ pointer, detail }) => (pointer ? `${pointer.slice(1)}: ${say(detail)}` : say(detail)))
    .join(' ');
  return (text || messageOf(error)).trim().replace(/\s*\n\s*/g, ' ');
}
