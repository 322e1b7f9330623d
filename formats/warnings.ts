import { formatList, t } from '@/lib/messages';

export type Warn = (message: string) => void;

const MOST_MESSAGES = 200;
const MOST_PLACES = 10;

/** Gathers what an import could not carry over. A message that recurs is said once, with its places. */
export class Warnings {
  private readonly messages = new Map<string, { places: string[]; more: number }>();
  private unlisted = 0;

  add(message: string, place?: string): void {
    let entry = this.messages.get(message);
    if (!entry) {
      // What concerns the whole file is always listed.
      if (place && this.messages.size >= MOST_MESSAGES) return void this.unlisted++;
      this.messages.set(message, (entry = { places: [], more: 0 }));
    }
    if (!place || entry.places.at(-1) === place) return;
    if (entry.places.length < MOST_PLACES) entry.places.push(place);
    else entry.more++;
  }

  list(): string[] {
    const listed = [...this.messages].map(([message, { places, more }]) => {
      if (places.length === 0) return message;
      const named = formatList(places, 'unit');
      const where = more > 0 ? t('Place.andMore', { places: named, count: more }) : named;
      return t('Warning.placed', { places: where.charAt(0).toUpperCase() + where.slice(1), warning: message });
    });
    return this.unlisted > 0 ? [...listed, t('Warning.more', { count: this.unlisted })] : listed;
  }
}
