import { createHash } from 'node:crypto';
import {
  beginCell,
  Cell,
  contractAddress,
  Dictionary,
  ExternalAddress,
  internal,
  storeMessageRelaxed,
  storeOutList,
} from '@ton/core';
import { describe, expect, it } from 'vitest';
import { decodePayload, payloadsWithin } from '../../../src/payloads';
import { ALICE, at, BOB, CAROL, cellOf, comment, jettonTransfer, op, POOL, query, ROUTER } from './cells';

const carried = (order: Cell) => decodePayload(order, { carrier: 'jetton' });

function stonfi(code: number, minOut: number, receiver: string, next: Cell | null = null) {
  const terms = beginCell().storeCoins(minOut).storeAddress(at(receiver)).storeCoins(0).storeMaybeRef(next);
  terms.storeCoins(0).storeBit(0).storeUint(10, 16).storeAddress(null);
  return op(code)
    .storeAddress(at(POOL))
    .storeAddress(at(ALICE))
    .storeAddress(at(CAROL))
    .storeUint(99, 64)
    .storeRef(terms)
    .endCell();
}

describe('swaps', () => {
  it('reads STON.fi, in a jetton transfer or through the coin’s proxy', () => {
    const order = stonfi(0x6664de2a, 40, BOB);
    const forward = {
      kind: 'swap',
      family: 'STON.fi',
      minOut: 40n,
      recipient: BOB,
      refundTo: [ALICE, CAROL],
      deadline: 99,
    };
    expect(decodePayload(jettonTransfer(order))).toMatchObject({ forward });
    const proxied = query(0x01f3835d).storeCoins(5).storeAddress(at(ALICE)).storeMaybeRef(order).endCell();
    expect(decodePayload(proxied)).toMatchObject({ kind: 'proxy-transfer', amount: 5n, forward });
    expect(decodePayload(order).kind).toBe('unknown');
  });

  it('gives the last hop’s minimum and recipient, and who holds the tokens in between', () => {
    const last = { minOut: 9n, recipient: BOB, hops: 2 };
    expect(carried(stonfi(0x6664de2a, 1, ALICE, stonfi(0x69cf1a5b, 9, BOB)))).toMatchObject({ ...last, via: [] });
    expect(carried(stonfi(0x6664de2a, 1, ROUTER, stonfi(0x6664de2a, 9, BOB)))).toMatchObject({
      ...last,
      via: [ROUTER],
    });
    const resend = op(0x4ee9b106)
      .storeRef(jettonTransfer(stonfi(0x6664de2a, 9, BOB), ROUTER))
      .endCell();
    expect(carried(stonfi(0x6664de2a, 1, CAROL, resend))).toMatchObject({ ...last, via: [CAROL, ROUTER] });
  });

  const dedust = (recipient) => {
    const step = (pool: string, limit: number) => beginCell().storeAddress(at(pool)).storeBit(0).storeCoins(limit);
    const params = beginCell().storeUint(0, 32).storeAddress(recipient).storeAddress(null).storeUint(0, 2);
    const route = step(POOL, 0).storeMaybeRef(step(ROUTER, 30).storeBit(0));
    return decodePayload(query(0xea06185d).storeCoins(8).storeBuilder(route).storeRef(params).endCell());
  };

  it('reads a DeDust route', () => {
    const terms = { amountIn: 8n, minOut: 30n, pools: [POOL, ROUTER], hops: 2, deadline: undefined };
    expect(dedust(null)).toMatchObject({ ...terms, recipient: undefined });
    expect(dedust(at(BOB))).toMatchObject({ ...terms, recipient: BOB });
  });

  it('does not take an address it cannot show for the sender', () => {
    expect(dedust(new ExternalAddress(1n, 8)).kind).toBe('unknown');
  });

  it('reads swap.coffee', () => {
    const params = beginCell().storeUint(5, 32).storeAddress(at(BOB)).storeAddress(null).storeBit(0);
    const order = op(0xc0ffee10).storeBuffer(at(POOL).hash).storeCoins(12).storeBit(0).storeRef(params).endCell();
    expect(carried(order)).toMatchObject({ family: 'swap.coffee', minOut: 12n, pools: [POOL], recipient: BOB });
  });
});

describe('DNS', () => {
  const change = (category: string) => query(0x4eb1f0f9).storeBuffer(createHash('sha256').update(category).digest());
  const wallet = beginCell().storeUint(0x9fd3, 16).storeAddress(at(BOB)).storeUint(0, 8);
  const site = beginCell()
    .storeUint(0xad01, 16)
    .storeUint(1, 256)
    .storeUint(1, 8)
    .storeBit(1)
    .storeUint(0x4854, 16)
    .storeBit(0);
  const note = beginCell()
    .storeUint(0x1eda, 16)
    .storeUint(2, 8)
    .storeStringTail('\x02ab')
    .storeRef(beginCell().storeStringTail('\x01c'));

  it.each([
    [change('wallet').storeRef(wallet), { category: 'wallet', record: { type: 'wallet', address: BOB } }],
    [change('wallet').storeMaybeRef(wallet), { category: 'wallet', record: { address: BOB } }],
    [change('site').storeRef(site), { category: 'site', record: { type: 'site', value: '1'.padStart(64, '0') } }],
    [change('note').storeRef(note), { record: { type: 'text', value: 'abc' } }],
    [change('storage'), { kind: 'dns-change', category: 'storage', record: undefined }],
    [query(0x4eb1f0f9).storeUint(0, 256), { kind: 'dns-renew' }],
  ])('reads a change of record (%#)', (body, meaning) => {
    expect(decodePayload(body.endCell())).toMatchObject(meaning);
  });
});

describe('wrapped messages', () => {
  const transfer = internal({ to: at(POOL), value: 3n, body: jettonTransfer(comment('inner')) });
  const read = { to: POOL, amount: 3n, bounce: true, payload: { kind: 'jetton-transfer', recipient: BOB } };

  it('reads a multisig order, with its change of signers', () => {
    const signers = Dictionary.empty(Dictionary.Keys.Uint(8), Dictionary.Values.Address()).set(0, at(CAROL));
    const order = Dictionary.empty(Dictionary.Keys.Uint(8), Dictionary.Values.Cell())
      .set(
        0,
        op(0xf1381e5b)
          .storeUint(128, 8)
          .storeRef(cellOf(storeMessageRelaxed(transfer)))
          .endCell(),
      )
      .set(1, op(0x1d0cfbd3).storeUint(1, 8).storeRef(beginCell().storeDictDirect(signers)).storeBit(0).endCell());
    const body = query(0xf718510f)
      .storeUint(0, 256)
      .storeBit(1)
      .storeUint(0, 56)
      .storeRef(beginCell().storeDictDirect(order));
    const payload = decodePayload(body.endCell());
    expect(payload).toMatchObject({
      by: 'multisig',
      messages: [{ ...read, mode: 128 }],
      changes: [{ what: 'signers' }],
    });
    expect(payloadsWithin(payload).map(({ kind }) => kind)).toEqual(['wrapped', 'jetton-transfer', 'comment']);
  });

  it('gives the address that an inline StateInit deploys to', () => {
    const init = { code: comment('code'), data: comment('data') };
    const to = contractAddress(0, init);
    const body = query(0xa7733acd)
      .storeUint(3, 8)
      .storeRef(cellOf(storeMessageRelaxed(internal({ to, value: 1n, init }))));
    const messages = [{ deploys: { hash: to.hash.toString('hex') }, payload: { kind: 'empty' } }];
    expect(decodePayload(body.endCell())).toMatchObject({ by: 'vesting', messages });
  });

  it('reads all 255 actions of a v5r1 request in order, and its extensions', () => {
    const modes = Array.from({ length: 255 }, (_, mode) => mode);
    const actions = cellOf(storeOutList(modes.map((mode) => ({ type: 'sendMsg', mode, outMsg: transfer }))));
    const body = op(0x73696e74)
      .storeUint(0, 96)
      .storeMaybeRef(actions)
      .storeBit(1)
      .storeUint(2, 8)
      .storeAddress(at(CAROL));
    body.storeRef(beginCell().storeUint(4, 8).storeBit(0)).storeUint(0, 512);
    expect(decodePayload(body.endCell())).toMatchObject({
      messages: modes.map((mode) => ({ ...read, mode })),
      changes: [
        { what: 'extension', action: 'give', to: CAROL },
        { what: 'key', action: 'remove' },
      ],
    });
  });

  it('does not read an action list that does more than send', () => {
    const actions = cellOf(storeOutList([{ type: 'setCode', newCode: Cell.EMPTY }]));
    expect(decodePayload(query(0x6578746e).storeMaybeRef(actions).storeBit(0).endCell()).kind).toBe('unknown');
  });
});
