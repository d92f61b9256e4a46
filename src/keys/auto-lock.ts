import { LoupeError, msg } from '../i18n';
import { type Area, createMutex, decode, encode } from '../storage';

const KEY = 'unlocked';
const MINUTE_MS = 60_000;
/** A clock that is being corrected steps back by less. */
const CLOCK_STEP_MS = 30_000;
/** A longer timer would fire at once. */
const LONGEST_PAUSE_MS = 2 ** 31 - 1;

export interface MasterKey {
  /** Base64. */
  masterKey: string;
  /** Of the wrapping that it came from, which tells one vault's key from another's. */
  salt: string;
}

export interface HeldKeys extends MasterKey {
  /** During a change of password, until which the vault may be under either. */
  next?: MasterKey;
}

/** `since` and `deadline` are the device's milliseconds. */
type Opening = HeldKeys & { since: number; deadline: number };

export interface AutoLockPorts {
  session: Area;
  now(): number;
  /** Its time passes whatever the clock is set to. */
  pause(milliseconds: number): Promise<void>;
  autoLockMinutes(): Promise<number>;
  onLockChange(): void;
}

/** Holds the master key until its deadline. If `session` cannot take it, it lasts as long as the worker. */
export interface AutoLock {
  current(): Promise<Opening | undefined>;
  open(key: MasterKey): Promise<void>;
  /** Does nothing while locked. */
  replaceKeys(keys: HeldKeys): Promise<void>;
  postpone(): Promise<void>;
  /** Throws if the next worker could still find the key. */
  lock(): Promise<void>;
}

export function createAutoLock({ session, now, pause, autoLockMinutes, onLockChange }: AutoLockPorts): AutoLock {
  const mutex = createMutex();
  /** Undefined until `session` has been read. */
  let held: Opening | null | undefined;
  let mayBeStored = true;
  let latest = 0;

  function hold(opening: Opening | null): void {
    held = opening;
    if (!opening) return;
    latest = opening.since;
    const lapse = (): Promise<unknown> => mutex(async () => held === opening && close());
    void pause(Math.min(opening.deadline - now(), LONGEST_PAUSE_MS)).then(lapse);
  }

  async function store(opening: Opening | null): Promise<void> {
    hold(opening);
    await session.set(KEY, encode(opening));
    mayBeStored = opening !== null;
  }

  /** What could not be stored must not be outlived by what it replaced. */
  const storeOrErase = (opening: Opening | null): Promise<void> =>
    store(opening)
      .catch(async () => {
        await session.remove(KEY);
        mayBeStored = false;
      })
      .catch(() => {});

  async function close(): Promise<void> {
    await storeOrErase(null);
    onLockChange();
  }

  // Checked at every use, because an alarm does not ring while the computer sleeps.
  async function current(): Promise<Opening | undefined> {
    if (held === undefined) {
      const stored = await session.get(KEY).then(
        (json) => (typeof json === 'string' ? (decode(json) as Opening | null) : null),
        () => undefined,
      );
      if (stored === undefined) return undefined;
      mayBeStored = stored !== null;
      hold(stored);
    }
    const time = now();
    // Once the clock has gone back, nothing says how long the wallet has been left alone.
    if (held && (time >= held.deadline || time < latest - CLOCK_STEP_MS)) await close();
    latest = Math.max(latest, time);
    return held ?? undefined;
  }

  async function nextPeriod(): Promise<Pick<Opening, 'since' | 'deadline'>> {
    // Settings that cannot be read must not keep the vault shut, nor keep it open for long.
    const minutes = await autoLockMinutes().catch(() => 1);
    const since = now();
    return { since, deadline: since + minutes * MINUTE_MS };
  }

  return {
    current: () => mutex(current),
    open: (key) =>
      mutex(async () => {
        await storeOrErase({ ...key, ...(await nextPeriod()) });
        onLockChange();
      }),
    replaceKeys: (keys) =>
      mutex(async () => {
        const opening = await current();
        if (opening) await storeOrErase({ ...keys, since: opening.since, deadline: opening.deadline });
      }),
    postpone: () =>
      mutex(async () => {
        const opening = await current();
        // If this is not stored, the next worker goes by the deadline that was.
        if (opening) await store({ ...opening, ...(await nextPeriod()) }).catch(() => {});
      }),
    lock: () =>
      mutex(async () => {
        if ((await current()) || mayBeStored) await close();
        if (mayBeStored) throw new LoupeError('lock-failed', msg('keys.lockFailed'));
      }),
  };
}
