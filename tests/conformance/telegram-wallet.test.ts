import { Address, beginCell, Cell, external, loadMessage, loadStateInit, toNano } from '@ton/core';
import { keyPairFromSeed, sign } from '@ton/crypto';
import { Blockchain } from '@ton/sandbox';
import { describe, expect, it, onTestFinished } from 'vitest';
import { isSeqnoMismatch } from '../../src/chain';
import { deriveSeed, publicKeyOf } from '../../src/keys';
import { buildTransfer, contractOf, keyedAccount, walletStateInit } from '../../src/wallet';
import { verifyProof, verifySignData } from '../dapp/verify';
import { type Devnet, startDevnet } from '../devnet';
import { forSandbox, withParameters } from '../devnet/chain/config';
import { approved, callClient, connectClient, lasting } from '../e2e/support/clients';
import { button, field } from '../e2e/support/controls';
import { eventually, go, openApp, textOf } from '../e2e/support/wallet-app';
import { findingsOf, launch, press, until } from '../harness';
import { data } from './data';

const { checks, configParamMinus123, trampoline } = data('wallet-tg.json');
const ADDRESS = Address.parse(checks.mainnetAddress);
const PAYEE = data('multisig-devnet.json').checks.treasuries.payee;
const BOTH_HALVES = `${checks.anchorHalf} ${checks.signingHalf}`;

const seedOf = (phrase: string) => deriveSeed(phrase.split(' '), phrase === BOTH_HALVES ? 'two-halves' : 'bip39');
const accountOf = (publicKey: string, network = 'mainnet') =>
  keyedAccount({ publicKey, anchorKey: checks.anchorPublicKey, version: 'Telegram' }, network, '');

/** Mainnet's config of August 2026, with the parameter that was recorded in October. */
const CONFIG = withParameters(
  Cell.fromBase64(data('configs-august-2026.json').configs.find(({ network }) => network === 'mainnet').boc),
  { '-123': Cell.fromBase64(configParamMinus123.boc) },
);

describe('the recording', () => {
  it('has the keys, the code and the addresses that Loupe derives', async () => {
    expect(publicKeyOf(await seedOf(checks.anchorHalf))).toBe(checks.anchorPublicKey);
    expect(publicKeyOf(await seedOf(BOTH_HALVES))).toBe(checks.signingPublicKey);
    for (const key of [checks.anchorPublicKey, checks.signingPublicKey]) {
      expect([accountOf(key).address, accountOf(key, 'testnet').address]).toEqual([
        checks.mainnetAddress,
        checks.testnetAddress,
      ]);
    }
    const { code } = loadStateInit(walletStateInit(accountOf(checks.anchorPublicKey)).beginParse());
    expect(code.hash().toString('hex')).toBe(trampoline.hash);
  });

  it.each([
    [0, checks.anchorHalf, 0, 1],
    [1, checks.anchorHalf, 1, 5],
    [3, checks.anchorHalf, 3, 1],
    [4, BOTH_HALVES, 3, 1],
  ])('step %i is, bit for bit, what Loupe signs', async (step, phrase, seqno, count) => {
    const seed = await seedOf(phrase);
    const messages = Array(count).fill({ to: PAYEE, givenAddress: PAYEE, bounce: false, amount: toNano(1) });
    const signed = await buildTransfer(
      { kind: 'transfer', account: accountOf(publicKeyOf(seed)), delivery: 'broadcast', messages },
      { seqno, deployed: true, active: new Set(), validUntil: checks.now + 60 },
      async (hash) => sign(hash, keyPairFromSeed(seed).secretKey),
    );
    expect(loadMessage(signed.beginParse()).body.equals(Cell.fromBase64(checks.steps[step].body))).toBe(true);
  });

  it('has each request’s seqno where settlement looks for it', () => {
    const { seqnoAsked } = contractOf({ version: 'Telegram' });
    const asked = (external: boolean) =>
      checks.steps.slice(0, 7).map(({ body }) => seqnoAsked(Cell.fromBase64(body).beginParse(), external));
    expect(asked(true)).toEqual([0, 1, 2, 3, 3, undefined, 4]);
    expect(asked(false)).toEqual([undefined, undefined, undefined, undefined, undefined, 4, undefined]);
  });

  it('is carried out by the recorded code for any number of messages, each once and in order', async () => {
    const devnet = await startDevnet();
    onTestFinished(devnet.close);
    devnet.blockchain.setConfig(CONFIG);
    await devnet.fund(ADDRESS, toNano(10));
    const secretKey = keyPairFromSeed(await seedOf(checks.anchorHalf)).secretKey;
    for (const [seqno, count] of [1, 2, 3, 4, 5, 6, 7, 8, 254, 255].entries()) {
      const amounts = Array.from({ length: count }, (_, at) => BigInt(at + 1));
      const messages = amounts.map((amount) => ({ to: PAYEE, givenAddress: PAYEE, bounce: false, amount }));
      const signed = await buildTransfer(
        { kind: 'transfer', account: accountOf(checks.anchorPublicKey), delivery: 'broadcast', messages },
        { seqno, deployed: seqno > 0, active: new Set(), validUntil: devnet.blockchain.now + 300 },
        async (hash) => sign(hash, secretKey),
      );
      const [first] = (await devnet.blockchain.sendMessage(signed)).transactions;
      expect(first.outMessages.values().map(({ info }) => info.value.coins)).toEqual(amounts);
    }
  });
});

it('the recorded steps end as recorded, and its refusals have the exit codes that Loupe reads', async () => {
  // The devnet's clock does not go back to the time of the recording.
  const sandbox = await Blockchain.create({ config: forSandbox(CONFIG) });
  sandbox.now = checks.now;
  sandbox.verbosity = { ...sandbox.verbosity, print: false };
  await (await sandbox.treasury('funder')).send({ to: ADDRESS, value: toNano(10), bounce: false });
  const init = loadStateInit(walletStateInit(accountOf(checks.anchorPublicKey)).beginParse());
  const resultOf = ({ body }) =>
    sandbox.sendMessage(external({ to: ADDRESS, init, body: Cell.fromBase64(body) })).then(
      ({ transactions: [first] }) => `exit ${first.description.computePhase.exitCode}, ${first.outMessagesCount} out`,
      ({ exitCode }) => `not accepted, exit ${exitCode}`,
    );
  const steps = checks.steps.filter(({ body }) => body);
  for (const step of steps) expect(await resultOf(step)).toBe(step.result.replace(/, log .*/, ''));
  const [, exitCode] = /exit (\d+)/.exec(await resultOf(steps[4]));
  expect(isSeqnoMismatch(Number(exitCode))).toBe(true);
});

/** As Telegram's app would, from the contract's published layout. */
async function changeKey(devnet: Devnet): Promise<void> {
  const [current, next] = [
    keyPairFromSeed(await seedOf(checks.anchorHalf)),
    keyPairFromSeed(await seedOf(BOTH_HALVES)),
  ];
  const seqno = devnet.blockchain.stateOf(ADDRESS).data.beginParse().skip(8).loadUint(32);
  const proven = beginCell().storeStringTail('KEY_ROTATION').storeInt(0, 8).storeBuffer(ADDRESS.hash).endCell();
  const request = beginCell().storeUint(0xfbba99c8, 32).storeUint(0x7fff7f11, 32);
  request
    .storeUint(devnet.blockchain.now + 60, 32)
    .storeUint(seqno, 32)
    .storeBuffer(next.publicKey);
  request
    .storeRef(beginCell().storeBuffer(sign(proven.hash(), next.secretKey)))
    .storeRef(beginCell().storeUint(0, 256));
  const body = beginCell().storeBuffer(sign(request.endCell().hash(), current.secretKey)).storeBuilder(request);
  await devnet.blockchain.include(external({ to: ADDRESS, body: body.endCell() }));
}

it('in the built extension it is imported, and a stock dApp signs in and sends, before and after a change of key', async () => {
  const loupe = await launch();
  onTestFinished(loupe.close);
  const { devnet, wallet } = loupe;
  devnet.blockchain.setConfig(CONFIG);
  await devnet.fund(ADDRESS, toNano(100));
  const friend = devnet.friend.address;
  const payments = (count: number) =>
    lasting({ messages: Array(count).fill({ address: friend.toString({ bounceable: false }), amount: '1000000' }) });
  const settled = (count: number) =>
    eventually(async () =>
      (await wallet.outbox(`mainnet/${checks.mainnetAddress}`)).map(({ status }) => status),
    ).toEqual(Array(count).fill('confirmed'));

  async function importPhrase(phrase: string): Promise<void> {
    const setup = await loupe.openExtension('onboarding.html');
    await button(setup, 'Import a recovery phrase').click();
    await field(setup, 'Recovery phrase').fill(phrase);
    await button(setup, 'Continue').click();
    await setup.getByRole('checkbox', { name: /^Telegram/, checked: true }).waitFor();
    await button(setup, 'Continue').click();
    await setup.getByRole('heading', { name: 'Your wallet is ready' }).waitFor();
    await setup.close();
  }

  /** The key is the contract's own answer, as a server has to ask for it: the StateInit holds only the first. */
  async function useSite(origin: string, count: number, previews: RegExp) {
    const { site, wallet: connected } = await connectClient(loupe, origin, 'ui5', 'injected');
    expect(connected.account.address).toBe(checks.mainnetAddress);
    expect(Cell.fromBase64(connected.account.walletStateInit).hash()).toEqual(ADDRESS.hash);
    expect(connected.device.features).toContainEqual(
      expect.objectContaining({ name: 'SendTransaction', maxMessages: 255 }),
    );

    const before = devnet.balanceOf(friend);
    const sent = callClient(site, 'sendTransaction', payments(count));
    const approval = await loupe.nextApproval();
    expect(await findingsOf(approval)).toEqual([]);
    await textOf(approval.locator('body')).toMatch(previews);
    await press(approval, 'Approve');
    expect(await sent).toHaveProperty('boc');
    await until('the payments', () => devnet.balanceOf(friend) > before + BigInt(count) * 500_000n);

    const answer = await devnet.blockchain.runGetMethod(ADDRESS, 'get_public_key');
    const key = Buffer.from(answer.stackReader.readBigNumber().toString(16).padStart(64, '0'), 'hex');
    expect(connected.account.publicKey).toBe(key.toString('hex'));
    expect(verifyProof(connected.account, connected.connectItems.tonProof.proof, key)).toBe(true);
    expect(verifySignData(await approved(loupe, site, 'signData', { type: 'text', text: 'Hello' }, []), key)).toBe(
      true,
    );
    return site;
  }

  await importPhrase(checks.anchorHalf);
  // tonapi's route for a wallet that it does not know stops at 100 transactions.
  const site = await useSite('https://app.example', 255, /Previewed on this device only/);
  await settled(1);

  await changeKey(devnet);
  const refused = callClient(site, 'sendTransaction', payments(1));
  const blocked = await loupe.nextApproval();
  expect(await findingsOf(blocked)).toContain('wallet-cannot-send');
  await press(blocked, 'Reject');
  await refused;
  const page = await openApp(loupe);
  await textOf(page.getByRole('main')).toContain('This wallet’s key has been changed');

  await importPhrase(BOTH_HALVES);
  await useSite('https://other.example', 1, /Confirmed on this device and by tonapi/);
  await settled(2);
  await go(page, '/activity');
  await textOf(page.getByRole('main')).toMatch(/0\.001 GRAM.*0\.255 GRAM.*100 GRAM/);
}, 180_000);
