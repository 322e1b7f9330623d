// Results go to standard output, and everything else to standard error, so that results can be piped.
import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import type { OnProgress } from '@/lib/database/types';
import { SECOND } from '@/lib/time';

const { stdin, stdout, stderr } = process;
const CLEAR_LINE = '\r\x1b[K';

export function takeTerminal(): void {
  // The server's log would go to standard output.
  process.env.LOG_LEVEL = 'silent';
  // Exiting, unlike dying of the signal, removes half-written files.
  process.once('SIGINT', () => process.exit(130)).once('SIGTERM', () => process.exit(143));
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early.
    if (error.code !== 'EPIPE') note(`error: Cannot write the output (${error.message}).`);
    process.exit(error.code === 'EPIPE' ? 0 : 1);
  });
}

function writeLine(stream: NodeJS.WriteStream, line: string): void {
  if (stderr.isTTY) stderr.write(CLEAR_LINE);
  // Titles and warnings hold users' text, which must not steer the terminal.
  stream.write(`${line.replace(/[\p{Cc}\p{Bidi_Control}]/gu, ' ')}\n`);
}

export function say(line: string): void {
  writeLine(stdout, line);
}

export function note(line: string): void {
  writeLine(stderr, line);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** One line that is redrawn on a terminal. Elsewhere it is a line a second, and none for quick work. */
export function status(): (line: string) => void {
  let last = Date.now();
  return (line) => {
    if (Date.now() - last < (stderr.isTTY ? SECOND / 10 : SECOND)) return;
    last = Date.now();
    stderr.write(stderr.isTTY ? CLEAR_LINE + line : `${line}\n`);
  };
}

export function progress(label: string): OnProgress {
  const show = status();
  return ({ done, total }) => show(`${label}: ${Math.floor((100 * done) / (total || 1))}%`);
}

/** Puts each question in turn. With `hidden`, what is typed is not shown. */
export async function ask(questions: string[], { hidden = false } = {}): Promise<string[]> {
  const output = hidden ? new Writable({ write: (_chunk, _encoding, done) => done() }) : stderr;
  const reader = createInterface({ input: stdin, output, terminal: true, historySize: 0 });
  reader.once('SIGINT', () => process.exit(130));
  const lines = reader[Symbol.asyncIterator]();
  const answers: string[] = [];
  for (const question of questions) {
    reader.setPrompt(question);
    reader.prompt();
    if (hidden) stderr.write(question);
    answers.push(String((await lines.next()).value ?? ''));
    if (hidden) stderr.write('\n');
  }
  reader.close();
  return answers;
}

/** Never from an argument, which other users of the machine and the shell's history would see. */
export async function readPassword(): Promise<string> {
  if (!stdin.isTTY) {
    const [line] = (await text(stdin)).split(/\r?\n/);
    if (!line) throw new Error('Give the password on standard input, or run this on a terminal.');
    return line;
  }
  const [first = '', second] = await ask(['Password: ', 'Once more: '], { hidden: true });
  if (first !== second) throw new Error('The two passwords differ.');
  return first;
}
