import { beginCell, toNano } from '@ton/core';
import { toBoc } from '../../../src/ton';
import { standInForDedust } from '../../contracts/trading/dedust';
import { addSharedPool } from '../../contracts/trading/dedust-shares';
import { standInForTonstakers } from '../../contracts/trading/tonstakers';
import type { Harness } from '../../harness';
import { coinsTo, payInJettons, sendAs } from '../../support/history/doings';
import { paymentRequest } from '../../support/history/payment-request';
import { sendAction, storeMultisig } from '../../support/stored-multisig';
import { askForPayouts } from '../../support/trading/position';

/** How each figure begins. None is also a price, a date or a fee. */
const FIGURES = {
  'the balance': '7,391.',
  'the USD₮': '1,867.',
  'the USD₮ that came': '617.25',
  'the LENS': '5,000',
  'the LENS’s worth': '200.',
  'the GRAM that came': '483.19',
  'the stake': '963',
  'a pending payout': '41.37',
  'a pool share’s GRAM': '57.62',
  'a paid request': '274.83',
  'the multisig’s balance': '8,264.',
  'an order’s payment': '359.47',
};

/** Which of the user's figures a text gives away. Each account's GRAM, and every total, is worth twenty-odd thousand. */
export function figuresIn(text: string, { figures }: Stage): string[] {
  const patternOf = (figure: string) => {
    const digits = figure.replace(',', ',?').replace('.', '\\.');
    // Not a part of an address, a hash or a longer number.
    return new RegExp(`(?<![\\w.,-])${digits}${figure.endsWith('.') ? '' : '(?![\\w-])'}`);
  };
  const named = Object.entries(figures).flatMap(([name, figure]) => (patternOf(figure).test(text) ? name : []));
  return [...named, ...(text.match(/\$2\d,\d{3}\b/g) ?? [])];
}

export type Stage = Awaited<ReturnType<typeof giveFigures>>;

/** Gives the account `FIGURES`, and a multisig with an order. */
export async function giveFigures({ devnet, wallet }: Harness) {
  const { friend, signer } = devnet;
  const exchange = await standInForDedust(devnet);
  await addSharedPool(devnet, exchange, [null, toNano('115.24')], [devnet.unverifiedMaster, 10n ** 6n], 500n);
  const { pool, tsTonMaster } = await standInForTonstakers(devnet);
  const stake = toBoc(beginCell().storeUint(0x47d54391, 32).storeUint(0, 64).endCell());
  await sendAs(signer, { ...coinsTo(pool, toNano(964), undefined, true), body: stake });
  await askForPayouts(devnet, pool, [toNano('41.37')]);
  await payInJettons(devnet, devnet.usdtMaster, 617_250_000n);
  await devnet.fund(devnet.wallet, toNano('483.19'));
  await devnet.setBalance(devnet.wallet, toNano('7391.4286'));

  const own = `mainnet/${devnet.wallet.toRawString()}`;
  const paid = { amount: toNano('483.19'), time: devnet.blockchain.now, payments: [] };
  await wallet.savePaymentRequest(paymentRequest(own, { amount: toNano('274.83'), paid }));
  const terms = { signers: [friend.address, devnet.wallet], threshold: 2, nextSeqno: 1 };
  const { address, storeOrder } = await storeMultisig(devnet, terms, toNano('8264.5'));
  await storeOrder(0, [sendAction({ to: friend.address, value: toNano('359.47') })]);
  const multisig = (await wallet.addMultisig(address.toRawString(), 'mainnet', 'Shared')).id;
  await wallet.addVersion(own, 'v4r2', 'mainnet');
  const staked = Number(await devnet.jettonBalance(tsTonMaster, devnet.wallet)) / 1e9;
  const startOf = (value: number) => `${Math.floor(value).toLocaleString('en')}.`;
  return {
    figures: {
      ...FIGURES,
      'the tsTON': startOf(staked),
      'the tsTON in GRAM': startOf(staked * 1.125),
      'the tsTON’s worth': startOf(staked * 3.6),
    },
    accounts: { own, multisig },
    friend: friend.address.toString({ bounceable: false }),
    usdt: devnet.usdtMaster.toRawString(),
    tsTon: tsTonMaster.toRawString(),
  };
}
