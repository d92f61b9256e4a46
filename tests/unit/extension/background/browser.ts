import { setTimeout as delay } from 'node:timers/promises';
import { catalogueOf } from '../../../../build/messages';
import type { WalletApi } from '../../../../src/extension/api';
import { startBackground } from '../../../../src/extension/background';
import type { Host } from '../../../../src/extension/platform';
import { type Area, decode, encode } from '../../../../src/storage';
import type { Fetch } from '../../../../src/web';

export interface Profile {
  local: Map<string, unknown>;
  session: Map<string, unknown>;
  /** IndexedDB, where records move while `local` is full. */
  spare?: Map<string, unknown>;
  deviceKey: CryptoKey;
}

export const newDeviceKey = () =>
  crypto.subtle.generateKey({ name: 'AES-GCM', length: 256 }, false, ['encrypt', 'decrypt']);

export async function emptyProfile(): Promise<Profile> {
  return { local: new Map(), session: new Map(), deviceKey: await newDeviceKey() };
}

type AreaName = 'local' | 'session';

/** As Chromium counts: on disk, each key and its value as JSON, with `<` escaped; in memory, a string as it is. */
export function bytesInUse(profile: Pick<Profile, AreaName>, area: AreaName): number {
  const written = (value: unknown) =>
    area === 'session' && typeof value === 'string' ? value : JSON.stringify(value).replaceAll('<', '\\u003C');
  return [...profile[area]].reduce((sum, [key, value]) => sum + Buffer.byteLength(key + written(value)), 0);
}

const QUOTA_ERRORS = {
  local: 'QUOTA_BYTES quota exceeded',
  session: 'Session storage quota bytes exceeded. Values were not stored.',
};

const never = new Promise<never>(() => {});
// Retries and polls are shortened. Longer pauses are time limits, and stay as they are.
const SHORTENED_BELOW_MS = 2400;

/** The real background in this process, on a browser made of maps. Its worker can be stopped between any two steps. */
export function openBrowser(profile: Profile, fetch: Fetch) {
  const seen = {
    window: undefined as number | undefined,
    windowsOpened: 0,
    alarms: new Map<string, unknown>(),
    notifications: [] as string[],
    notificationBodies: [] as string[],
    events: [] as { origin: string; event: any }[],
    urls: [] as string[],
    listScript: false,
    errors: [] as unknown[],
  };
  const faults = {
    clockOffsetMs: 0,
    /** Called before and after each write and request. With `true` the worker stops right there. */
    stopsAt: (_step: string): boolean => false,
    failsWrite: (_key: string): boolean => false,
    failsErasing: (_key: string): boolean => false,
    failsRead: (_key: string): boolean => false,
    /** Stands in for IndexedDB's answer. */
    deviceKey: undefined as (() => Promise<CryptoKey>) | undefined,
    /** In bytes. A write that would take an area past its own is refused. */
    quota: {} as Partial<Record<AreaName, number>>,
  };
  const redials = new Set<() => void>();
  let life = new AbortController();
  let worker = start();

  function start() {
    const { signal } = life;
    const alive =
      <Args extends unknown[], Result>(
        run: (...args: Args) => Result | Promise<Result>,
        step?: (...args: Args) => string,
      ) =>
      async (...args: Args): Promise<Result> => {
        const pass = (when: string) => {
          if (!signal.aborted && step && faults.stopsAt(`${when} ${step(...args)}`)) stopWorker();
          return signal.aborted ? never : undefined;
        };
        await new Promise(setImmediate);
        await pass('before');
        try {
          return await run(...args);
        } finally {
          await pass('after');
        }
      };
    const areaOf = (map: Map<string, unknown>, name?: AreaName): Area => ({
      get: alive((key: string) => {
        if (faults.failsRead(key)) throw new Error('Corruption: block checksum mismatch');
        return structuredClone(map.get(key));
      }),
      set: alive(
        (key: string, value: unknown) => {
          const quota = name && faults.quota[name];
          const isFull =
            quota !== undefined && bytesInUse({ ...profile, [name!]: new Map(map).set(key, value) }, name!) > quota;
          if (isFull || faults.failsWrite(key)) throw new Error(QUOTA_ERRORS[name ?? 'local']);
          map.set(key, structuredClone(value));
        },
        (key) => `writing ${key}`,
      ),
      remove: alive(
        (key: string) => {
          if (faults.failsErasing(key)) throw new Error('IO error');
          map.delete(key);
        },
        (key) => `erasing ${key}`,
      ),
      clear: alive(
        () => {
          if (faults.failsErasing('everything')) throw new Error('IO error');
          map.clear();
        },
        () => 'erasing everything',
      ),
    });
    const host: Host = {
      local: areaOf(profile.local, 'local'),
      setAllLocal: alive(
        (values: Record<string, unknown>) => {
          const local = new Map([...profile.local, ...Object.entries(values)]);
          const isFull = bytesInUse({ ...profile, local }, 'local') > (faults.quota.local ?? Number.POSITIVE_INFINITY);
          if (isFull || Object.keys(values).some(faults.failsWrite)) throw new Error(QUOTA_ERRORS.local);
          for (const [key, value] of Object.entries(values)) profile.local.set(key, structuredClone(value));
        },
        (values) => `writing ${Object.keys(values).join(' ')}`,
      ),
      session: areaOf(profile.session, 'session'),
      spare: profile.spare && areaOf(profile.spare),
      deviceKey: alive(() => faults.deviceKey?.() ?? profile.deviceKey),
      fetch: alive(
        (url: string, init?: RequestInit) =>
          fetch(url, { ...init, signal: init?.signal ? AbortSignal.any([signal, init.signal]) : signal }),
        (url) => `fetching ${new URL(url).pathname}`,
      ),
      now: () => Date.now() + faults.clockOffsetMs,
      pause: alive((ms: number) => delay(ms < SHORTENED_BELOW_MS ? ms / 20 : ms, undefined, { ref: false })),
      locale: 'en-US',
      readCatalogue: async (language) => catalogueOf(language),
      windows: {
        openApproval: alive(() => (seen.window = ++seen.windowsOpened)),
        approvals: alive(() => (seen.window ? [seen.window] : [])),
        exists: alive((id: number) => seen.window === id),
        focus: alive(() => {}),
        close: alive((id: number) => {
          if (seen.window === id) seen.window = undefined;
        }),
      },
      setAlarm: alive((name, schedule) => void (schedule ? seen.alarms.set(name, schedule) : seen.alarms.delete(name))),
      keepAwake() {},
      announce() {},
      notify: alive((title: string, body: string) => {
        seen.notifications.push(title);
        seen.notificationBodies.push(body);
      }),
      emitToOrigin: alive(
        (origin: string, event: string) => void seen.events.push({ origin, event: JSON.parse(event) }),
      ),
      openUrl: alive((url: string) => void seen.urls.push(url)),
      openWalletTab: alive((route: string) => void seen.urls.push(route)),
      setListScript: alive((enabled: boolean) => {
        seen.listScript = enabled;
      }),
      report: (error) => void seen.errors.push(error),
    };
    return startBackground(host);
  }

  function stopWorker(): void {
    life.abort();
    life = new AbortController();
    worker = start();
    for (const redial of redials) redial();
  }

  /** Runs `dial` now, and again after every restart until it has finished, as pages and content scripts do. */
  function persistently<Result>(dial: (finish: (result: Result | Promise<Result>) => void) => void) {
    return new Promise<Result>((resolve) => {
      const redial = () =>
        dial((result) => {
          redials.delete(redial);
          resolve(result);
        });
      redials.add(redial);
      redial();
    });
  }

  const callWorker = (method: string, args: unknown[]) =>
    worker.api[method](...(decode(encode(args)) as unknown[])).then((value) => decode(encode(value)));
  const client = (call: typeof callWorker) =>
    new Proxy({} as WalletApi, {
      get: (_, method: string) => (method === 'then' ? undefined : (...args: unknown[]) => call(method, args)),
    });
  const wallet = client((method, args) =>
    persistently((finish) => {
      const result = callWorker(method, args);
      result.finally(() => finish(result)).catch(() => {});
    }),
  );

  function frame(origin: string | undefined, embeddedIn?: string) {
    const hangUps = new Set<() => void>();
    let left = false;
    function call(method: string, ...args: unknown[]): Promise<any> {
      const message = { id: crypto.randomUUID(), call: JSON.stringify({ method, args }) };
      return persistently((finish) => {
        if (left) return;
        const { signal } = life;
        let hangUp = () => {};
        worker.pageCalled({
          origin,
          embeddedIn,
          frame: '1/0',
          message,
          answer(json) {
            if (signal.aborted || left) return;
            finish(JSON.parse(json));
            hangUp();
          },
          onGone(listener) {
            hangUp = listener;
            hangUps.add(listener);
          },
        });
      });
    }
    return {
      call,
      send: (request: unknown) => call('send', request),
      leave(): void {
        left = true;
        for (const hangUp of hangUps) hangUp();
      },
    };
  }

  return {
    profile,
    seen,
    faults,
    wallet,
    /** As from a popup that closes: a call that the worker has not answered is not made again. */
    walletOnce: client(callWorker),
    methods: Object.keys(worker.api),
    frame,
    stopWorker,
    wake: () => worker.wake(),
    clickLink: (url: string, origin = 'https://linked.example') => worker.linkClicked(url, origin),
    closeWindow(): void {
      seen.window = undefined;
      worker.wake();
    },
    restart(): void {
      redials.clear();
      profile.session.clear();
      seen.window = undefined;
      stopWorker();
    },
    quit: () => life.abort(),
  };
}
