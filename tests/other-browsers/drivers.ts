import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { client } from '../support/client';
import { scratchFolder } from '../support/databases';
import { freePort } from '../support/ports';

/** The WebDriver commands in use: the path of each over HTTP, and its name in Firefox's Marionette. */
const COMMANDS = {
  navigate: ['url', 'WebDriver:Navigate'],
  execute: ['execute/sync', 'WebDriver:ExecuteScript'],
  perform: ['actions', 'WebDriver:PerformActions'],
  resize: ['window/rect', 'WebDriver:SetWindowRect'],
};

export interface Driver {
  version: string;
  send(command: keyof typeof COMMANDS, parameters: object): Promise<any>;
}

/** The driver gave no answer at all, which says nothing about the site. */
export class Hang extends Error {}

const ANSWER_WITHIN = 45_000;
/** Shorter, so that a page which never loads is the driver's error, and not taken for a hang. */
const timeouts = { pageLoad: 30_000, script: 30_000 };

async function bounded<T>(what: string, answer: Promise<T>) {
  let timer;
  const silence = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Hang(`The driver did not answer "${what}".`)), ANSWER_WITHIN);
  });
  return Promise.race([answer, silence]).finally(() => clearTimeout(timer));
}

/** Runs a program until `over` aborts, and connects to the port that it opens. */
async function run(over: AbortSignal, port: number, [program, ...args]: string[], env = {}): Promise<Socket> {
  const child = spawn(program, args, {
    // A group of its own, so that the browser's other processes end with it.
    detached: true,
    env: { PATH: process.env.PATH, DISPLAY: process.env.DISPLAY, XAUTHORITY: process.env.XAUTHORITY, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let output = '';
  child.stderr.on('data', (text) => (output += text));
  await once(child, 'spawn');
  const running = () => child.exitCode === null && child.signalCode === null;
  const end = () => running() && process.kill(-child.pid!, 'SIGKILL');
  over.addEventListener('abort', end);
  process.once('exit', end);
  while (running()) {
    const socket = connect(port, '127.0.0.1');
    if (await once(socket, 'connect').catch(() => false)) return socket;
    await sleep(200);
  }
  throw new Error(`${program} ended before it listened:\n${output}`);
}

/** Marionette is WebDriver as `length:JSON` on a socket. Debian has no geckodriver to turn that into HTTP. */
async function* packets(socket: Socket) {
  let held = Buffer.alloc(0);
  for await (const chunk of socket) {
    held = Buffer.concat([held, chunk]);
    for (let start; (start = held.indexOf(':') + 1);) {
      const end = start + Number(held.toString('utf8', 0, start - 1));
      if (held.length < end) break;
      yield JSON.parse(held.toString('utf8', start, end));
      held = held.subarray(end);
    }
  }
  throw new Error('Firefox closed the connection.');
}

export async function firefox(over: AbortSignal): Promise<Driver> {
  const [port, HOME] = [await freePort(), scratchFolder()];
  writeFileSync(join(HOME, 'user.js'), `user_pref("marionette.port", ${port});`);
  const line = ['firefox-esr', '--marionette', '--headless', '--no-remote', '--profile', HOME];
  const socket = await bounded('start', run(over, port, line, { HOME }));
  const incoming = packets(socket);
  await bounded('greeting', incoming.next());
  let id = 0;
  async function call(name: string, parameters: object) {
    const packet = JSON.stringify([0, ++id, name, parameters]);
    socket.write(`${Buffer.byteLength(packet)}:${packet}`);
    const [, , error, result] = (await bounded(name, incoming.next())).value;
    if (error) throw new Error(`${name}: ${error.error}: ${error.message}`);
    return result;
  }
  const { capabilities } = await call('WebDriver:NewSession', { timeouts });
  return {
    version: capabilities.browserVersion,
    send: async (command, parameters) => (await call(COMMANDS[command][1], parameters))?.value,
  };
}

export async function webkit(over: AbortSignal): Promise<Driver> {
  const port = await freePort();
  // The system's monitor would call a machine that has only loopback offline.
  const env = { HOME: scratchFolder(), GIO_USE_NETWORK_MONITOR: 'base', WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
  (await bounded('start', run(over, port, ['WebKitWebDriver', `--port=${port}`], env))).destroy();
  const { must } = client(`http://127.0.0.1:${port}`);
  const call = async (path: string, parameters: object) => (await bounded(path, must('POST', path, parameters))).value;
  const { sessionId, capabilities } = await call('/session', { capabilities: { alwaysMatch: { timeouts } } });
  return {
    version: capabilities.browserVersion,
    send: (command, parameters) => call(`/session/${sessionId}/${COMMANDS[command][0]}`, parameters),
  };
}
