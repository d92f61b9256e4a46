import { openNetwork } from '../../../src/chain';
import { type InspectionPorts, inspect } from '../../../src/evidence';
import type { Action, Entry, Knowledge, Review, ReviewRequest, Row } from '../../../src/review';
import { DEFAULT_SETTINGS } from '../../../src/settings';
import { formatAmount, toBoc } from '../../../src/ton';
import { keyedAccount, type OutgoingMessage, type Requester, type TransferIntent } from '../../../src/wallet';
import { API_KEYS, startDevnet, type TestWallet } from '../../devnet';
import { provenLimiters } from '../../support/access';
import { said } from '../../support/says';
import { startNodeEmulator } from '../support/emulator';
import { type Message, stateInitCell } from './messages';

export const MANIFEST = {
  source: 'https://shop.example/tonconnect-manifest.json',
  url: 'https://shop.example',
  name: 'Shop',
  iconUrl: 'https://shop.example/icon.png',
};
export const SITE: Requester = { via: 'page', origin: 'https://shop.example', manifest: MANIFEST };
export const NO_KNOWLEDGE: Knowledge = { ownAccounts: [], contacts: [], pastRecipients: [], customContracts: [] };

export interface ReviewOptions {
  from?: TestWallet;
  requester?: Requester;
  knowledge?: Partial<Knowledge>;
  intent?: Partial<TransferIntent>;
  privately?: boolean;
  keyless?: boolean;
  /** Stands between this one review and the devnet. */
  network?: (url: URL, real: () => Promise<Response>) => Promise<Response> | undefined;
  ports?: Partial<InspectionPorts>;
}

export function outgoing({ to, value, body, init, form, extra }: Message): OutgoingMessage {
  return {
    to: to.toRawString(),
    givenAddress: to.toString(form),
    bounce: form?.bounceable ?? true,
    amount: value,
    extraCurrencies: extra,
    body: body && toBoc(body),
    stateInit: init && toBoc(stateInitCell(init)),
  };
}

/** Fails every request to the hosts that match. */
export const down =
  (hosts: RegExp): ReviewOptions['network'] =>
  (url) =>
    hosts.test(url.host) ? Promise.resolve(new Response('{"error":"down"}', { status: 500 })) : undefined;

export const noEmulator: ReviewOptions['ports'] = {
  startEmulator() {
    const emulator = startNodeEmulator();
    emulator.terminate();
    return emulator;
  },
};

/** A devnet, and the real inspection of requests against it. Reviews change nothing, so they can run side by side. */
export async function openStage() {
  const devnet = await startDevnet();
  const stored = new Map<string, unknown>();
  const cache = {
    get: async (key: string) => stored.get(key),
    set: async (key: string, value: unknown) => void stored.set(key, value),
    remove: async (key: string) => void stored.delete(key),
    clear: async () => stored.clear(),
  };
  const keyed = {
    tonapi: { endpoint: '', apiKey: API_KEYS.tonapi },
    toncenter: { endpoint: '', apiKey: API_KEYS.toncenter.mainnet },
  };

  function portsFor(options: ReviewOptions = {}): InspectionPorts {
    function fetch(url: string, init?: RequestInit) {
      const real = () => devnet.fetch(url, init);
      return options.network?.(new URL(url), real) ?? real();
    }
    const services = async () => (options.keyless ? DEFAULT_SETTINGS.services.mainnet : keyed);
    return {
      chain: openNetwork({ network: 'mainnet', fetch, services, cache, limiters: provenLimiters() }).chain('urgent'),
      fetch,
      knowledge: { ...NO_KNOWLEDGE, ...options.knowledge },
      settings: { ...DEFAULT_SETTINGS, privatePreviews: options.privately ?? false },
      startEmulator: startNodeEmulator,
      // A loaded machine must not turn a verdict into "could not check".
      timeLimitMs: 55_000,
      ...options.ports,
    };
  }

  const accountOf = ({ keyPair, version }: TestWallet = devnet.signer) =>
    keyedAccount({ publicKey: keyPair.publicKey.toString('hex'), version }, 'mainnet', 'Main');

  function requestFor(messages: Message | Message[], options: ReviewOptions = {}) {
    const intent: TransferIntent = {
      kind: 'transfer',
      account: accountOf(options.from),
      delivery: 'broadcast',
      messages: [messages].flat().map(outgoing),
      ...options.intent,
    };
    return { intent, requester: options.requester ?? SITE };
  }

  const complete = (request: ReviewRequest, options?: ReviewOptions) =>
    new Promise<Review>((resolve) => inspect(request, portsFor(options), (next) => next.complete && resolve(next)));

  return {
    devnet,
    accountOf,
    portsFor,
    requestFor,
    complete,
    /** For ports that are opened afterwards. */
    forgetConfig: () => stored.delete('chain/mainnet/config'),
    review: (messages: Message | Message[], options?: ReviewOptions) =>
      complete(requestFor(messages, options), options),
  };
}

export type Stage = Awaited<ReturnType<typeof openStage>>;

/** Each finding's level, by id. */
export const levels = ({ findings }: Review) => Object.fromEntries(findings.map(({ id, level }) => [id, level]));

export const sentence = ({ findings }: Review, id: string) => said(findings.find((finding) => finding.id === id)?.text);

export const headlines = ({ actions }: Review) => actions.map(({ headline }) => said(headline));

function shown({ value }: Row): string | undefined {
  if (value.type === 'amount')
    return `${formatAmount(value.amount.value, value.amount.decimals, 'en')} ${value.amount.symbol ?? 'raw'}`;
  if (value.type === 'party') return said(value.party.label) ?? value.party.address;
  return value.type === 'text' ? said(value.text) : value.type === 'code' ? value.code : undefined;
}

function entryText({ asset }: Entry): string | undefined {
  if (asset.kind === 'nft') return asset.name;
  return `${formatAmount(asset.amount.value, asset.amount.decimals, 'en')} ${asset.amount.symbol}`;
}

/** One side of the bottom line, in English and in order. */
export const sideOf = ({ bottomLine }: Review, side: 'gives' | 'guaranteed' | 'expected') =>
  bottomLine?.[side]?.map(entryText);

export const dangersIn = ({ findings }: Review) => findings.flatMap(({ id, level }) => (level === 'danger' ? id : []));

/** An action's rows in English, by label. */
export const rowsOf = (action?: Pick<Action, 'rows'>) =>
  Object.fromEntries((action?.rows ?? []).map((row) => [said(row.label), shown(row)]));
