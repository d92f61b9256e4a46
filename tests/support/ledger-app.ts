import { createHash } from 'node:crypto';
import { mnemonicToSeedSync } from '@scure/bip39';
import { Address, type Builder, beginCell } from '@ton/core';
import { deriveEd25519Path, type KeyPair, keyPairFromSeed, sign } from '@ton/crypto';
import { WalletContractV4 } from '@ton/ton/dist/wallets/WalletContractV4.js';

// A stand-in for Ledger's TON app 2.8.1. It uses neither Loupe's code nor Ledger's client library: like the device, it
// knows a cell only by depth and hash, and hashes the order itself.

/** Public, as the default of Ledger's emulator: never send funds to it. */
export const LEDGER_PHRASE =
  'glory promote mansion idle axis finger extra february uncover one trip resource lawn turtle enact monster seven myth punch hobby comfort wild raise skin';

const USDT_MASTER = Address.parse('EQCxE6mUtQJKFnGfaROTKOt1lZbDiiX1kCixRv7Nw2Id_sDs');
const USDT_CODE = {
  depth: 0,
  hash: Buffer.from('89468f02c78e570802e39979c8516fc38df07ea76a48357e0536f2ba7b3ee37b', 'hex'),
};

interface Ref {
  depth: number;
  hash: Buffer;
}

class Status extends Error {
  constructor(readonly word: string) {
    super(word);
  }
}

function demand(condition: unknown, word = 'b010'): asserts condition {
  if (!condition) throw new Status(word);
}

const sha256 = (...parts: (Buffer | string)[]) =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();
const integer = (value: number | bigint, bytes: number) =>
  Buffer.from(value.toString(16).padStart(bytes * 2, '0'), 'hex');

/** The representation hash of an ordinary cell. */
function refOf(builder: Builder, refs: (Ref | undefined)[] = []): Ref {
  const children = refs.filter((ref) => ref !== undefined);
  const { bits } = builder;
  if (bits % 8) builder.storeBit(1).storeUint(0, 7 - (bits % 8));
  const data = builder.asSlice().loadBuffer(Math.ceil(bits / 8));
  const descriptors = Buffer.from([children.length, Math.floor(bits / 8) + Math.ceil(bits / 8)]);
  return {
    depth: Math.max(-1, ...children.map(({ depth }) => depth)) + 1,
    hash: sha256(
      descriptors,
      data,
      ...children.map(({ depth }) => integer(depth, 2)),
      ...children.map(({ hash }) => hash),
    ),
  };
}

/** `wideBits`: how many bits of a 64-bit field the app writes into the body that it rebuilds. */
function reader(data: Buffer, wideBits = 64) {
  let at = 0;
  function bytes(count: number): Buffer {
    demand(at + count <= data.length);
    at += count;
    return data.subarray(at - count, at);
  }
  const big = (count: number) => BigInt(`0x0${bytes(count).toString('hex')}`);
  const uint = (count: number) => Number(big(count));
  const ref = (): Ref => ({ depth: uint(2), hash: bytes(32) });
  function flag(): boolean {
    const value = uint(1);
    demand(value <= 1);
    return value === 1;
  }
  return {
    bytes,
    big,
    wide: () => BigInt.asUintN(wideBits, big(8)),
    uint,
    ref,
    flag,
    coins: () => big(uint(1)),
    address: () => new Address(bytes(1).readInt8(), Buffer.from(bytes(32))),
    maybeRef: () => (flag() ? ref() : undefined),
    path: () => Array.from({ length: uint(1) }, () => uint(4) - 0x80000000),
    rest: () => bytes(data.length - at),
    end: () => demand(at === data.length),
  };
}

type Reader = ReturnType<typeof reader>;

function amount(ticker: string, value: bigint, decimals: number): string {
  const digits = value.toString().padStart(decimals + 1, '0');
  return `${ticker} ${`${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`.replace(/\.?0*$/, '')}`;
}

const shownAs = (address: Address, bounceable = false) => address.toString({ bounceable });
const shownHash = (hash: Buffer) => `${hash.toString('base64url')}=`;
const begin = (op: number, read: Reader, hasQuery = read.flag()) =>
  beginCell()
    .storeUint(op, 32)
    .storeUint(hasQuery ? read.wide() : 0, 64);

interface Shown {
  title: string;
  to: string;
  lines: string[];
  body: Ref;
}

function tokenTransfer(read: Reader, isJetton: boolean, checkUsdt: () => void): Shown {
  const flags = read.uint(1);
  const body = begin(isJetton ? 0x0f8a7ea5 : 0x5fcc3d14, read, Boolean(flags & 1));
  const lines: string[] = [];
  if (isJetton) {
    if (flags & 2) {
      demand(read.uint(2) === 0 && read.uint(1) === 0);
      checkUsdt();
    }
    const units = read.coins();
    body.storeCoins(units);
    lines.push(flags & 2 ? `Jetton amount: ${amount('USDT', units, 6)}` : `Jetton units: ${units}`);
  }
  const recipient = read.address();
  lines.push(`${isJetton ? 'Send jetton to' : 'New owner'}: ${shownAs(recipient)}`);
  body.storeAddress(recipient).storeAddress(read.address());
  const custom = read.maybeRef();
  body.storeBit(Boolean(custom)).storeCoins(read.coins());
  const forward = read.maybeRef();
  const [title, to] = isJetton ? ['Transfer jetton', 'Jetton wallet'] : ['Transfer NFT', 'NFT Address'];
  return { title, to, lines, body: refOf(body.storeBit(Boolean(forward)), [custom, forward]) };
}

function burn(read: Reader): Shown {
  const body = begin(0x595f07bc, read);
  const units = read.coins();
  body.storeCoins(units).storeAddress(read.address());
  const form = read.uint(1);
  const inline = form === 2 ? read.bytes(read.uint(1)) : undefined;
  const custom = inline ? refOf(beginCell().storeBuffer(inline)) : form === 1 ? read.ref() : undefined;
  const lines = [
    `Jetton units: ${units}`,
    ...(inline ? [`Custom payload: 0x${inline.toString('hex').toUpperCase()}`] : []),
  ];
  return { title: 'Burn jetton', to: 'Jetton wallet', lines, body: refOf(body.storeBit(form > 0), [custom]) };
}

function dnsChange(read: Reader): Shown {
  const body = begin(0x4eb1f0f9, read);
  const [hasValue, isOther] = [read.flag(), read.flag()];
  const key = isOther ? read.bytes(32) : sha256('wallet');
  const lines = isOther ? ['Type: Unknown', `Key: ${shownHash(key)}`] : ['Type: Wallet'];
  let value: Ref | undefined;
  if (!hasValue) lines.push('Delete value: Yes');
  else if (isOther) {
    value = read.ref();
    lines.push(`Value: ${shownHash(value.hash)}`);
  } else {
    const [address, hasList] = [read.address(), read.flag()];
    const isWallet = hasList && read.flag();
    const record = beginCell().storeUint(0x9fd3, 16).storeAddress(address).storeUint(Number(hasList), 8);
    if (isWallet) record.storeUint(0x12177, 17);
    value = refOf(hasList ? record.storeBit(0) : record);
    lines.push(`Wallet address: ${shownAs(address, !isWallet)}`);
  }
  return { title: 'Change DNS', to: 'DNS resolver', lines, body: refOf(body.storeBuffer(key), [value]) };
}

function readHint(type: number, read: Reader, checkUsdt: () => void): Shown | undefined {
  if (type === 0) {
    const text = read.rest();
    demand(text.length <= 120 && text.every((byte) => byte >= 0x20 && byte < 0x7f));
    const body = refOf(beginCell().storeUint(0, 32).storeBuffer(text));
    return { title: 'Transfer', to: 'To', lines: [`Comment: ${text}`], body };
  }
  if (type === 1 || type === 2) return tokenTransfer(read, type === 1, checkUsdt);
  if (type === 3) return burn(read);
  if (type === 9) return dnsChange(read);
  if (type === 4 || type === 6) {
    const [op, title, to, label] =
      type === 4
        ? ([0x7258a69b, 'Add whitelist', 'Vesting wallet', 'New whitelist'] as const)
        : ([0x1001, 'Edit validator', 'Single Nominator', 'New validator'] as const);
    const [body, address] = [begin(op, read), read.address()];
    return { title, to, lines: [`${label}: ${shownAs(address)}`], body: refOf(body.storeAddress(address)) };
  }
  if (type === 5) {
    const [body, coins] = [begin(0x1000, read), read.coins()];
    const lines = [`Withdraw amount: ${amount('TON', coins, 9)}`];
    return { title: 'Withdraw stake', to: 'Single Nominator', lines, body: refOf(body.storeCoins(coins)) };
  }
  if (type === 7) {
    const body = begin(0x47d54391, read);
    if (read.flag()) body.storeUint(read.wide(), 64);
    return { title: 'Deposit stake', to: 'Pool', lines: [], body: refOf(body) };
  }
  if (type === 10) {
    const [body, id] = [begin(8, read), read.bytes(32)];
    return {
      title: 'Bridge tokens',
      to: 'Bridge',
      lines: [`Transfer ID: ${shownHash(id)}`],
      body: refOf(body.storeBuffer(id)),
    };
  }
  return undefined;
}

export function usdtWalletOf(owner: Address): Address {
  const data = refOf(beginCell().storeUint(0, 4).storeCoins(0).storeAddress(owner).storeAddress(USDT_MASTER));
  return new Address(0, refOf(beginCell().storeUint(0b00110, 5), [USDT_CODE, data]).hash);
}

const derived = new Map<string, Promise<KeyPair>>();

function derive(phrase: string, path: number[]): Promise<KeyPair> {
  const id = `${phrase} ${path}`;
  if (!derived.has(id))
    derived.set(id, deriveEd25519Path(Buffer.from(mnemonicToSeedSync(phrase)), path).then(keyPairFromSeed));
  return derived.get(id)!;
}

export function ledgerApp() {
  const state = {
    phrase: LEDGER_PHRASE,
    app: 'TON',
    version: [2, 8, 1],
    locked: false,
    blindSigning: false,
    /** A Nano S has no list of tokens. */
    knowsJettons: true,
    /** The user's answer to what is on the screen. */
    decide: (): boolean | Promise<boolean> => true,
    /** Everything that the user was asked to approve. */
    screens: [] as string[][],
  };
  let pending: { path: number[]; data: Buffer } | undefined;

  const keysAt = (path: number[]) => derive(state.phrase, path);
  const walletAt = async (path: number[]) =>
    WalletContractV4.create({ workchain: 0, publicKey: (await keysAt(path)).publicKey }).address;

  async function ask(screen: string[]): Promise<void> {
    state.screens.push(screen);
    demand(await state.decide(), '6985');
  }

  async function signed(path: number[], hash: Buffer): Promise<Buffer> {
    return Buffer.concat([Buffer.of(64), sign(hash, (await keysAt(path)).secretKey), Buffer.of(32), hash]);
  }

  async function transfer(path: number[], read: Reader): Promise<Buffer> {
    demand(read.uint(1) === 0);
    const [seqno, expiry, coins, to] = [read.uint(4), read.uint(4), read.coins(), read.address()];
    const [bounce, mode, init, body] = [read.flag(), read.uint(1), read.maybeRef(), read.maybeRef()];
    const owner = await walletAt(path);
    let shown: Shown | undefined;
    if (read.flag()) {
      // From 2.7.0 until 2.8.1 mended it, the app's `BitString_storeUint` wrote the top two bits as zeros.
      const wideBits = /^2\.(7\.\d+|8\.0)$/.test(state.version.join('.')) ? 62 : 64;
      const [type, fields] = [read.uint(4), reader(read.bytes(read.uint(2)), wideBits)];
      shown = readHint(type, fields, () => demand(state.knowsJettons && to.equals(usdtWalletOf(owner))));
      if (shown) fields.end();
      demand(body && (!shown || shown.body.hash.equals(body.hash)));
    }
    read.end();
    const blind = body && !shown;
    demand(!blind || state.blindSigning, 'bd00');
    await ask([
      shown?.title ?? (blind ? 'Transaction' : 'Transfer'),
      `Amount: ${mode & 128 ? 'ALL YOUR TONs' : amount('TON', coins, 9)}`,
      `${shown?.to ?? 'To'}: ${shownAs(to, bounce)}`,
      ...(blind ? [`Payload: ${shownHash(body.hash)}`] : (shown?.lines ?? [])),
    ]);
    const message = beginCell()
      .storeUint(bounce ? 0x18 : 0x10, 6)
      .storeAddress(to)
      .storeCoins(coins)
      .storeUint(0, 105)
      .storeUint(init ? 3 : 0, init ? 2 : 1)
      .storeBit(Boolean(body));
    const order = beginCell().storeUint(698983191, 32).storeUint(expiry, 32).storeUint(seqno, 32).storeUint(mode, 16);
    return signed(path, refOf(order, [refOf(message, [init, body])]).hash);
  }

  async function proof(read: Reader, testOnly: boolean): Promise<Buffer> {
    const [path, domain, time, payload] = [read.path(), read.bytes(read.uint(1)), read.big(8), read.rest()];
    demand(domain.length <= 128 && payload.length <= 128, 'b00b');
    const wallet = await walletAt(path);
    await ask([
      'Verify Address',
      `Address: ${wallet.toString({ bounceable: false, testOnly })}`,
      `App domain: ${domain}`,
    ]);
    const scope = [integer(0, 4), wallet.hash, integer(domain.length, 4).reverse(), domain, integer(time, 8).reverse()];
    return signed(path, sha256(Buffer.of(255, 255), 'ton-connect', sha256('ton-proof-item-v2/', ...scope, payload)));
  }

  async function run(apdu: Buffer): Promise<Buffer> {
    const [cla, ins, p1, p2, length] = apdu;
    demand(apdu.length === 5 + length!, '6a87');
    const read = reader(apdu.subarray(5));
    demand(!state.locked, '5515');
    if (cla === 0xb0 && ins === 1) {
      const texts = [state.app, state.version.join('.')].flatMap((text) => [Buffer.of(text.length), Buffer.from(text)]);
      return Buffer.concat([Buffer.of(1), ...texts, Buffer.of(1, 0)]);
    }
    demand(cla === 0xe0 && state.app === 'TON', '6e00');
    if (ins === 0x03) return Buffer.from(state.version);
    if (ins === 0x0a) return Buffer.of(Number(state.blindSigning));
    if (ins === 0x08) return proof(read, Boolean(p2! & 1));
    if (ins === 0x05) {
      const path = read.path();
      const address = (await walletAt(path)).toString({ bounceable: false, testOnly: Boolean(p2! & 1) });
      if (p1 === 1) await ask(['Confirm Address', `Address: ${address}`]);
      return (await keysAt(path)).publicKey;
    }
    demand(ins === 0x06, '6d00');
    if (p2 === 3) pending = { path: read.path(), data: Buffer.alloc(0) };
    else {
      demand(pending, 'b007');
      pending.data = Buffer.concat([pending.data, read.rest()]);
    }
    return p2 === 0 ? transfer(pending!.path, reader(pending!.data)) : Buffer.alloc(0);
  }

  return Object.assign(state, {
    keysAt,
    /** One command, and its reply with the status word. */
    exchange: (apdu: Buffer): Promise<Buffer> =>
      run(apdu).then(
        (reply) => Buffer.concat([reply, Buffer.from('9000', 'hex')]),
        (error) => {
          if (error instanceof Status) return Buffer.from(error.word, 'hex');
          throw error;
        },
      ),
  });
}
