export interface Word {
  start: number;
  /** Before any closing punctuation. */
  end: number;
  text: string;
  lower: string;
  /** The punctuation that follows the word. */
  closing: string;
  /** Quoted, or turned back into text by the user. */
  literal: boolean;
  ignored: boolean;
}

const QUOTED =
  /(?<=^|[\s(])(?:["“„«][^"“”„«»]*(?:["“”»]|$)|`[^`]*`|['‘](?:[^'‘’]|['’](?=\p{L})){0,200}['’](?!\p{L}))/gu;
const CLOSING = ',.;:!?';

const [PLAIN, IN_QUOTES, IGNORED] = [0, 1, 2];

function literalCharacters(line: string, ignore: string[]): Uint8Array {
  const literal = new Uint8Array(line.length);
  for (const { index, 0: quoted } of line.matchAll(QUOTED)) literal.fill(IN_QUOTES, index, index + quoted.length);
  for (const source of new Set(ignore)) {
    if (source === '') continue;
    for (let at = line.indexOf(source); at >= 0; at = line.indexOf(source, at + source.length)) {
      const end = at + source.length;
      if (!/\S/.test(line.charAt(at - 1)) && !/[^\s,.;:!?]/.test(line.charAt(end))) literal.fill(IGNORED, at, end);
    }
  }
  return literal;
}

export function wordsOf(line: string, ignore: string[]): Word[] {
  const literal = literalCharacters(line, ignore);
  return [...line.matchAll(/\S+/g)].map(({ index: start, 0: run }) => {
    let length = run.length;
    while (length > 1 && CLOSING.includes(run.charAt(length - 1))) length--;
    if (/[ap]\.m\.$/i.test(run.slice(0, length + 1))) length++;
    const text = run.slice(0, length);
    const closing = run.slice(length);
    return {
      start,
      end: start + length,
      text,
      lower: text.toLowerCase(),
      closing,
      literal: literal[start] !== PLAIN,
      ignored: literal[start] === IGNORED,
    };
  });
}
