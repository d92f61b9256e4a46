import { beginCell, Dictionary, toNano } from '@ton/core';
import { Blockchain } from '@ton/sandbox';
import { beforeAll, describe, expect, it } from 'vitest';
import { customContractFor, decodePayload, loadCustomContract, readContractFile } from '../../../src/payloads';
import { type TactContract, tactContract } from '../../contracts/tact';
import { ALICE, at, BOB, CAROL, cellOf, comment, jettonTransfer, nftTransferHead, op, POOL, plain } from './cells';

const load = async (content: string | Uint8Array) =>
  loadCustomContract({ fileName: 'mine', ...readContractFile(Buffer.from(content)) });

describe('a Tact contract, by its own ABI', () => {
  let chain: Blockchain;
  let owner: Awaited<ReturnType<Blockchain['treasury']>>;
  beforeAll(async () => {
    chain = await Blockchain.create();
    owner = await chain.treasury('owner');
  });

  /** `send` has the contract run a body, and gives Loupe's reading of the body and of the exit code. */
  async function deployed(name: TactContract, ...args: unknown[]) {
    const { abi, bindings } = await tactContract(name);
    const reader = await load(abi);
    const { address, init } = await bindings[name].fromInit(...args);
    async function send(message) {
      const body = message.$$type ? cellOf(bindings[`store${message.$$type}`](message)) : message;
      const { transactions } = await owner.send({ to: address, value: toNano(1), init, body });
      const { exitCode } = transactions[1].description.computePhase;
      const payload = reader.decode(body);
      return { ...payload, values: plain(payload.fields), exit: exitCode && reader.exitCodeText(exitCode) };
    }
    return { send, reader, address };
  }

  it('reads a counter’s binary and text messages, and its exit codes', async () => {
    const { send, reader } = await deployed('Counter');
    expect(reader.messages).toEqual(['Add', 'Deploy', '"increment"']);
    const add = (amount: bigint) => send({ $$type: 'Add', queryId: 1n, amount });
    expect(await add(5n)).toMatchObject({
      kind: 'call',
      name: 'Add',
      readWith: 'mine',
      values: { amount: 5n },
      exit: 0,
    });
    expect((await add(101n)).exit).toBe('At most 100 at a time');
    expect(await send(comment('increment'))).toMatchObject({ kind: 'comment', readWith: 'mine', exit: 0 });
    expect(await send(comment('decrement'))).toMatchObject({ kind: 'unknown', exit: 'Invalid incoming message' });
  });

  it('reads Stop, Resume and ChangeOwner', async () => {
    const { send } = await deployed('StoppableWorker', owner.address);
    expect(await send(comment('Stop'))).toMatchObject({ text: 'Stop', readWith: 'mine', exit: 0 });
    expect(await send({ $$type: 'Work' })).toMatchObject({ name: 'Work', exit: 'Contract stopped' });
    expect((await send(comment('Resume'))).exit).toBe(0);
    const change = { what: 'owner', action: 'give', to: BOB };
    expect(await send({ $$type: 'ChangeOwner', queryId: 0n, newOwner: at(BOB) })).toMatchObject({ change, exit: 0 });
  });

  it('sees roles granted, revoked and renounced as changes of control', async () => {
    const { send } = await deployed('Roles', owner.address);
    const role = ($$type: string) => send({ $$type, role: 0n, account: at(BOB) });
    expect(await role('GrantRole')).toMatchObject({ change: { what: 'role', action: 'give', to: BOB }, exit: 0 });
    expect(await role('RevokeRole')).toMatchObject({ change: { action: 'remove', to: BOB }, exit: 0 });
    expect(await role('RenounceRole')).toMatchObject({ change: { action: 'remove', to: undefined }, exit: 0 });
    expect((await role('GrantRole')).exit).toBe('Only an admin grants roles');
  });

  it('reads both steps of an ownership transfer', async () => {
    const { send } = await deployed('TwoStep', owner.address);
    const offered = await send({ $$type: 'TransferOwnership', queryId: 0n, newOwner: at(BOB) });
    expect(offered).toMatchObject({ change: { what: 'owner', action: 'give', to: BOB }, exit: 0 });
    const accepted = await send({ $$type: 'AcceptOwnership', queryId: 0n });
    expect(accepted).toMatchObject({ change: { action: 'take' }, exit: 'Only the proposed owner accepts' });
  });

  it('reads a splitter’s map and optional struct', async () => {
    const { send } = await deployed('Splitter', owner.address);
    expect((await send(comment('release'))).exit).toBe('Nothing to release');
    const percents = Dictionary.empty().set(at(BOB), 60).set(at(CAROL), 40);
    const { values } = await send({ $$type: 'SetPayees', percents, terms: { note: 'rent', minimum: 2n } });
    expect(values).toEqual({ percents: { [BOB]: 60n, [CAROL]: 40n }, terms: { note: 'rent', minimum: 2n } });
    expect(await send(comment('release'))).toMatchObject({ readWith: 'mine', exit: 0 });
  });

  it('reads a Tact NFT’s and jetton’s transfers with or without the file', async () => {
    const item = await deployed('NftItem', owner.address, comment('content'));
    const nft = nftTransferHead().storeBit(0).endCell();
    expect(await item.send(nft)).toMatchObject({ values: { newOwner: decodePayload(nft).recipient }, exit: 0 });
    expect((await item.send(nft)).exit).toBe('Not the owner of this item');

    const master = await deployed('JettonMaster', owner.address, comment('content'));
    const mint = await master.send({ $$type: 'Mint', amount: 30n, receiver: owner.address });
    expect(mint).toMatchObject({ name: 'Mint', values: { amount: 30n }, exit: 0 });
    const wallet = await deployed('JettonWallet', owner.address, master.address);
    const transfer = jettonTransfer(comment('hi'));
    expect(await wallet.send(transfer)).toMatchObject({ values: { amount: decodePayload(transfer).amount }, exit: 0 });
    expect((await wallet.send(transfer)).exit).toBe('Not enough jettons');
  });

  it('reads every kind of field as Tact’s own bindings write it', async () => {
    const { send } = await deployed('Shapes');
    async function fieldsOf($$type: string, message: object) {
      const { values, exit } = await send({ $$type, ...message });
      expect(exit).toBe(0);
      return values;
    }
    const [byte, shown] = [beginCell().storeUint(0xab, 8).endCell(), { cell: 'ab' }];
    const point = { x: -3n, y: 2n ** 200n };

    const scalars = {
      small: 255n,
      negative: -9n,
      huge: -(2n ** 256n),
      price: 5n,
      flag: true,
    };
    expect(await fieldsOf('Scalars', { ...scalars, digest: Buffer.alloc(32, 1) })).toEqual({
      ...scalars,
      digest: '01'.repeat(32),
    });

    // The bindings give these the wrong length prefix, so the contract is the judge.
    const variable = op(0x7a7a7a7a)
      .storeVarInt(-300, 4)
      .storeVarUint(2n ** 200n, 5)
      .endCell();
    expect(await send(variable)).toMatchObject({ values: { short: -300n, long: 2n ** 200n }, exit: 0 });

    const absent = { count: null, flag: null, who: null, note: null, blob: null, point: null };
    const present = { count: 1n, flag: false, who: at(BOB), note: 'ж', blob: byte, point };
    const presentShown = { ...present, who: BOB, blob: shown };
    expect(await fieldsOf('Optionals', absent)).toEqual(absent);
    expect(await fieldsOf('Optionals', present)).toEqual(presentShown);

    const map = (key, value) => Dictionary.empty().set(key, value);
    const maps = {
      byInt: map(-5n, 6n),
      byAddress: map(at(BOB), point),
      bySmall: map(-1, true),
      prices: map(2, 7n),
      cells: map(3, byte),
      people: map(4, at(BOB)),
    };
    expect(await fieldsOf('Maps', maps)).toEqual({
      byInt: { '-5': 6n },
      byAddress: { [BOB]: point },
      bySmall: { '-1': true },
      prices: { 2: 7n },
      cells: { 3: shown },
      people: { 4: BOB },
    });

    const wideShown = { a: ALICE, b: BOB, c: CAROL, d: POOL, last: true };
    const wide = { a: at(ALICE), b: at(BOB), c: at(CAROL), d: at(POOL), last: true };
    const same = { first: 1n, one: 'one', four: 'four' };
    const cells = { two: byte.asSlice(), three: byte.asBuilder(), rest: byte.asSlice() };
    expect(await fieldsOf('Overflowing', { ...same, ...cells, wide, again: wide, inner: present })).toEqual({
      ...same,
      wide: wideShown,
      again: wideShown,
      inner: { $: 'Optionals', ...presentShown },
      two: shown,
      three: shown,
      rest: shown,
    });
  });
});

describe('a file', () => {
  const TLB = '// счётчик\nadd#0000002a by:uint32\n  note:^Text = Msg;\nset_owner#0000002b to:MsgAddress = Msg;\n';
  const add = op(42).storeUint(3, 32).storeStringRefTail('hi');
  const uint32 = { kind: 'simple', type: 'uint', format: 32 };
  const abiOf = (type: object, more = {}) =>
    JSON.stringify(
      {
        types: [
          {
            name: 'add',
            header: 42,
            fields: [
              { name: 'by', type },
              { name: 'note', type: { kind: 'simple', type: 'string' } },
            ],
          },
        ],
        ...more,
      },
      null,
      1,
    );

  it.each([
    ['as it is', (text: string) => Buffer.from(text)],
    ['with a byte-order mark and CRLF', (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['with CR alone', (text: string) => Buffer.from(text.replaceAll('\n', '\r'))],
    ['in UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in big-endian UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['in UTF-16 without a mark', (text: string) => Buffer.from(text, 'utf16le')],
    ['in a Markdown fence', (text: string) => Buffer.from(`\`\`\`json\n${text}\n\`\`\`\n`)],
    ['under a comment', (text: string) => Buffer.from(`// Version 2\n\n${text}`)],
  ])('loads %s', async (_, save) => {
    for (const text of [TLB, abiOf(uint32), JSON.stringify({ abi: abiOf(uint32) })]) {
      expect(plain((await load(save(text))).decode(add.endCell()).fields)).toEqual({ by: 3n, note: 'hi' });
    }
  });

  it('reads a body only in full', async () => {
    const reader = await load(TLB);
    expect(reader.decode(add.endCell().asBuilder().storeBit(0).endCell())).toEqual({
      kind: 'unknown',
      opcode: 42,
      fields: [],
    });
    expect(reader.decode(op(43).storeAddress(at(BOB)).endCell())).toMatchObject({ change: { what: 'owner', to: BOB } });
  });

  it.each([
    [' \n', /empty/],
    [Buffer.from('b5ee9c7201010101000200', 'hex'), /not text/],
    ['x'.repeat(600_000), /larger than 512 kB/],
    ['{"types": [', /not valid JSON/],
    ['[{"inputs": []}]', /not a Tact ABI: “types”/],
    [abiOf({ kind: 'simple' }), /“types.0.fields.0.type.type” is missing/],
    [abiOf({ kind: 'simple', type: 'Gone' }), /“add.by” uses the type “Gone”/],
    [abiOf({ kind: 'simple', type: 'add' }), /“add” contains itself/],
    [abiOf({ ...uint32, format: 'float' }), /“add.by” has the format “float”/],
    ['contract Counter { value: Int; }', /line 1 is not valid TL-B/],
    ['add#0000002a by:Amount = Msg;', /“add” uses the type “Amount”/],
    ['add#2a by:uint8 = Msg;', /32-bit op-code/],
  ])('is refused with the cause (%#)', async (content, cause) => {
    await expect(load(content)).rejects.toMatchObject({ name: 'LoupeError', message: expect.stringMatching(cause) });
  });

  it('is chosen by address before code', () => {
    const [byCode, byAddress] = [{ target: { codeHash: 'c0de' } }, { target: { address: BOB } }];
    expect(customContractFor([byCode, byAddress], BOB, 'c0de')).toBe(byAddress);
    expect(customContractFor([byCode, byAddress], ALICE, 'c0de')).toBe(byCode);
    expect(customContractFor([byCode, byAddress], ALICE, undefined)).toBeUndefined();
  });
});
