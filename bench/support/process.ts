import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const START_LIMIT = 30_000;

const root = mkdtempSync(join(tmpdir(), 'ticklist-bench-'));
process.once('exit', () => rmSync(root, { recursive: true, force: true }));

export function scratch(): string {
  return mkdtempSync(join(root, 'run-'));
}

export interface Running {
  /** From the spawn to the first answer. */
  startMs: number;
  /** Resident megabytes now, or at their peak. Linux only. */
  memory(which: 'now' | 'peak'): number;
  /** On a busy machine this says more than the clock does. Linux only. */
  cpuSeconds(): number;
  /** All that it has logged. */
  log(): string;
  stop(): Promise<void>;
}

/** Starts a server with its log going to a file, and waits until `probe` answers. */
export async function run(
  [command = '', ...args]: string[],
  env: Record<string, string>,
  probe: string,
): Promise<Running> {
  const logFile = join(scratch(), 'log');
  const log = openSync(logFile, 'w');
  const began = performance.now();
  const child = spawn(command, args, { env: { ...process.env, ...env }, stdio: ['ignore', log, log] });
  const kill = (): boolean => child.kill();
  process.once('exit', kill);
  while (
    !(await fetch(probe).then(
      ({ ok }) => ok,
      () => false,
    ))
  ) {
    if (child.exitCode !== null || performance.now() - began > START_LIMIT) {
      throw new Error(`${command} did not start: ${readFileSync(logFile, 'utf8')}`);
    }
    await sleep(10);
  }
  return {
    startMs: performance.now() - began,
    memory(which) {
      const line = new RegExp(`${which === 'now' ? 'VmRSS' : 'VmHWM'}:\\s*(\\d+)`);
      return Number(line.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]) / 1024;
    },
    cpuSeconds() {
      const fields = readFileSync(`/proc/${child.pid}/stat`, 'utf8').replace(/.*\) /, '').split(' ');
      return (Number(fields[11]) + Number(fields[12])) / 100;
    },
    log: () => readFileSync(logFile, 'utf8'),
    async stop() {
      process.off('exit', kill);
      if (kill()) await once(child, 'exit');
    },
  };
}
