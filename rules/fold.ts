/** Letters that have no decomposition but that people type without their stroke, and LIKE's wildcards. */
const STAND_INS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
  '%': '\u{e025}',
  _: '\u{e05f}',
  '\\': '\u{e05c}',
};

/** Text as it is searched: SQLite's LIKE and lower() fold only ASCII, so case and accents are folded here. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/[ßæœøłđıς%_\\]/g, (char) => STAND_INS[char] ?? char);
}

/** Labels between line ends, so that one can be matched whole. */
export function labelKeys(labels: string[]): string {
  return `\n${labels.map(fold).join('\n')}\n`;
}
