import { ONE_COIN } from '../ton';

// Every number and level by which a request is judged, each with its reason. Amounts are in nanograms.

const coins = (amount: number): bigint => (BigInt(Math.round(amount * 1000)) * ONE_COIN) / 1000n;

// Levels

/** A block offers no Approve, a danger must be ticked, and a warning only informs. */
export type Level = 'block' | 'danger' | 'warning';

/** Each finding's level, unless its rule weighs the stake by one of the functions below. */
export const LEVELS = {
  // Signing could achieve nothing.
  'insufficient-funds': 'block',
  'watch-only': 'block',
  'wallet-cannot-send': 'block',
  // Someone is not who they seem to be, whatever is at stake this time.
  'origin-mismatch': 'danger',
  'lookalike-site': 'danger',
  'lookalike-recipient': 'danger',
  'scam-recipient': 'danger',
  'counterfeit-jetton': 'danger',
  'counterfeit-nft': 'danger',
  'too-good': 'danger',
  // The loss is certain or total.
  'drains-wallet': 'danger',
  'unsafe-sale': 'danger',
  'gives-control': 'danger',
  'recipient-is-token-contract': 'danger',
  'stranded-tokens': 'danger',
  'false-pool': 'danger',
  'memo-required': 'danger',
  'testnet-address': 'danger',
  'will-fail': 'danger',
  // The stake is unknown, so it may be everything.
  'unchecked-loss': 'danger',
  'previews-disagree': 'danger',
  'unreadable-data': 'danger',
  // These follow the stake.
  'misleading-comment': 'warning',
  'foreign-refund': 'warning',
  'hidden-value': 'warning',
  'high-fee': 'warning',
  'bad-price': 'warning',
  'nothing-in-return': 'warning',
  'unknown-contract': 'warning',
  // Often meant, and the bottom line shows all of it.
  'repeated-payment': 'warning',
  'most-of-balance': 'warning',
  'burns-asset': 'warning',
  'sends-payout': 'warning',
  'will-bounce': 'warning',
  'state-init-mismatch': 'warning',
  'outcome-varies': 'warning',
  'deferred-signature': 'warning',
  // The signature holds the asking site's name, so a site that checks it will refuse it.
  'signs-for-another-site': 'warning',
  // Less is known than usual, and something else still covers for it.
  'origin-unverified': 'warning',
  'unknown-call': 'warning',
  'preview-unavailable': 'warning',
} as const satisfies Record<string, Level>;

export type FindingId = keyof typeof LEVELS;

/** Where one finding covers cases of unlike weight. */
export const LEVEL_WHEN = {
  /** Neither the bytes nor a run say what happens. */
  signingBlind: 'danger',
  /** An order that its recipient cannot carry out, or did not pay although it is the real exchange. */
  certainLoss: 'danger',
  /** What is diverted is a token, a sale's price or a withdrawal, of which the attached coins say nothing. */
  divertsUnknownWorth: 'danger',
  /** A domain's site or files are meant to point elsewhere, and the owner can point them back. */
  repointsSite: 'warning',
  /** What looks like spam in a gallery is a claim on money, and nobody gains by its loss. */
  burnsPayout: 'danger',
  /** A rule that threw has not passed, and a request could be made to break it. */
  checkFailed: 'danger',
} as const satisfies Record<string, Level>;

/** How much something is to the user. */
export interface Size {
  /** The worth of what has a price, in the coin. */
  coins: bigint;
  /** Some of it has no price. */
  unpriced: boolean;
  /** Its share of all that the account has where prices tell, and otherwise the sum of its shares of known holdings. */
  weight: number;
}

/** Up to here an amount is dust: some tens of cents. */
export const TRIVIAL = coins(0.1);
/** Above this, coins that do not come back are no longer gas. */
export const GAS_SIZED = coins(0.5);
/** The most that real apps attach for gas and then return. In one request, open contracts are trusted with no more. */
export const GAS_ALLOWANCE = coins(1.1);
/** No claim fee or gas explains more than this, which is some tens of dollars. */
export const SMALL_CHARGE = coins(5);
/** A small account misses a fifth of what it has, whatever that is worth. */
const NOTICEABLE_WEIGHT = 0.2;
/** Honest apps that Loupe does not know take large sums every day, but seldom half of all that someone has. */
const LARGE_WEIGHT = 0.5;

export const isTrivial = (size: Size): boolean => !size.unpriced && size.coins <= TRIVIAL;
export const isGasSized = (size: Size): boolean => !size.unpriced && size.coins <= GAS_SIZED;

/** For what no honest request has a reason to spend or expose. */
export function levelOfWaste(size: Size): Level | undefined {
  if (isGasSized(size)) return undefined;
  return size.coins > SMALL_CHARGE || size.weight >= NOTICEABLE_WEIGHT ? 'danger' : 'warning';
}

/** For what honest requests also do, and nothing proves safe. */
export function levelOfRisk(size: Size): Level | undefined {
  if (isGasSized(size)) return undefined;
  return size.weight >= LARGE_WEIGHT ? 'danger' : 'warning';
}

/** A comment binds nobody, so an untrue amount in it can cost only what is sent. Words for a program mislead few people. */
export function levelOfUntrueComment(
  size: Size,
  { promises, isRecord }: { promises: boolean; isRecord: boolean },
): Level {
  if (isGasSized(size) || (isRecord && !promises)) return 'warning';
  return (promises && !isRecord) || size.unpriced ? 'danger' : (levelOfWaste(size) ?? 'warning');
}

/** Gas is attached by the coin or less, so from one coin it is more than change that goes astray. */
export const levelOfLostChange = (attached: bigint): Level => (attached >= ONE_COIN ? 'danger' : 'warning');

// Loss, as shares of holdings from 0 to 1

/** How many NFTs an account has, and what they are worth, is not known. Five weigh as much as a whole holding. */
export const NFT_SHARE = 0.2;
/** Shares that add up to this are a drain, however they are spread. */
export const DRAIN_SHARE = 1;
/** With prices, so is this much of all that the account has. */
export const DRAIN_WEIGHT = 0.75;
/** Sending all of one asset is ordinary. A drain takes at least this beside its largest part. */
export const DRAIN_BESIDE_LARGEST = 0.1;
/** From here a payment is as good as everything. */
export const MOST_OF_BALANCE = 0.9;
/** How long a site's approved request still counts towards its next ones. A drainer asks again at once. */
export const RECENT_SECONDS = 600;

// Prices, as the part of what is given that comes back at worst

/** Wallets offer slippage up to a fifth or so, for tokens that move fast. */
export const FAIR_RETURN = 0.75;
/** Under half is no price at all. It is also as far as a price that is up to a week old can be held against a deep pool. */
export const LIKE_WORTH = 0.5;
/** Arbitrage keeps a pool of this size at the market's price. */
export const DEEP_POOL = coins(50_000);
/** A stake's rate moves once in a round, by about a hundredth of a percent. The guarantee leaves ten times that. */
export const STAKE_RATE_DRIFT = 0.001;
/** A contract that pays others up to this part of what it pays the user is taking a commission. */
export const COMMISSION = 0.1;

// Gas

/** Notices carry a nanogram or so, and no contract runs on less than this. */
export const DUST = coins(0.001);
/** A contract may add a little of its own to the change. */
export const SPARE_RENT = coins(0.1);
/** What a recipient's new jetton wallet keeps for its storage; over a long payroll it adds up. */
export const WALLET_RENT = coins(0.025);
/** What apps attach to a token transfer, all of which may be spent for all that is known without a preview. */
export const TRANSFER_GAS = coins(0.1);
/** Apps attach up to a coin for gas. From there, what rides along and does not return is worth a word. */
export const RIDING_VALUE = ONE_COIN;
/** Several times what these cost at mainnet's highest prices. */
export const USUAL_FEE = { request: GAS_SIZED, payment: coins(0.015), call: coins(0.06), mintedItem: coins(0.03) };
/** For a fee that no preview priced: the highest prices that mainnet has had, which are 25 times as high on the masterchain. */
export const FEE_CEILING = {
  request: coins(0.005),
  walletGas: coins(0.001),
  message: 400_000n,
  bit: 400n,
  cell: 40_000n,
  masterchainTimes: 25n,
};
/** Less than any wallet pays to send one message. */
export const LEAST_FEE = 100_000n;
/** With more than this to spare, a skipped message or a refusal has another cause than fees. */
export const AMPLE_MARGIN = coins(0.1);
/** A relayer brings the gas, and usually the small values that carry a jetton transfer. */
export const RELAYER_COVERS = ONE_COIN;

// Sales

/** With less, the sale contract runs out of gas before it records who sent the NFT. */
export const LISTING_NOTICE_VALUE = coins(0.002);
/** An offer pays its own gas and rent out of the price, and the NFT's notice brings at least this to make up for it. */
export const OFFER_SHORTFALL = coins(0.1);
/** A listing that pays less gives the NFT away, for the measure of loss. */
export const REAL_PROCEEDS = ONE_COIN;
/** A hundredth of a whole token, or of the price before, is a token payment and no price. */
export const NOMINAL_PRICE = 0.01;

// Comments

/** People round, and leave out fees. */
export const ROUNDING = 0.1;
/** Tact matches a text receiver against the whole body, and these are a word or two. */
export const MAX_COMMAND_LENGTH = 40;

// The screen

/** A smaller share of a holding is no news. */
export const LARGE_SHARE = 0.25;
/** People and apps name rounder amounts than fees leave. */
export const ROUND_COINS = 100_000n;
/** A fee in a sentence is cut to this, so that the words stay the same when the review is refreshed. */
export const FEE_STEP = coins(0.01);
/** More than these no longer read as a sentence, or fit beside the bottom line. */
export const ASSETS_IN_A_SENTENCE = 4;
export const MESSAGES_SHOWN_OPEN = 2;
export const OWNERS_SHOWN = 5;
