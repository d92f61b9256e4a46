import { readDeployment } from '../deployment';
import { type JettonPrice, walletWithHash } from '../sale';
import type { Meanings, Values } from '../values';

function jettonPrices(values: Values): JettonPrice[] {
  const list = values.record('jetton_prices');
  return list.names().map((key) => ({ wallet: walletWithHash(BigInt(key)), amount: list.record(key).number('price') }));
}

/** Getgems' sales, auctions and offers. */
export const sales: Meanings = {
  sale_deploy: (values) => ({
    kind: 'sale-deploy',
    deploys: readDeployment(values.cell('state_init')),
    firstMessage: values.payload('body'),
  }),
  sale_top_up: () => ({ kind: 'top-up' }),
  sale_activate: () => ({ kind: 'deploy' }),
  sale_activate_for_jettons: (values) => ({
    kind: 'sale-activate',
    activation: { marketplace: values.maybeAddress('marketplace'), jettonPrices: jettonPrices(values) },
  }),
  sale_buy: () => ({ kind: 'sale-buy' }),
  sale_cancel: () => ({ kind: 'sale-cancel' }),
  sale_change_price: (values) => ({
    kind: 'sale-change-price',
    price: values.number('price'),
    fee: values.maybeNumber('marketplace_fee'),
    royalty: values.maybeNumber('royalty'),
    jettonPrices: values.has('jetton_prices') ? jettonPrices(values) : [],
  }),
  auction_deploy: () => ({ kind: 'deploy' }),
  auction_set_jetton_wallet: (values) => ({
    kind: 'sale-activate',
    activation: { jettonWallet: values.address('jetton_wallet') },
  }),
  auction_bid: () => ({ kind: 'auction-bid' }),
  auction_cancel: () => ({ kind: 'auction-cancel' }),
  auction_finish: () => ({ kind: 'auction-finish' }),
};
