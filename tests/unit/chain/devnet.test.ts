import { type Address, beginCell, Cell, comment, internal, storeMessage } from '@ton/core';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { checkService, NO_CODE_EXIT, type StackValue, type Trace } from '../../../src/chain';
import { hashOf, normalizedHash, toBoc, toCell } from '../../../src/ton';
import { nftTransferMessage } from '../../../src/wallet';
import { API_KEYS, CODE, startDevnet } from '../../devnet';
import { chainOn, freeze, liveChain, raw } from '../preview/live-chain';

const devnet = await startDevnet();
afterAll(() => devnet.close());

const nobody = `0:${'5'.repeat(64)}`;
const hashIn = (boc?: string) => boc && hashOf(toCell(boc));
const cellIn = (value: StackValue) => toCell((value as { boc: string }).boc);

async function payment(validUntil?: number) {
  const message = internal({ to: devnet.friend.address, value: 1_000_000n, body: 'Tea' });
  return beginCell()
    .store(storeMessage(await devnet.signer.sign([message], validUntil)))
    .endCell();
}

describe.each(['toncenter', 'tonapi'] as const)('through %s alone', (service) => {
  const chain = chainOn(devnet, service);

  it('reads active, unfunded, undeployed and frozen accounts, with every digit', async () => {
    const rich = await devnet.addWallet(`rich ${service}`, { balance: 2n ** 60n + 1n });
    await devnet.setExtraCurrencies(rich.address, { 100: 2n ** 70n + 1n });
    const undeployed = await devnet.addWallet(`undeployed ${service}`, { deployed: false, balance: 7n });
    const frozen = await freeze(devnet, (await devnet.addWallet(`frozen ${service}`)).address);
    const states = await chain.accountStates([raw(rich.address), nobody, raw(undeployed.address), raw(frozen.address)]);
    expect(states).toMatchObject([
      { status: 'active', balance: 2n ** 60n + 1n, extraCurrencies: { 100: 2n ** 70n + 1n } },
      { status: 'nonexist', balance: 0n },
      { status: 'uninit', balance: 7n },
      { status: 'frozen', frozenHash: frozen.stateHash },
    ]);
    expect([hashIn(states[0].code), hashIn(states[0].data)]).toEqual([hashOf(rich.init.code), hashOf(rich.init.data)]);
  });

  it('reads more accounts than one request takes', async () => {
    const addresses = Array.from({ length: 255 }, (_, at) => `0:${String(at).padStart(64, '1')}`);
    const states = await chain.accountStates([...addresses, raw(devnet.nft)]);
    expect(states.map(({ status }) => status)).toEqual([...addresses.map(() => 'nonexist'), 'active']);
  });

  it('reads the config as the emulator takes it, and the library behind a library cell', async () => {
    expect(hashIn((await chain.config()).whole)).toBe(hashOf(devnet.blockchain.config));
    const hash = hashOf(CODE.jettonWallet);
    expect(await chain.libraries([hash, 'ab'.repeat(32)])).toEqual({ [hash]: toBoc(CODE.jettonWallet) });
  });

  it('runs get-methods with each kind of argument', async () => {
    const run = (address: Address, ...call: [string, Parameters<typeof chain.runGetMethod>[2]]) =>
      chain.runGetMethod(raw(address), ...call);
    const addressIn = ({ stack }: { stack: StackValue[] }) => raw(cellIn(stack[0]).beginParse().loadAddress());
    const [wallet, first, content] = await Promise.all([
      run(devnet.usdtMaster, 'get_wallet_address', [{ type: 'address', address: raw(devnet.wallet) }]),
      run(devnet.collection, 'get_nft_address_by_index', [{ type: 'int', value: 0n }]),
      run(devnet.collection, 'get_nft_content', [
        { type: 'int', value: 2n ** 255n },
        { type: 'cell', boc: toBoc(comment('x')) },
      ]),
    ]);
    expect([addressIn(wallet), addressIn(first)]).toEqual([raw(devnet.usdtWallet), raw(devnet.collectionItems[0])]);
    expect(hashOf(cellIn(content.stack[0]).refs[0])).toBe(hashOf(comment('x')));
    expect((await run(devnet.collectionItems[0], 'get_nft_data', [])).stack.slice(0, 2)).toEqual([
      { type: 'int', value: -1n },
      { type: 'int', value: 0n },
    ]);
  });

  it('tells a missing get-method from a missing account', async () => {
    expect(await chain.runGetMethod(raw(devnet.nft), 'seqno', [])).toMatchObject({ exitCode: 11 });
    expect(await chain.runGetMethod(nobody, 'seqno', [])).toMatchObject({ exitCode: NO_CODE_EXIT });
  });

  it('broadcasts, and finds the trace only once the chain has it', async () => {
    const message = await payment();
    const hash = normalizedHash(message);
    devnet.broadcasts.hold();
    expect([await chain.broadcast(toBoc(message)), await chain.broadcast(toBoc(message))]).toEqual([
      { status: 'sent' },
      { status: 'sent' },
    ]);
    expect(await chain.findTrace(hash)).toBeUndefined();
    await devnet.broadcasts.release();
    const found = await chain.findTrace(hash);
    expect(found).toMatchObject({ complete: true, trace: { children: [{ message: { value: 1_000_000n } }] } });

    const [latest] = await chain.recentMessages(raw(devnet.wallet));
    expect(latest.external).toBe(true);
    expect(await chain.findTrace(latest.hash)).toEqual(found);
    expect(await chain.recentMessages(nobody)).toEqual([]);
  });

  it('tells the chain’s time, not the device’s', async () => {
    onTestFinished(() => {
      devnet.blockchain.now = undefined;
    });
    const time = devnet.blockchain.now + 600;
    devnet.blockchain.now = time;
    expect(await chainOn(devnet, service).now()).toBe(time);
  });

  it('accepts its own key and explains a wrong one', async () => {
    const apiKey = service === 'tonapi' ? API_KEYS.tonapi : API_KEYS.toncenter.mainnet;
    await checkService(devnet.fetch, 'mainnet', service, { endpoint: '', apiKey });
    await expect(checkService(devnet.fetch, 'mainnet', service, { endpoint: '', apiKey: 'wrong' })).rejects.toThrow(
      'refused the API key',
    );
  });
});

it('reads one trace alike from both services, with and without tonapi’s raw transactions', async () => {
  const live = liveChain(devnet);
  const transfer = { recipient: raw(devnet.friend.address), refundTo: raw(devnet.wallet) };
  const [own, foreign] = [devnet.nft, devnet.collectionItems[0]].map((item) =>
    nftTransferMessage(raw(item), transfer, 'mainnet'),
  );
  const message = await live.signed(live.intent(own, foreign));
  await live.chain.broadcast(toBoc(message));

  // Only toncenter tells whether a contract's data changed.
  const plain = ({ message, children, dataKept: _, ...hop }: Trace): object => ({
    ...hop,
    message: { ...message, body: hashIn(message.body) },
    children: children.map(plain),
  });
  const read = async (service: 'tonapi' | 'toncenter') =>
    plain((await chainOn(devnet, service).findTrace(normalizedHash(message)))!.trace);
  const fromRaw = await read('tonapi');
  expect(fromRaw).toMatchObject({ children: [{ exitCode: 0 }, { exitCode: 401 }] });
  expect(await read('toncenter')).toEqual(fromRaw);

  onTestFinished(() => devnet.intercept());
  devnet.intercept(async (_, real) => {
    const reply = await real();
    return { ...reply, body: String(reply.body).replace(/"raw":"\w+"/g, '"raw":""') };
  });
  expect(await read('tonapi')).toEqual(fromRaw);
});

it('reports the wallet’s exit code when it refuses a broadcast or an emulation', async () => {
  const chain = chainOn(devnet);
  const expired = toBoc(await payment(devnet.blockchain.now - 10));
  expect(await chain.broadcast(expired)).toEqual({ status: 'refused', exitCode: 136 });
  expect(await chain.emulate(expired)).toEqual({ accepted: false, exitCode: 136 });
});

it('reads labels, and who holds tokens', async () => {
  const chain = chainOn(devnet);
  const exchange = await devnet.deploy({ code: Cell.EMPTY });
  devnet.label(exchange, { name: 'Exchange', memoRequired: true, scam: true });
  expect(await chain.accountLabel(raw(exchange))).toEqual({ name: 'Exchange', memoRequired: true, scam: true });
  expect(await chain.accountLabel(nobody)).toEqual({ memoRequired: false, scam: false });
  const holders = [raw(devnet.wallet), raw(devnet.creator.address)];
  expect(await chain.tokenOwners([nobody, ...holders])).toEqual(holders);
});
