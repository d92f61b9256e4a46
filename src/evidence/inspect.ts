import type { Chain } from '../chain';
import { errorText } from '../i18n';
import { readCellBySchema } from '../payloads';
import { type Emulator, openSession, startEmulator } from '../preview';
import {
  buildReview,
  type Evidence,
  type Knowledge,
  needsEvidence,
  noEvidence,
  type Review,
  type ReviewRequest,
  sceneOf,
} from '../review';
import type { Settings } from '../settings';
import { toCell } from '../ton';
import type { Intent } from '../wallet';
import type { Fetch } from '../web';
import { askingOnce } from './inquiry';
import { text } from './text';
import { examineTransfer } from './transfer';

export interface InspectionPorts {
  chain: Chain;
  fetch: Fetch;
  knowledge: Knowledge;
  settings: Pick<Settings, 'privatePreviews' | 'ipfsGateway'>;
  /** A Worker by default, which only a page has. */
  startEmulator?: () => Emulator;
  timeLimitMs?: number;
}

export interface Inspection {
  /** Starts again from nothing. */
  retry(): void;
  stop(): void;
}

const TIME_LIMIT_MS = 15_000;
// Steps that end together are shown together. A long review takes longer to draw, so it is drawn less often.
const SETTLE_MS = 40;
const SETTLE_MS_PER_MESSAGE = 3;

/** Calls `onReview` as facts arrive, and once with a complete review within the time limit, whatever stays silent. */
export function inspect(
  request: ReviewRequest,
  ports: InspectionPorts,
  onReview: (review: Review) => void,
): Inspection {
  let stop = begin(request, ports, onReview);
  return {
    retry() {
      stop();
      onReview(buildReview(request, ports.knowledge, noEvidence()));
      stop = begin(request, ports, onReview);
    },
    stop: () => stop(),
  };
}

function begin(request: ReviewRequest, ports: InspectionPorts, onReview: (review: Review) => void): () => void {
  const evidence: Evidence = { ...noEvidence(), private: ports.settings.privatePreviews };
  const ended = new AbortController();
  const deadline = setTimeout(finish, ports.timeLimitMs ?? TIME_LIMIT_MS);
  const messages = request.intent.kind === 'transfer' ? request.intent.messages.length : 0;
  const settleMs = SETTLE_MS + SETTLE_MS_PER_MESSAGE * messages;
  let pending: ReturnType<typeof setTimeout> | undefined;

  function publish(): void {
    pending = undefined;
    onReview(buildReview(request, ports.knowledge, evidence));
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
    publish();
  }

  gather(request.intent, ports, evidence, ended.signal, changed)
    .catch((error: unknown) => evidence.problems.push(text.brokeDown(errorText(error))))
    .then(finish);
  return stop;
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
  if (intent.kind !== 'transfer' || !needsEvidence(intent)) return;
  const { chain, fetch, knowledge, settings } = ports;
  const session = openSession(chain, (ports.startEmulator ?? startEmulator)());
  signal.addEventListener('abort', () => session.close());
  const scene = () => sceneOf(intent, knowledge, evidence);
  const source = { fetch, ipfsGateway: settings.ipfsGateway, loaded: new Map() };
  await examineTransfer(
    { evidence, scene, chain, session, getters: askingOnce(session), source, named: new Set(), signal },
    intent,
    changed,
  );
}
