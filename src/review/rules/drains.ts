import { msg } from '../../i18n';
import { asCoins, bottomLineOf, coinsAmong, GAS_SIZED, type Given, holdingOf, isExchanged } from '../bottom-line';
import { assetsText, coinText } from '../facts/asset-names';
import { type DecodedMessage, isMereNote } from '../facts/messages';
import { assetKey } from '../facts/outflows';
import { isStranger, sum, type TransferFacts } from '../facts/transfer';
import type { TransferRule } from './rule';

type Loss = Pick<Given, 'holder' | 'asset' | 'amount'>;

const MANY_NFTS = 5;
// How many NFTs an account owns is not known here. This many weigh as much as half of a holding.
const SEVERAL_NFTS = 3;

/** By holder and asset, so that splitting a transfer or wrapping it changes nothing. */
function lossesOf(facts: TransferFacts, counts: (given: Given) => boolean): Loss[] {
  const { gives, pays } = bottomLineOf(facts);
  // Gas is no loss of the coin, even when it is all that the wallet has.
  const fees = pays.filter(({ asset, amount }) => asset.kind !== 'coin' || amount > GAS_SIZED);
  const lost = gives.filter((given) => counts(given) && !isExchanged(facts, given));
  const totals = new Map<string, Loss>();
  for (const { holder, asset, amount } of [...lost, ...fees.map((fee) => ({ ...fee, holder: facts.wallet }))]) {
    const key = `${holder}/${assetKey(asset)}`;
    totals.set(key, { holder, asset, amount: amount + (totals.get(key)?.amount ?? 0n) });
  }
  return [...totals.values()];
}

function isShareOf(facts: TransferFacts, loss: Loss, percent: bigint): boolean {
  const held = holdingOf(facts, loss);
  return !!held && loss.amount * 100n >= held * percent;
}

export const drainsWallet: TransferRule = {
  id: 'drains-wallet',
  level: 'danger',
  check(facts) {
    const saved = new Set(facts.knowledge.contacts.flatMap(({ address, watchedOnly }) => (watchedOnly ? [] : address)));
    const losses = lossesOf(facts, ({ message, to, as }) =>
      to ? isStranger(facts, message, to) && !saved.has(to) : as !== 'stated',
    );
    const halved = losses.filter((loss) => isShareOf(facts, loss, 50n));
    const nfts = losses.filter(({ asset }) => asset.kind === 'nft');
    if (halved.length + Number(nfts.length >= SEVERAL_NFTS) >= 2) {
      return { text: msg('finding.drainsHoldings', { assets: assetsText(facts, [...halved, ...nfts]) }) };
    }
    return nfts.length >= MANY_NFTS ? { text: msg('finding.drainsNfts', { count: nfts.length }) } : undefined;
  },
};

export const mostOfBalance: TransferRule = {
  id: 'most-of-balance',
  level: 'warning',
  coveredBy: ['drains-wallet', 'high-fee'],
  check(facts) {
    const losses = lossesOf(facts, ({ to, holder }) => to !== holder);
    // More than the balance cannot leave, and other findings say so. The fee of sending everything is not more.
    const fee = coinsAmong(bottomLineOf(facts).pays);
    const isPossible = (loss: Loss): boolean =>
      loss.amount <= (holdingOf(facts, loss) ?? 0n) + (loss.asset.kind === 'coin' ? fee : 0n);
    const emptied = losses.filter((loss) => isShareOf(facts, loss, 90n) && isPossible(loss));
    return emptied.length > 0
      ? { text: msg('finding.mostOfBalance', { assets: assetsText(facts, emptied) }) }
      : undefined;
  },
};

// Several times what these cost at mainnet's highest prices, in nanograms.
const USUAL_FEE = { request: GAS_SIZED, payment: 15_000_000n, call: 60_000_000n, mintedItem: 30_000_000n };
const MUCH_OF_BALANCE_PERCENT = 20n;

function usualFee({ payload, deploys }: DecodedMessage): bigint {
  if (payload.kind === 'nft-mint') return USUAL_FEE.call + USUAL_FEE.mintedItem * BigInt(payload.items.length);
  return !deploys && isMereNote(payload) ? USUAL_FEE.payment : USUAL_FEE.call;
}

export const highFee: TransferRule = {
  id: 'high-fee',
  level: 'warning',
  check(facts) {
    const { networkFee = 0n, priced } = bottomLineOf(facts);
    const [paid] = asCoins(networkFee);
    if (!paid || networkFee <= USUAL_FEE.request + sum(facts.allMessages.map(usualFee))) return undefined;
    const loss = { ...paid, holder: facts.wallet };
    const isMuch = holdingOf(facts, loss) === undefined || isShareOf(facts, loss, MUCH_OF_BALANCE_PERCENT);
    // To the hundredth, so that the words stay the same when the review is refreshed.
    const fee = coinText(networkFee - (networkFee % 10_000_000n));
    return {
      level: isMuch ? 'danger' : 'warning',
      text: priced ? msg('finding.highFee', { fee }) : msg('finding.highFeeCeiling', { fee }),
    };
  },
};
