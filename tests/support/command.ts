import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';
import { scratchFolder } from './databases';
import { ROOT } from './server';

/** Runs `ticklist` with these settings, in a folder of its own. A line is split at spaces. */
export function command(env, { node = [process.execPath], root = ROOT, cwd = scratchFolder() } = {}) {
  function run(line: string, input = '') {
    const args = [...node.slice(1), join(root, 'dist/main.js'), ...line.split(' ')];
    return new Promise<{ code: number | null; out: string; err: string }>((resolve) => {
      const child = execFile(node[0]!, args, { cwd, env: { PATH: process.env.PATH, ...env } }, (_error, out, err) =>
        resolve({ code: child.exitCode, out, err }),
      );
      child.stdin!.on('error', () => {}).end(input);
    });
  }

  /** Gives the output, and throws unless the command succeeds. */
  async function must(line: string, input?: string) {
    const { code, out, err } = await run(line, input);
    if (code !== 0) throw new Error(`ticklist ${line} exited with ${code}: ${err}`);
    return out;
  }

  return { cwd, run, must };
}

/** What a failed command gives: exit code 1, no output, and one line that holds `words`. */
export function failure(words: string) {
  const escaped = words.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return { code: 1, out: '', err: expect.stringMatching(new RegExp(`^[^\\n]*${escaped}[^\\n]*\\n$`)) };
}
