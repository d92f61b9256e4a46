import { beginCell, contractAddress, loadStateInit } from '@ton/core';
import { describe, expect, it } from 'vitest';
import type { Trace } from '../../src/chain';
import { ONE_COIN, toAddress, toCell } from '../../src/ton';
import { jettonTransferMessage } from '../../src/wallet';
import { said } from '../support/says';
import { address, json, scripted } from '../unit/chain/scripted';
import { stillChain } from '../unit/preview/still-chain';
import { data } from './data';

describe('USDT’s wallet code under the mainnet config of May 2026', () => {
  const { libraries, stateInits } = data('accounts.json');
  const library = libraries.find(({ hash }) => hash.startsWith('8f452d7a'));
  const real = stateInits.find((entry) => entry.library === library.hash);
  const { code, data: sample } = loadStateInit(toCell(real.stateInit).beginParse());
  const fields = sample.beginParse().skip(4 + 4);
  const [recipient, master] = [fields.loadAddress().toRawString(), fields.loadAddress()];

  function send(amount: bigint) {
    const still = stillChain({ config: data('configs.json').configs.find(({ name }) => name.includes('2026-05')).boc });
    still.publish(toCell(library.boc));
    const owner = still.account.address;
    const holding = (balance: bigint) =>
      beginCell().storeUint(0, 4).storeCoins(balance).storeAddress(toAddress(owner)).storeAddress(master).endCell();
    const wallet = still.install(
      code,
      holding(100_000_000n),
      contractAddress(0, { code, data: holding(0n) }).toRawString(),
    );
    const message = jettonTransferMessage(wallet, amount, { recipient, refundTo: owner }, 'mainnet');
    return { still, wallet, preview: still.preview(message) };
  }

  it('moves the jettons to the recipient’s real mainnet wallet', async () => {
    const { still, wallet, preview } = send(25_000_000n);
    const { effects, after, partial, newerConfig, otherOutcomes } = await preview;
    expect([effects.failures, partial, newerConfig, await otherOutcomes()]).toEqual([[], false, undefined, []]);
    expect(effects.sent[1]).toMatchObject({
      asset: { kind: 'jetton', wallet },
      amount: 25_000_000n,
      counterparty: recipient,
    });
    expect(effects.fee).toBeLessThan(ONE_COIN / 50n);
    const balanceOf = async (account: string) => (await after.runGetMethod(account, 'get_wallet_data', [])).stack[0];
    expect([await balanceOf(wallet), await balanceOf(real.address)]).toMatchObject([
      { value: 75_000_000n },
      { value: 25_000_000n },
    ]);
    expect(still.asked.libraries).toEqual([[library.hash]]);
  });

  it('explains a transfer of more than the balance', async () => {
    const { effects } = await send(100_000_001n).preview;
    expect(said(effects.failures[0].reason)).toBe('There are not enough jettons (code 47)');
    expect(effects.sent.map(({ asset }) => asset.kind)).toEqual(['coin']);
  });
});

describe('tonapi’s recorded replies', () => {
  const bodies = (endpoint: string): string[] =>
    data('tonapi-responses.json')
      .responses.filter((reply) => reply.endpoint.includes(endpoint))
      .map(({ body }) => body);
  const answering = (body: string) =>
    scripted(({ service }) => (service === 'tonapi' ? json(body) : json({}, 500)), { apiKey: 'key' }).chain;

  it('give the same trace from a transaction’s BoC as from its fields', async () => {
    const transactions = bodies('Transactions list')
      .flatMap((body) => JSON.parse(body).transactions)
      .filter(({ in_msg }) => in_msg);
    async function read(transaction: object) {
      const { trace } = (await answering(JSON.stringify({ trace: { transaction } })).emulate('')) as { trace: Trace };
      return { ...trace, message: { ...trace.message, body: trace.message.body && toCell(trace.message.body).hash() } };
    }
    expect(transactions).toHaveLength(17);
    for (const transaction of transactions)
      expect(await read(transaction)).toEqual(await read({ ...transaction, raw: '' }));
  });

  it('give an account’s messages, without the aborted ones', async () => {
    const messages = await answering(bodies('Transactions list')[1]).recentMessages(address(1));
    expect(messages.map(({ external }) => external)).toEqual([true, true, true, true, false, false, false]);
  });

  it('give an account state', async () => {
    const [body] = bodies('getBlockchainRawAccount');
    const account = JSON.parse(body);
    const [state] = await answering(`{"accounts":[${body}]}`).accountStates([account.address]);
    expect(state).toMatchObject({ status: 'active', balance: BigInt(account.balance) });
    expect(Buffer.from(state.data, 'base64').toString('hex')).toBe(account.data);
  });

  it('give the stacks that tonapi itself decoded', async () => {
    const [royalty, nominators] = bodies('execGetMethod');
    const stackOf = async (body: string) => (await answering(body).runGetMethod(address(1), 'm', [])).stack;
    const { numerator, denominator } = JSON.parse(royalty).decoded;
    expect(await stackOf(royalty)).toMatchObject([
      { value: BigInt(numerator) },
      { value: BigInt(denominator) },
      { type: 'cell' },
    ]);
    const amounts = JSON.parse(nominators).decoded.nominators.map(({ amount }) => ({
      items: [{}, { value: BigInt(amount) }, {}, {}],
    }));
    expect(await stackOf(nominators)).toMatchObject([{ items: amounts }]);
  });
});
