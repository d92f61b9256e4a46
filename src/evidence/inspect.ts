import type { Chain } from '../chain';
import { errorText, msg } from '../i18n';
import { readCellBySchema } from '../payloads';
import { type Emulator, openSession, startEmulator } from '../preview';
import {
  buildReview,
  type Evidence,
  type Knowledge,
  needsEvidence,
  noEvidence,
  type Prices,
  type Review,
  type ReviewRequest,
  transferFacts,
} from '../review';
import { needsLongTail } from '../review/facts/decoding';
import type { Settings } from '../settings';
import { toCell } from '../ton';
import type { Intent } from '../wallet';
import type { Fetch } from '../web';
import { everyOf } from './context';
import { type HeldDangers, holdDangers } from './held-dangers';
import { markCopiesOfListed } from './names';
import { examineSite } from './site';
import { examineTransfer } from './transfer';

export interface InspectionPorts {
  chain: Chain;
  fetch: Fetch;
  knowledge: Knowledge;
  settings: Pick<Settings, 'privatePreviews' | 'ipfsGateway'>;
  /** A Worker by default, which only a page has. */
  startEmulator?: () => Emulator;
  timeLimitMs?: number;
  /** What is known without asking. Read anew for each round of checks. */
  prices?: () => Prices | undefined;
  /** How long a complete review stands before the checks run again. They never do without it. */
  refreshAfterMs?: number;
  /** For a request that may be inspected more than once. */
  heldDangers?: HeldDangers;
}

export interface Inspection {
  /** Starts again from nothing. */
  retry(): void;
  /** Judges the same evidence with the prices that are known now. */
  reprice(): void;
  stop(): void;
}

type Round = Omit<Inspection, 'retry'>;

const TIME_LIMIT_MS = 15_000;
// After a computer's sleep, a review this old may not be approved while it is refreshed.
const STALE_MS = 120_000;
// Steps that end together are shown together. A long review takes longer to draw, so it is drawn less often.
const SETTLE_MS = 40;
const SETTLE_MS_PER_MESSAGE = 3;

/** Calls `onReview` as facts arrive, and once with a complete review within the time limit, whatever stays silent. */
export function inspect(
  request: ReviewRequest,
  ports: InspectionPorts,
  onReview: (review: Review) => void,
): Inspection {
  const withHeld = ports.heldDangers ?? holdDangers();
  let round: Round | undefined;
  let nextRound: ReturnType<typeof setTimeout> | undefined;

  function stop(): void {
    clearTimeout(nextRound);
    round?.stop();
    round = undefined;
  }

  /** While the checks run again, the last review stays up: a half-built one would only lack its findings. */
  function start(quietly: boolean): void {
    let hasEnded = false;
    round = begin(request, ports, (review) => {
      if (review.complete && !hasEnded && ports.refreshAfterMs !== undefined) {
        hasEnded = true;
        const staleAt = Date.now() + STALE_MS;
        nextRound = setTimeout(() => (Date.now() > staleAt ? retry() : start(true)), ports.refreshAfterMs);
      }
      if (review.complete || !quietly) onReview(withHeld(review));
    });
  }

  function retry(): void {
    stop();
    onReview(withHeld(buildReview(request, ports.knowledge, noEvidence())));
    start(false);
  }

  start(false);
  return { retry, reprice: () => round?.reprice(), stop };
}

function begin(request: ReviewRequest, ports: InspectionPorts, onReview: (review: Review) => void): Round {
  const evidence: Evidence = { ...noEvidence(), private: ports.settings.privatePreviews, prices: ports.prices?.() };
  const ended = new AbortController();
  const deadline = setTimeout(finish, ports.timeLimitMs ?? TIME_LIMIT_MS);
  const messages = request.intent.kind === 'transfer' ? request.intent.messages.length : 0;
  const settleMs = SETTLE_MS + SETTLE_MS_PER_MESSAGE * messages;
  let pending: ReturnType<typeof setTimeout> | undefined;

  function publish(): void {
    pending = undefined;
    markCopiesOfListed(evidence);
    const isSiteJudged = request.requester.via === 'wallet' || evidence.site !== undefined;
    if (!evidence.awaitsTonapi || !isSiteJudged) onReview(buildReview(request, ports.knowledge, evidence));
    else {
      // Judged as if tonapi had failed, so that no rule holds a finding back for its answer.
      const review = buildReview(request, ports.knowledge, { ...evidence, complete: true });
      onReview({ ...review, complete: false, provisional: true });
    }
  }

  function changed(): void {
    if (!ended.signal.aborted) pending ??= setTimeout(publish, settleMs);
  }

  function stop(): void {
    clearTimeout(deadline);
    clearTimeout(pending);
    ended.abort();
  }

  function finish(): void {
    if (ended.signal.aborted) return;
    stop();
    evidence.complete = true;
    evidence.awaitsTonapi = false;
    publish();
  }

  function reprice(): void {
    const prices = ports.prices?.();
    // tonapi's preview may have priced the coin.
    evidence.prices = prices && { ...prices, coin: prices.coin ?? evidence.prices?.coin };
    if (evidence.complete) publish();
    else changed();
  }

  async function gatherSite(): Promise<void> {
    if (request.requester.via === 'wallet') return;
    evidence.site = await examineSite({ ...request, requester: request.requester }, ports.knowledge);
    changed();
  }

  everyOf([gather(request.intent, ports, evidence, ended.signal, changed), gatherSite()])
    .catch((error: unknown) => evidence.problems.push(msg('evidence.brokeDown', { cause: errorText(error) })))
    .then(finish);
  return { reprice, stop };
}

async function gather(
  intent: Intent,
  ports: InspectionPorts,
  evidence: Evidence,
  signal: AbortSignal,
  changed: () => void,
): Promise<void> {
  if (intent.kind === 'data' && intent.data.type === 'cell') {
    evidence.schemaReading = await readCellBySchema(intent.data.schema, toCell(intent.data.cell));
  }
  if (intent.kind !== 'transfer') return;
  if (needsLongTail(intent)) {
    evidence.longTail = (await import('../payloads/long-tail')).decodePayload;
    changed();
  }
  if (!needsEvidence(intent)) return;
  const { chain, fetch, knowledge, settings } = ports;
  const emulator = (ports.startEmulator ?? startEmulator)();
  const kept = await chain.keptTokens(intent.account.address).catch(() => []);
  if (signal.aborted) return emulator.terminate();
  const session = openSession(chain, emulator);
  signal.addEventListener('abort', () => session.close());
  const facts = () => transferFacts(intent, knowledge, evidence);
  const source = { fetch, ipfsGateway: settings.ipfsGateway, loaded: new Map() };
  await examineTransfer({ evidence, facts, chain, session, source, named: new Set(), signal }, intent, kept, changed);
}
