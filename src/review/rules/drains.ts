import type { Asset } from '../../preview';
import { ONE_COIN, type RawAddress } from '../../ton';
import { assetsText } from '../assets';
import { type Leg, recipientOf } from '../legs';
import { assetKey, extraOutflows, type Outflow, tokenOutflow, unannounced } from '../outflows';
import { coinsIn, isStranger, type Scene, sum } from '../scene';
import { listingOf, proceedsOf, tradeOf } from '../trades';
import type { TransferRule } from './rule';
import { text } from './text';

interface Loss {
  holder: RawAddress;
  asset: Asset;
  amount: bigint;
}

const MOST_PERCENT = 90n;
const MANY_NFTS = 5;
// What token transfers carry for gas is no loss of the coin, even when it is all that the wallet has.
const GAS_ALLOWANCE = ONE_COIN / 2n;

function balanceOf({ evidence }: Scene, { holder, asset }: Omit<Loss, 'amount'>): bigint | undefined {
  if (asset.kind === 'coin') return evidence.accounts[holder]?.balance;
  if (asset.kind === 'extra') return evidence.accounts[holder]?.extraCurrencies[asset.id];
  // A wallet that this request creates is read as the transfer leaves it, when its balance has already moved.
  if (asset.kind === 'nft' || evidence.accounts[asset.wallet]?.status !== 'active') return undefined;
  return evidence.jettonWallets[asset.wallet]?.data?.balance;
}

/** Totals by holder and asset, so that splitting a transfer or wrapping it changes nothing. */
function lossesOf(scene: Scene, counts: (leg: Leg, outflow: Outflow) => boolean): Loss[] {
  const coin: Asset = { kind: 'coin' };
  const losses: Loss[] = scene.allLegs.flatMap((leg) => {
    const token = tokenOutflow(scene, leg);
    const amount = leg.wholeBalance ? (balanceOf(scene, { holder: leg.from, asset: coin }) ?? leg.amount) : leg.amount;
    const outflows = [token ?? { asset: coin, amount, to: leg.to }, ...extraOutflows(leg)];
    return outflows.filter((outflow) => counts(leg, outflow)).map((outflow) => ({ ...outflow, holder: leg.from }));
  });
  const carriers = scene.legs.filter((leg) => tokenOutflow(scene, leg));
  const riding = sum(carriers.map(({ amount, index }) => amount - coinsIn(scene.received[index]))) - GAS_ALLOWANCE;
  const hidden = [...(scene.run ? unannounced(scene, scene.run) : []), { asset: coin, amount: riding }];
  const totals = new Map<string, Loss>();
  for (const loss of [...losses, ...hidden.map((outflow) => ({ ...outflow, holder: scene.wallet }))]) {
    const key = `${loss.holder}/${assetKey(loss.asset)}`;
    if (loss.amount > 0n) totals.set(key, { ...loss, amount: loss.amount + (totals.get(key)?.amount ?? 0n) });
  }
  return [...totals.values()];
}

function isMostOf(scene: Scene, loss: Loss): boolean {
  const balance = balanceOf(scene, loss);
  return !!balance && loss.amount * 100n >= balance * MOST_PERCENT;
}

/** A real listing at a real price, or liquidity in a known pool, stays the user's. */
function staysOwn(scene: Scene, leg: Leg): boolean {
  const listing = listingOf(scene, leg);
  if (listing) {
    return listing.identified && !isStranger(scene, leg, listing.seller) && proceedsOf(listing.terms) >= ONE_COIN;
  }
  const trade = tradeOf(scene, leg);
  if (trade?.order.kind !== 'liquidity-deposit') return false;
  return trade.identified && !isStranger(scene, leg, trade.order.recipient ?? leg.from);
}

export const drainsWallet: TransferRule = {
  id: 'drains-wallet',
  level: 'danger',
  check(scene) {
    const losses = lossesOf(scene, (leg, { to }) => !!to && isStranger(scene, leg, to) && !staysOwn(scene, leg));
    const emptied = losses.filter((loss) => isMostOf(scene, loss));
    if (emptied.length >= 2) return { text: text.drainsAssets(assetsText(scene, emptied)) };
    const nfts = losses.filter(({ asset }) => asset.kind === 'nft').length;
    return nfts >= MANY_NFTS ? { text: text.drainsNfts(nfts) } : undefined;
  },
};

export const mostOfBalance: TransferRule = {
  id: 'most-of-balance',
  level: 'warning',
  check(scene) {
    const losses = lossesOf(scene, (leg) => recipientOf(leg) !== leg.from);
    // More than the balance cannot leave, and other findings say so.
    const emptied = losses.filter((loss) => isMostOf(scene, loss) && loss.amount <= (balanceOf(scene, loss) ?? 0n));
    return emptied.length > 0 ? { text: text.mostOfBalance(assetsText(scene, emptied)) } : undefined;
  },
};
