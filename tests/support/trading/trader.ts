import { type Address, toNano } from '@ton/core';
import { openMarket, type Quote, rankOffers, swapTransfer, type Venue } from '../../../src/swap';
import type { Asset } from '../../contracts/trading/dedust';
import type { TradingStage } from './stage';

/** What the swap screen does on one venue, for the devnet's account. Each market is opened as on a new screen. */
export function tradingOn(venue: Venue, stage: () => TradingStage) {
  const market = (from: Asset, to: Asset, chain = stage().openChain()) =>
    openMarket(venue, chain, { from: from?.toRawString() ?? 'coin', to: to?.toRawString() ?? 'coin' });

  async function order(from: Asset, shown: Quote) {
    const { account, devnet } = stage();
    const jettonWallet = from ? (await devnet.jettonWalletOf(from, devnet.wallet)).toRawString() : undefined;
    return swapTransfer({ account, jettonWallet, slippage: 100, shown, fresh: [shown], now: devnet.blockchain.now });
  }

  let made = 0;
  /** Each is a new one, whatever its symbol. */
  function token(symbol: string): Promise<Address> {
    const { devnet } = stage();
    const holders: [Address, bigint][] = [[devnet.wallet, toNano(1000)]];
    return devnet.deployJetton({ metadata: { symbol, description: `${++made}` }, holders, verification: 'whitelist' });
  }

  return {
    market,
    quote: async (from: Asset, to: Asset, amount: bigint): Promise<Quote> =>
      rankOffers(await (await market(from, to)).quotes(amount))[0]!.quote,
    order,
    token,
    held: (master: Address) => stage().devnet.jettonBalance(master, stage().devnet.wallet),
  };
}
