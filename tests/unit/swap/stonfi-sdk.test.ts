import { DEX, pTON } from '@ston-fi/sdk';
import { Address, type Cell, type ContractProvider, openContract, toNano } from '@ton/core';
import { describe, expect, test } from 'vitest';
import { STONFI_PTON } from '../../../src/registry';
import { type Hop, type Hops, orderMessage } from '../../../src/swap/stonfi/order';
import { toCell } from '../../../src/ton';
import { ROUTERS } from '../../contracts/trading/stonfi';
import { account } from '../portfolio/support';

const at = (byte: string) => `0:${byte.repeat(32)}`;
const [ownWallet, walletIn, walletOut, nextIn, nextOut] = ['11', '22', '33', '44', '55'].map(at) as string[];
const [amountIn, minimumOut, deadline] = [toNano('12.5'), 987_654n, 1_800_000_000];
const user = Address.parse(account.address);

// Every address is given, so the SDK has nothing to ask the chain.
const provider = { open: (contract) => openContract(contract, () => provider) } as ContractProvider;

const hop = (router: Address, from: string, to: string, wallets = { walletIn, walletOut }) =>
  ({ router: router.toRawString(), from, to, amountIn, amountOut: 10_000n, ...wallets }) as Hop;

function ours(...hops: Hops) {
  const { to, amount, body } = orderMessage(hops, {
    account,
    jettonWallet: ownWallet,
    slippage: 100,
    minimumOut,
    deadline,
  });
  return [to, amount, toCell(body!).toString()];
}

const theirs = ({ to, value, body }: { to: Address; value: bigint; body?: Cell | null }) => [
  to.toRawString(),
  value,
  body!.toString(),
];

const terms = {
  userWalletAddress: user,
  offerAmount: amountIn,
  minAskAmount: minimumOut,
  offerJettonAddress: at('aa'),
  askJettonAddress: at('bb'),
  offerJettonWalletAddress: ownWallet,
  askJettonWalletAddress: walletOut,
  deadline,
};
const v2 = DEX.v2_2.Router.CPI.create(ROUTERS['v2.2']);

describe.each<[string, any, any]>([
  ['v1', DEX.v1.Router.create(ROUTERS.v1), pTON.v1.create(STONFI_PTON.v1)],
  ['v2.1', DEX.v2_1.Router.CPI.create(ROUTERS['v2.1']), pTON.v2_1.create(STONFI_PTON.v2)],
  ['v2.2', v2, pTON.v2_1.create(STONFI_PTON.v2)],
])('an order on %s has the destination, value and body that STON.fi’s SDK gives it', (_, router, proxyTon) => {
  test('from the coin', async () => {
    const params = { ...terms, proxyTon, offerJettonWalletAddress: walletIn };
    expect(ours(hop(router.address, 'coin', 'b'))).toEqual(
      theirs(await router.getSwapTonToJettonTxParams(provider, params)),
    );
  });

  test('to the coin', async () => {
    expect(ours(hop(router.address, 'a', 'coin'))).toEqual(
      theirs(await router.getSwapJettonToTonTxParams(provider, { ...terms, proxyTon })),
    );
  });

  test('between tokens', async () => {
    expect(ours(hop(router.address, 'a', 'b'))).toEqual(
      theirs(await router.getSwapJettonToJettonTxParams(provider, terms)),
    );
  });
});

describe('an order of two hops is the SDK’s, given the next order and its gas', () => {
  const next = {
    askJettonWalletAddress: nextOut!,
    receiverAddress: user,
    refundAddress: user,
    minAskAmount: minimumOut,
    deadline,
  };
  const first = { ...terms, minAskAmount: 9_900n, gasAmount: toNano('0.54'), forwardGasAmount: toNano('0.48') };
  const route = (hub: string, second: Address) =>
    ours(hop(v2.address, 'a', hub), hop(second, hub, 'b', { walletIn: nextIn, walletOut: nextOut }));

  test('on one router', async () => {
    const params = { ...first, dexCustomPayload: await v2.createCrossSwapBody(next) };
    expect(route('coin', v2.address)).toEqual(theirs(await v2.getSwapJettonToJettonTxParams(provider, params)));
  });

  test.each([
    ['coin', nextIn],
    ['usdt', ROUTERS['v2.1']],
  ])('on two, through %s', async (hub, receiverAddress) => {
    const onward = {
      dexCustomPayload: await v2.createSwapBody(next),
      dexCustomPayloadForwardGasAmount: toNano('0.24'),
    };
    expect(route(hub, ROUTERS['v2.1'])).toEqual(
      theirs(await v2.getSwapJettonToJettonTxParams(provider, { ...first, ...onward, receiverAddress })),
    );
  });
});
