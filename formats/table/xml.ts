import { SaxesParser } from 'saxes';
import { breathe } from '@/formats/breathe';
import { Refusal } from '@/lib/errors';
import { msg, t } from '@/lib/messages';

export type Attributes = Record<string, string | undefined>;

interface Handlers {
  open?: (name: string, attributes: Attributes) => void;
  /** `text` is what the element held, when it held no other element. */
  close?: (name: string, text: string) => void;
}

const PIECE = 64 * 1024;
const MOST_NESTING = 64;
const local = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Streams one part of a workbook. Names lose their prefixes, which differ between programs. */
export async function scanXml(bytes: Buffer | undefined, { open, close }: Handlers): Promise<void> {
  if (!bytes) return;
  const parser = new SaxesParser({ position: false, xmlns: false });
  let [text, depth] = ['', 0];
  parser.on('error', (error) => {
    throw new Refusal('malformed', msg('Files.damagedWorkbook', { reason: error.message.slice(0, 100) }));
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MOST_NESTING) parser.fail(t('Files.deepXml'));
    text = '';
    open?.(local(name), attributes);
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closetag', ({ name }) => {
    depth--;
    close?.(local(name), text);
  });
  const decoder = new TextDecoder();
  for (let at = 0; at < bytes.length; at += PIECE) {
    parser.write(decoder.decode(bytes.subarray(at, at + PIECE), { stream: true }));
    await breathe();
  }
  parser.close();
}
