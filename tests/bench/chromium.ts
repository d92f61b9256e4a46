import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { findChromium } from '../harness/chromium';

const SWITCHES = [
  '--headless',
  '--no-sandbox',
  '--no-first-run',
  '--remote-debugging-pipe',
  '--screen-info={1920x1080}',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-dev-shm-usage',
  '--password-store=basic',
  '--use-mock-keychain',
];

export type Tab = Awaited<ReturnType<Chromium['openTab']>>;
export type Chromium = ReturnType<typeof connect> & { close(): Promise<void> };

/**
 * Chromium over the bare DevTools protocol. Playwright holds each new window until it has attached to it, which
 * would add the same delay to both sides of a ratio, and so flatter it.
 */
export async function startChromium(switches: string[]): Promise<Chromium> {
  const profile = await mkdtemp(join(tmpdir(), 'loupe-bench-profile-'));
  const child = spawn(findChromium(), [...SWITCHES, ...switches, `--user-data-dir=${profile}`, 'about:blank'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const exited = once(child, 'exit');
  const browser = connect(child.stdio[3] as Writable, child.stdio[4] as Readable);
  return {
    ...browser,
    async close() {
      await Promise.allSettled([browser.send('Browser.close'), exited]);
      await rm(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

function connect(commands: Writable, replies: Readable) {
  const events = new EventEmitter().setMaxListeners(0);
  let lastId = 0;
  let unread = '';
  replies.setEncoding('utf8').on('data', (chunk: string) => {
    const messages = (unread + chunk).split('\0');
    unread = messages.pop()!;
    for (const message of messages.map((json) => JSON.parse(json))) {
      if (message.id) events.emit(`reply ${message.id}`, message);
      else events.emit(message.method, message.params, message.sessionId);
    }
  });
  const ended = new Promise<[any]>((resolve) =>
    replies.on('close', () => resolve([{ error: { message: 'Chromium has quit' } }])),
  );
  commands.on('error', () => replies.destroy());

  async function send(method: string, params = {}, sessionId?: string): Promise<any> {
    const id = ++lastId;
    commands.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    const [{ result, error }] = await Promise.race([once(events, `reply ${id}`), ended]);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  async function openTab(url: string) {
    const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
    const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
    const inTab = (method: string, params = {}) => send(method, params, sessionId);
    await inTab('Page.enable');

    async function goto(address: string): Promise<void> {
      await Promise.all([once(events, 'Page.loadEventFired'), inTab('Page.navigate', { url: address })]);
    }

    /** `run` is sent as text, so it sees nothing of this process but its JSON argument. */
    async function evaluate<Result>(run: (given: any) => Result, given?: unknown): Promise<Awaited<Result>> {
      const expression = `(${run})(${JSON.stringify(given)})`;
      const reply = await inTab('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
      if (reply.exceptionDetails) throw new Error(reply.result.description);
      return reply.result.value;
    }

    await goto(url);
    return { send: inTab, goto, evaluate, close: () => send('Target.closeTarget', { targetId }) };
  }

  const targets = async (): Promise<{ targetId: string; type: string; url: string }[]> =>
    (await send('Target.getTargets')).targetInfos;

  return { send, events, openTab, targets };
}
