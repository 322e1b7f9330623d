/** "1,200". Intl is slow to start, and a page without dates has no other need of it. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 item", "1,200 items". */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A user's text inside a sentence: cut short, and isolated so that right-to-left text does not reorder the rest. */
export function quoted(text: string): string {
  const letters = [...text];
  const short = letters.length > 60 ? `${letters.slice(0, 59).join('')}…` : text;
  return /[\u0590-\u08ff\u202a-\u202e]/.test(short) ? `“\u2068${short}\u2069”` : `“${short}”`;
}
