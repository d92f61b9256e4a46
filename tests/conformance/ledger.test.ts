import { Address, Cell, internal } from '@ton/core';
import { TonTransport } from '@ton-community/ton-ledger';
import { describe, expect, it } from 'vitest';
import { deviceTransfer } from '../../src/ledger';
import { ledgerOrder } from '../../src/wallet/signers/ledger-order';
import { ledgerApp } from '../support/ledger-app';
import { linesOf } from '../support/ledger-hid';
import { data } from './data';

const recorded = data('ledger-apdus.json');
const OWNER = Address.parse(recorded.address).toRawString();
const PATH = [44, 607, 0, 0, 0, 0];

const appFor = ({ blindSigning, userApproves }) =>
  Object.assign(ledgerApp(), { phrase: recorded.mnemonic, blindSigning, decide: () => userApproves });
/** The app's source adds this page for a blind transfer. The recording lists only the fields before it. */
const asRecorded = (lines: string[]) => lines.filter((line) => !line.startsWith('Payload: '));

// Loupe never asks for the app's old data signature, and the stand-in has none.
it.each(recorded.cases.filter(({ method }) => method !== 'signData'))(
  'the stand-in answers as the app did: $name',
  async (exchange) => {
    const app = appFor(exchange);
    for (const { send, reply } of exchange.apdus)
      expect((await app.exchange(Buffer.from(send, 'hex'))).toString('hex')).toBe(reply);
    if (exchange.shown) expect(app.screens.map(asRecorded)).toEqual([exchange.shown]);
  },
);

describe('Loupe', () => {
  const signed = recorded.cases.filter(({ method, result }) => method === 'signTransaction' && result);

  it.each(signed)('builds the order that the app signed, and foretells its screen: $name', (exchange) => {
    const order = Cell.fromBase64(exchange.result).beginParse().skip(512).asCell();
    const { to, amount, bounce, stateInit, payload, ...terms } = exchange.args[1];
    const init = stateInit && { code: Cell.fromBase64(stateInit.code), data: Cell.fromBase64(stateInit.data) };
    const body = payload && order.refs[0].refs.at(-1);
    const messages = [internal({ to: Address.parse(to), value: BigInt(amount), bounce, init, body })];
    expect(
      ledgerOrder({ ...terms, messages })
        .hash()
        .toString('hex'),
    ).toBe(exchange.apdus.at(-1).reply.slice(132, -4));

    const { screen } = deviceTransfer(order, OWNER);
    expect([asRecorded(linesOf(screen)), screen.blind]).toEqual([exchange.shown, exchange.needsBlindSigning]);
  });

  it('has every real body signed unchanged, and knows beforehand which need blind signing', async () => {
    const app = appFor({ blindSigning: true, userApproves: true });
    const client = new TonTransport({
      send: (...[cla, ins, p1, p2, bytes]) =>
        app.exchange(Buffer.concat([Buffer.of(cla, ins, p1, p2, bytes.length), bytes])),
    });
    const bodies = data('bodies.json')
      .bodies.filter(({ walletSent }) => walletSent)
      .map(({ boc }) => Cell.fromBase64(boc));
    let blind = 0;
    for (const body of bodies) {
      const messages = [internal({ to: Address.parse(OWNER), value: 5n, body })];
      const order = ledgerOrder({ seqno: 1, timeout: 2, sendMode: 3, messages });
      const { transaction, screen } = deviceTransfer(order, OWNER);
      const result = await client.signTransaction(PATH, transaction);
      expect(result.beginParse().skip(512).asCell().equals(order)).toBe(true);
      expect(app.screens.at(-1)).toEqual(linesOf(screen));
      blind += Number(screen.blind);
    }
    // One of them is a vesting wallet's order, which only apps from 2.7 on could show.
    expect([blind, bodies.length]).toEqual([93, 155]);
  });
});
