import { beginCell, Cell, Dictionary, ExternalAddress, storeStateInit } from '@ton/core';
import { NftCollection, NftSale, storeJettonMintMessage } from '@ton-community/assets-sdk';
import { describe, expect, it } from 'vitest';
import { decodePayload, readDeployment } from '../../../src/payloads';
import { codeHashOf, knownContract } from '../../../src/registry';
import { ZERO_ADDRESS } from '../../../src/ton';
import {
  ALICE,
  at,
  BOB,
  CAROL,
  cellOf,
  comment,
  jettonTransfer,
  jettonTransferHead,
  nftTransferHead,
  op,
  POOL,
  query,
  sharedTree,
} from './cells';

const text = (value: string) => beginCell().storeStringTail(value).endCell();
const library = (hash: string) =>
  beginCell().storeUint(2, 8).storeBuffer(Buffer.from(hash, 'hex')).endCell({ exotic: true });

describe('comments', () => {
  it('reads an empty body, and nothing in a short one', () => {
    expect(decodePayload(Cell.EMPTY).kind).toBe('empty');
    expect(decodePayload(beginCell().storeUint(0, 31).endCell())).toEqual({ kind: 'unknown', fields: [] });
    expect(decodePayload(library('00'.repeat(32))).kind).toBe('unknown');
  });

  it.each(['', 'Stop', '\ufeffmarked', 'ж🙂'.repeat(400)])('reads text across cells (%#)', (said) => {
    expect(decodePayload(comment(said))).toMatchObject({ kind: 'comment', text: said });
  });

  it('does not pass bytes off as text', () => {
    expect(decodePayload(op(0).storeUint(0xff01, 16).endCell())).toMatchObject({ kind: 'binary-comment', hex: 'ff01' });
    expect(decodePayload(op(0x2167da4b).storeUint(1, 256).endCell()).kind).toBe('encrypted-comment');
  });

  it('does not let a comment hide a stray bit or a second reference', () => {
    expect(decodePayload(op(0).storeStringTail('hi').storeBit(1).endCell()).kind).toBe('unknown');
    expect(decodePayload(op(0).storeRef(text('a')).storeRef(text('b')).endCell()).kind).toBe('unknown');
  });
});

it('reads a jetton transfer that announces a custom payload and has none', () => {
  const head = query(0x0f8a7ea5).storeCoins(25).storeAddress(at(BOB)).storeAddress(at(ALICE)).storeBit(1).storeCoins(1);
  expect(decodePayload(head.storeBit(0).storeSlice(comment('hi').asSlice()).endCell())).toMatchObject({
    kind: 'jetton-transfer',
    amount: 25n,
    recipient: BOB,
    forward: { kind: 'comment', text: 'hi' },
  });
});

describe.each([
  ['jetton-transfer', jettonTransferHead],
  ['nft-transfer', nftTransferHead],
])('%s', (kind, head) => {
  const said = { kind: 'comment', text: 'hi' };
  it.each([
    ['inline', () => head().storeBit(0).storeSlice(comment('hi').asSlice()), said],
    ['in a reference', () => head().storeMaybeRef(comment('hi')), said],
    ['empty', () => head().storeBit(0), { kind: 'empty' }],
    ['without its Either bit', () => head(), { kind: 'empty' }],
    ['without the reference it promises', () => head().storeBit(1), { kind: 'empty' }],
    [
      'of no known layout',
      () => head().storeMaybeRef(op(0xdeadbeef).endCell()),
      { kind: 'unknown', opcode: 0xdeadbeef },
    ],
    ['in a library cell', () => head().storeMaybeRef(library('11'.repeat(32))), { kind: 'unknown' }],
    ['with data after it', () => head().storeMaybeRef(comment('hi')).storeBit(1), { kind: 'unknown' }],
  ])('keeps its recipient with a forward payload %s', (_, build, forward) => {
    const terms = { kind, queryId: 7n, recipient: BOB, refundTo: ALICE, forwardAmount: 1n };
    expect(decodePayload(build().endCell())).toMatchObject({ ...terms, forward });
  });
});

describe('jettons', () => {
  it('keeps a transfer readable when its forward payload is too costly to read', () => {
    const bins = sharedTree(32, 2, () => beginCell().storeUint(0, 2), beginCell().storeUint(0, 34).endCell());
    const endless = op(0x96feef7b).storeUint(0, 4).storeMaybeRef(bins).storeUint(0, 2).endCell();
    expect(decodePayload(jettonTransfer(endless))).toMatchObject({ recipient: BOB, forward: { kind: 'unknown' } });
  });

  it('names no recipient for an address that no account has', () => {
    const body = query(0x0f8a7ea5).storeCoins(1).storeAddress(new ExternalAddress(5n, 8)).storeUint(0, 8).endCell();
    expect(decodePayload(body)).toMatchObject({ kind: 'jetton-transfer', recipient: undefined });
  });

  it('reads a burn with or without its last bit, and not with more', () => {
    const burn = () => query(0x595f07bc).storeCoins(9).storeAddress(at(ALICE));
    for (const body of [burn(), burn().storeBit(0)]) {
      expect(decodePayload(body.endCell())).toMatchObject({ kind: 'jetton-burn', amount: 9n, refundTo: ALICE });
    }
    expect(decodePayload(burn().storeUint(0, 2).endCell()).kind).toBe('unknown');
  });

  it('reads the amount of a mint from the message inside it', () => {
    const mint = { queryId: 1n, amount: 500n, from: at(ALICE), to: at(BOB), responseAddress: at(CAROL) };
    const body = cellOf(
      storeJettonMintMessage({ ...mint, forwardPayload: null, forwardTonAmount: 0n, walletForwardValue: 3n }),
    );
    expect(decodePayload(body)).toMatchObject({ kind: 'jetton-mint', amount: 500n, recipient: BOB, refundTo: CAROL });
  });

  it.each([
    [query(0x6501f354).storeAddress(at(BOB)), { what: 'admin', action: 'give', to: BOB }],
    [query(3).storeAddress(at(ZERO_ADDRESS)), { what: 'admin', action: 'remove' }],
    [query(0xfb88e119), { what: 'admin', action: 'take' }],
    [query(0x2508d66a).storeRef(Cell.EMPTY).storeRef(Cell.EMPTY), { what: 'code', action: 'give' }],
    [query(0x819dbe99).storeAddress(at(BOB)), { what: 'owner', action: 'give', to: BOB }],
  ])('reads a change of control (%#)', (body, change) => {
    expect(decodePayload(body.endCell(), { role: 'jetton-master' })).toMatchObject({ kind: 'change-control', change });
  });

  it('reads new content as a link, and on-chain content as a cell', () => {
    const url = (content: Cell) => decodePayload(query(4).storeRef(content).endCell(), { role: 'jetton-master' });
    expect(url(text('\x01https://a.example/j.json'))).toMatchObject({ of: 'jetton', url: 'https://a.example/j.json' });
    expect(url(beginCell().storeUint(0, 9).endCell())).toMatchObject({ kind: 'change-content', url: undefined });
  });
});

describe('collections and SBTs', () => {
  const item = (owner: string, content: string) =>
    beginCell().storeAddress(at(owner)).storeRef(text(content)).endCell();
  const mint = query(1).storeUint(5, 64).storeCoins(50).storeRef(item(BOB, '5.json')).endCell();
  const inCollection = (body: Cell) => decodePayload(body, { role: 'nft-collection' });

  it('reads small op-codes only on a contract shown to take them', () => {
    expect(inCollection(mint)).toMatchObject({ items: [{ index: 5n, amount: 50n, owner: BOB, content: '5.json' }] });
    const changeOwner = query(3).storeAddress(at(BOB)).endCell();
    expect(inCollection(changeOwner)).toMatchObject({ change: { what: 'owner', to: BOB } });
    for (const body of [mint, changeOwner, query(2).endCell(), query(3).endCell()]) {
      expect(decodePayload(body).kind).toBe('unknown');
      expect(decodePayload(body, { role: 'other' }).kind).toBe('unknown');
    }
  });

  it('reads a full batch, however its dictionary is attached', () => {
    const serialize = (index: number, builder) => builder.storeCoins(index).storeRef(item(BOB, `${index}.json`));
    const batch = Dictionary.empty(Dictionary.Keys.Uint(64), { serialize, parse: () => 0 });
    for (let index = 0; index < 250; index += 1) batch.set(index, index);
    for (const body of [query(2).storeDict(batch), query(2).storeRef(beginCell().storeDictDirect(batch))]) {
      const items = batch
        .keys()
        .map((index) => ({ index: BigInt(index), amount: BigInt(index), content: `${index}.json` }));
      expect(inCollection(body.endCell())).toMatchObject({ kind: 'nft-mint', items });
    }
  });

  it('reads a change of content', () => {
    const content = beginCell().storeRef(text('\x01ipfs://c')).storeRef(text('ipfs://items/'));
    const body = query(4)
      .storeRef(content)
      .storeRef(beginCell().storeUint(5, 16).storeUint(100, 16).storeAddress(at(BOB)));
    expect(inCollection(body.endCell())).toMatchObject({ kind: 'change-content', of: 'collection', url: 'ipfs://c' });
  });

  it.each([
    [query(0x2fcb26a2), { kind: 'nft-static-data' }],
    [query(0x04ded148).storeAddress(at(BOB)).storeRef(Cell.EMPTY).storeBit(1), { kind: 'sbt-prove', to: BOB }],
    [query(0x1f04537a), { kind: 'sbt-destroy' }],
    [query(0x6f89f5e3), { kind: 'sbt-revoke' }],
    [query(0x946a98b6), { kind: 'deploy', name: 'Deploy' }],
    [query(0x6d0ff13b).storeAddress(at(BOB)), { kind: 'deploy', refundTo: BOB }],
  ])('reads a plain command, and not one with a bit more (%#)', (body, meaning) => {
    expect(decodePayload(body.endCell())).toMatchObject(meaning);
    expect(decodePayload(body.storeBit(0).endCell()).kind).toBe('unknown');
  });
});

describe('sales and deployments', () => {
  const { init, address } = NftSale.createFromConfig({
    createdAt: 1,
    marketplace: at(CAROL),
    nft: at(POOL),
    fullPrice: 1000n,
    marketplaceFeeTo: at(CAROL),
    marketplaceFee: 50n,
    royaltyTo: at(BOB),
    royalty: 100n,
    canDeployByExternal: false,
  });
  const stateInit = cellOf(storeStateInit(init));
  const sale = { nft: POOL, seller: undefined, price: 1000n, fee: 50n, feeTo: CAROL, royalty: 100n, royaltyTo: BOB };

  it('names known code and reads the terms of a sale', () => {
    const contract = { name: 'Getgems fixed-price sale v3', role: 'nft-sale' };
    expect(readDeployment(stateInit)).toMatchObject({ hash: address.hash.toString('hex'), contract, sale });
    const collection = NftCollection.createFromConfig({ admin: at(ALICE), content: Cell.EMPTY });
    expect(readDeployment(cellOf(storeStateInit(collection.init))).contract?.role).toBe('nft-collection');
  });

  it('reads no terms under other code', () => {
    const copy = readDeployment(cellOf(storeStateInit({ code: text('other'), data: init.data })));
    expect(copy).toMatchObject({ contract: undefined, sale: undefined });
    expect(readDeployment(text('no StateInit'))).toEqual({ hash: text('no StateInit').hash().toString('hex') });
  });

  it('knows code behind a library cell', () => {
    expect(knownContract(codeHashOf(library(init.code.hash().toString('hex'))))?.role).toBe('nft-sale');
    expect(knownContract('constructor')).toBeUndefined();
  });

  it('reads a listing only in the form that the deployer takes', () => {
    const order = (bits: number) => beginCell().storeUint(0x0fe0ede, bits).storeRef(stateInit).storeRef(Cell.EMPTY);
    const listing = nftTransferHead().storeBit(0).storeBuilder(order(31)).endCell();
    expect(decodePayload(listing)).toMatchObject({ forward: { kind: 'sale-deploy', deploys: { sale } } });
    for (const stranded of [
      nftTransferHead().storeBit(0).storeBuilder(order(32)),
      nftTransferHead().storeMaybeRef(order(31)),
    ]) {
      expect(decodePayload(stranded.endCell())).toMatchObject({ forward: { kind: 'unknown' } });
    }
  });

  it.each([
    ['nft-sale', Cell.EMPTY, { kind: 'sale-buy' }],
    ['nft-sale', comment('cancel '), { kind: 'sale-buy' }],
    ['nft-sale', query(2).endCell(), { kind: 'sale-buy' }],
    ['nft-sale', comment('cancel'), { kind: 'sale-cancel' }],
    ['nft-sale', query(3).endCell(), { kind: 'sale-cancel' }],
    ['nft-sale', query(0xfd135f7b).storeCoins(77).storeBit(0).endCell(), { kind: 'sale-change-price', price: 77n }],
    ['nft-auction', Cell.EMPTY, { kind: 'auction-bid' }],
    ['nft-auction', comment('stop'), { kind: 'auction-finish' }],
    ['dns-collection', comment('loupe'), { kind: 'auction-bid', name: 'loupe.ton' }],
    ['wallet', comment('cancel'), { kind: 'comment' }],
  ])('reads what a %s makes of a body (%#)', (role, body, meaning) => {
    expect(decodePayload(body, { role })).toMatchObject(meaning);
  });
});
