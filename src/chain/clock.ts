import { LoupeError, msg } from '../i18n';
import { AGREEMENT_MS, believed, isSafeToSignBy, isSettled, type Votes, type Witness } from './time-votes';

/** A witness that can be asked. */
export interface TimeSource {
  witness: Witness;
  /** Unix seconds. */
  ask(): Promise<number | undefined>;
  /** Resolves once its service is no longer worth waiting for. */
  whenSilent(signal: AbortSignal): Promise<void>;
}

/** The time, in Unix seconds, when neither the device's clock nor any one reply can be relied on. */
export interface Clock {
  hear(witness: Witness, milliseconds: number): void;
  /** By what has been heard, with no request. */
  known(): number | undefined;
  /** Asks the sources in turn while what has been heard disagrees. */
  establish(sources: TimeSource[], forSigning: boolean): Promise<number>;
}

// The device's clock can be set at any moment, so an old comparison with it is not trusted.
const LIFETIME_MS = 300_000;

const isRecent = (at: number): boolean => Date.now() >= at && Date.now() - at < LIFETIME_MS;
const secondsAt = (ahead: number): number => Math.floor((Date.now() + ahead) / 1000);

export function createClock(): Clock {
  const heard = new Map<Witness, { ahead: number; at: number }>();
  const asked = new Map<Witness, { ended: Promise<void>; at: number }>();

  const votes = (): Votes => [...heard].filter(([, { at }]) => isRecent(at)).map(([who, { ahead }]) => [who, ahead]);
  const hasVoted = (witness: Witness): boolean => votes().some(([who]) => who === witness);

  function hear(witness: Witness, milliseconds: number): void {
    const ahead = milliseconds - Date.now();
    const before = heard.get(witness)?.ahead ?? ahead;
    // Some clock has been set, perhaps the one that the others were compared with. A node merely falls behind.
    if (witness !== 'node' && Math.abs(ahead - before) > AGREEMENT_MS) {
      heard.clear();
      asked.clear();
    }
    heard.delete(witness);
    heard.set(witness, { ahead, at: Date.now() });
  }

  /** One that fails has no vote, and the request that needed it reports the failure. */
  function ask({ witness, ask }: TimeSource): Promise<void> {
    const ended = ask().then(
      (seconds) => (seconds === undefined ? undefined : hear(witness, seconds * 1000)),
      () => {},
    );
    asked.set(witness, { ended, at: Date.now() });
    return ended;
  }

  async function consult(source: TimeSource): Promise<void> {
    const earlier = asked.get(source.witness);
    const ended = earlier && isRecent(earlier.at) ? earlier.ended : ask(source);
    const waiting = new AbortController();
    await Promise.race([ended, source.whenSilent(waiting.signal)]);
    waiting.abort();
  }

  function verdict(forSigning: boolean): number | undefined {
    const ahead = believed(votes());
    return ahead !== undefined && (!forSigning || isSafeToSignBy(votes(), ahead)) ? secondsAt(ahead) : undefined;
  }

  return {
    hear,
    known: () => verdict(false),
    async establish(sources, forSigning) {
      for (const source of sources)
        if (!isSettled(votes(), forSigning) && !hasVoted(source.witness)) await consult(source);
      // Before refusing, a service that was down gets another chance, and all the time that it needs.
      if (verdict(forSigning) === undefined)
        await Promise.all(sources.filter(({ witness }) => !hasVoted(witness)).map(ask));
      const now = verdict(forSigning);
      if (now === undefined) throw new LoupeError('time-unknown', msg('chain.timeUnknown'));
      return now;
    },
  };
}
