import type { Nft } from '../portfolio';
import { folded, plainAmount } from '../portfolio';
import { friendlyAddress, type Network, parseRecipient, type RawAddress } from '../ton';
import type { Move, OperationKind } from './event';
import type { ActivityItem } from './item';
import { assetKey, movesOf, totalsOf, unitOf } from './moves';

/** Unix seconds: from `from`, and before `to`. */
export interface Period {
  from?: number;
  to?: number;
}

export const KIND_FILTERS = ['transfers', 'swaps', 'staking', 'market', 'calls', 'failed'] as const;
export type KindFilter = (typeof KIND_FILTERS)[number];

export interface Search extends Period {
  text?: string;
  /** `coin`, `nft` or a jetton's master. */
  asset?: string;
  direction?: Move['direction'];
  kind?: KindFilter;
  /** Where the text is a name, the address that it points to. */
  named?: RawAddress;
}

export interface Names {
  network: Network;
  /** Contacts and the user's own accounts. */
  known: ReadonlyMap<RawAddress, string>;
  nfts: ReadonlyMap<RawAddress, Nft>;
}

const GROUPS: Record<OperationKind, KindFilter> = {
  sent: 'transfers',
  received: 'transfers',
  mint: 'transfers',
  burn: 'transfers',
  refund: 'transfers',
  subscription: 'transfers',
  'relayer-fee': 'transfers',
  swap: 'swaps',
  'swap-refund': 'swaps',
  'swap-partial': 'swaps',
  'liquidity-deposit': 'swaps',
  'liquidity-withdraw': 'swaps',
  stake: 'staking',
  'stake-refund': 'staking',
  unstake: 'staking',
  'unstake-request': 'staking',
  'unstake-refund': 'staking',
  purchase: 'market',
  sale: 'market',
  listing: 'market',
  bid: 'market',
  call: 'calls',
  deploy: 'calls',
  order: 'calls',
  'remove-spender': 'calls',
  other: 'calls',
};
/** Fewer characters than this are in almost every hash and address. */
const LEAST_OF_CODE = 4;
/** A row shows this many decimals, and cuts the rest. */
export const ROW_DECIMALS = 4;

export const isWithin = (time: number, { from, to }: Period): boolean =>
  time >= (from ?? 0) && (to === undefined || time < to);

export const isSearching = ({ text = '', ...filters }: Search): boolean =>
  text.trim() !== '' || Object.values(filters).some((value) => value !== undefined);

/** Every number that the text can mean: a search need not choose whether `1,000` is one or a thousand. */
function numbersIn(text: string): string[] {
  const digits = text.replace(/^[+\-−–]|[\s'’٬]/g, '').replace('٫', '.');
  if (!/^[\d.,]*\d[\d.,]*$/.test(digits)) return [];
  const [, whole = '', fraction = ''] = /^(.*)[.,](\d*)$/.exec(digits) ?? [digits, digits];
  const plain = (units: string, part: string): string =>
    `${BigInt(units.replace(/[.,]/g, '') || 0)}.${part}`.replace(/\.?0*$/, '');
  return [plain(whole, fraction), ...(/^\d{1,3}([.,]\d{2,3})*[.,]\d{3}$/.test(digits) ? [plain(digits, '')] : [])];
}

function amountsOf({ operations }: ActivityItem): string[] {
  return [...movesOf(operations), ...(operations.length > 1 ? totalsOf(operations) : [])].flatMap(
    ({ asset, amount }) => {
      if (asset.kind === 'nft') return [];
      const exact = plainAmount(amount, unitOf(asset) ?? { symbol: '', decimals: 0 });
      const cut = exact.replace(new RegExp(`(\\.\\d{${ROW_DECIMALS}})\\d+`), '$1');
      return [exact, cut.includes('.') ? cut.replace(/\.?0*$/, '') : cut];
    },
  );
}

/** The address or hash in a text as people paste them: in a link, in either form, or in base64. */
function wholeCodeIn(text: string): string | undefined {
  const [hex] = /(?:-?\d:)?[0-9a-f]{64}/i.exec(text) ?? [];
  if (hex) return hex.toLowerCase();
  if (/^[\w+/-]{43}=?$/.test(text.trim())) return Buffer.from(text.trim(), 'base64').toString('hex');
  try {
    const recipient = parseRecipient(/[\w-]{48}(?![\w-])/.exec(text)?.[0] ?? text);
    return 'raw' in recipient ? recipient.raw : undefined;
  } catch {
    // Then it is words.
    return undefined;
  }
}

interface Haystack {
  words: string;
  /** Addresses in every form, and hashes. */
  codes: string[];
  amounts: string[];
}

/** Returns the function that makes a test from a search. Keep it: it remembers what it has worked out for each row. */
export function createSearch({ network, known, nfts }: Names): (search: Search) => (item: ActivityItem) => boolean {
  const haystacks = new WeakMap<ActivityItem, Haystack>();
  const forms = new Map<RawAddress, string[]>();

  function formsOf(address: RawAddress): string[] {
    const all = forms.get(address) ?? [
      address,
      ...[true, false].map((bounces) => friendlyAddress(address, network, bounces).toLowerCase()),
    ];
    forms.set(address, all);
    return all;
  }

  function haystackOf(item: ActivityItem): Haystack {
    const { operations, transactionHash, messageHash, booked } = item;
    const parties = operations.flatMap(({ counterparty }) => counterparty ?? []);
    const assets = movesOf(operations).map(({ asset }) => asset);
    const words = [
      ...operations.map(({ comment }) => comment),
      ...parties.flatMap(({ address, name, scam }) => [known.get(address), scam ? undefined : name]),
      ...assets.flatMap((asset) => {
        const nft = asset.kind === 'nft' ? nfts.get(asset.address) : undefined;
        return [unitOf(asset)?.symbol, asset.kind === 'jetton' ? asset.token.name : nft?.name, nft?.collection?.name];
      }),
    ];
    const addresses = [
      ...parties.map(({ address }) => address),
      ...assets.filter(({ kind }) => kind === 'jetton' || kind === 'nft').map(assetKey),
    ];
    const hashes = [transactionHash, messageHash, ...(booked?.hashes ?? [])].filter((hash) => hash !== undefined);
    const haystack = {
      words: folded(words.join('\n')),
      codes: [...addresses.flatMap(formsOf), ...hashes],
      amounts: amountsOf(item),
    };
    haystacks.set(item, haystack);
    return haystack;
  }

  function textTest(text: string, named: RawAddress | undefined): (haystack: Haystack) => boolean {
    const whole = named ?? wholeCodeIn(text);
    const plain = folded(text)
      .trim()
      .replace(/^["'“«„]+|["'”»“]+$/g, '');
    const termTest = (term: string): ((haystack: Haystack) => boolean) => {
      const numbers = numbersIn(term);
      const [start = '', end] = term.split(/…|\.{3}/);
      const isIn = (code: string): boolean =>
        end === undefined ? code.includes(start) : code.startsWith(start) && code.endsWith(end);
      // A short number is an amount or a memo, and would be found in some hash by chance.
      const isCode = term.length >= LEAST_OF_CODE * (numbers.length > 0 ? 2 : 1);
      return ({ words, codes, amounts }) =>
        words.includes(term) || numbers.some((number) => amounts.includes(number)) || (isCode && codes.some(isIn));
    };
    // Digits in groups of three are one number.
    const readings = [plain, plain.replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, '')].map((each) =>
      each.split(/\s+/).map(termTest),
    );
    return (haystack) =>
      (whole !== undefined && haystack.codes.includes(whole)) ||
      readings.some((terms) => terms.every((test) => test(haystack)));
  }

  return (search) => {
    const { text = '', asset, direction, kind, named } = search;
    const hasText = text.trim() === '' ? undefined : textTest(text, named);
    const isWanted = (move: Move): boolean =>
      (!direction || move.direction === direction) &&
      (!asset || move.asset.kind === asset || assetKey(move.asset) === asset);
    const isOfKind = ({ status, operations }: ActivityItem): boolean =>
      kind === 'failed'
        ? status !== 'confirmed' && status !== 'pending'
        : operations.some((operation) => GROUPS[operation.kind] === kind);
    return (item) =>
      isWithin(item.time, search) &&
      (!kind || isOfKind(item)) &&
      (!(asset || direction) || movesOf(item.operations).some(isWanted)) &&
      (!hasText || hasText(haystacks.get(item) ?? haystackOf(item)));
  };
}
