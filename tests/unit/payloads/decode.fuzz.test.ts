import { beginCell, internal, storeMessageRelaxed } from '@ton/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodePayload, readDeployment } from '../../../src/payloads';
import { toCell } from '../../../src/ton';
import { commentBody, jettonTransferMessage, nftTransferMessage } from '../../../src/wallet';
import { seeded } from '../support/seeded';
import { address, cells, coins, flipped } from './arbitraries';
import { ALICE, at, cellOf, comment, jettonTransfer, POOL, query } from './cells';
import { layouts } from './layouts';

const starts = layouts
  .filter(({ tag }) => tag.bits >= 31)
  .flatMap(({ tag }) => [0, 64].map((queryBits) => beginCell().storeUint(tag.value, tag.bits).storeUint(0, queryBits)));

const context = fc.constantFrom(
  {},
  { role: 'nft-collection' },
  { role: 'jetton-master' },
  { role: 'nft-sale' },
  { carrier: 'jetton' },
  { carrier: 'nft' },
);

it('gives any cell behind any known op-code a reading or none, as plain data', () => {
  const kinds = new Set();
  fc.assert(
    fc.property(cells(starts), context, (body, given) => {
      const payload = decodePayload(body, given);
      kinds.add(payload.kind);
      expect(structuredClone(payload)).toEqual(payload);
      expect(payload.name === undefined).toBe(payload.kind === 'unknown');
      expect(readDeployment(body).hash).toHaveLength(64);
    }),
    seeded(1500),
  );
  expect(kinds.size).toBeGreaterThan(3);
});

it('keeps a transfer’s amount and recipient whatever it forwards', () => {
  fc.assert(
    fc.property(cells(starts), address, (forward, recipient) => {
      expect(decodePayload(jettonTransfer(forward, recipient))).toMatchObject({
        kind: 'jetton-transfer',
        amount: 25n,
        recipient,
      });
    }),
    seeded(300),
  );
});

it('shows every bit: no two bodies that differ in one are read the same', () => {
  const params = beginCell()
    .storeUint(9, 32)
    .storeAddress(at(ALICE))
    .storeAddress(null)
    .storeMaybeRef(comment('thanks'))
    .storeBit(0);
  const swap = query(0xea06185d)
    .storeCoins(8)
    .storeAddress(at(POOL))
    .storeBit(0)
    .storeCoins(7)
    .storeBit(0)
    .storeRef(params)
    .endCell();
  const wrapped = query(0xa7733acd)
    .storeUint(3, 8)
    .storeRef(cellOf(storeMessageRelaxed(internal({ to: at(POOL), value: 1n, body: swap }))))
    .endCell();
  const body = fc.constantFrom(swap, wrapped, jettonTransfer(comment('hello')));
  fc.assert(
    fc.property(body, fc.array(fc.nat(3), { maxLength: 3 }), fc.nat(1022), (original, path, bit) => {
      expect(decodePayload(flipped(original, path, bit))).not.toEqual(decodePayload(original));
    }),
    seeded(400),
  );
});

it('decodes what Loupe builds to the same values', () => {
  const transfer = fc.record({
    recipient: address,
    refundTo: address,
    queryId: fc.bigInt(0n, 2n ** 64n - 1n),
    forwardAmount: coins,
  });
  const text = fc.option(fc.string({ unit: 'binary', maxLength: 200, size: 'max' }), { nil: undefined });
  fc.assert(
    fc.property(transfer, coins, text, (terms, amount, said) => {
      const forward = said === undefined ? { kind: 'empty' } : { kind: 'comment', text: said };
      const request = { ...terms, forwardPayload: said === undefined ? undefined : commentBody(said) };
      const read = ({ body }) => decodePayload(toCell(body));
      expect(read(jettonTransferMessage(POOL, amount, request, 'mainnet'))).toMatchObject({
        kind: 'jetton-transfer',
        ...terms,
        amount,
        forward,
      });
      expect(read(nftTransferMessage(POOL, request, 'mainnet'))).toMatchObject({
        kind: 'nft-transfer',
        ...terms,
        forward,
      });
      if (request.forwardPayload) expect(decodePayload(request.forwardPayload)).toMatchObject(forward);
    }),
    seeded(150),
  );
});
