import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { beginCell, Cell, Dictionary, type DictionaryValue } from '@ton/core';
import { getSelectorForMethod } from '@ton/sandbox/dist/utils/selector.js';

const require = createRequire(import.meta.url);

// The package's entry point would load its S3 and IPFS clients.
const fromAssetsSdk = (path: string) => require(`@ton-community/assets-sdk/dist/${path}.js`);
const built = (path: string, name: string) => Cell.fromBase64(fromAssetsSdk(path)[name].codeBoc);

/** The reference contracts, as `@ton-community/assets-sdk` ships them. */
export const CODE = {
  jettonMaster: built('jetton/contracts/build/jetton-minter', 'jettonMinterCode'),
  jettonWallet: built('jetton/contracts/build/jetton-wallet', 'jettonWalletCode'),
  collection: built('nft/contracts/build/nft-collection-editable', 'nftCollectionEditableCode'),
  nftItem: built('nft/contracts/build/nft-item', 'nftItemCode'),
  sbtItem: built('nft/contracts/build/sbt-item', 'sbtItemCode'),
  sale: fromAssetsSdk('nft/NftSale').NftSale.code as Cell,
};

const compiled = new Map<string, Promise<Cell>>();

/** Compiles one FunC source, once, with the standard library already included. */
export function compileFunc(source: string): Promise<Cell> {
  if (!compiled.has(source)) compiled.set(source, compile(source));
  return compiled.get(source)!;
}

async function compile(source: string): Promise<Cell> {
  const compiler = await import('@ton-community/func-js');
  const stdlib = join(dirname(require.resolve('@tact-lang/compiler')), 'stdlib/stdlib/std/stdlib.fc');
  const result = await compiler.compileFunc({
    targets: ['stdlib.fc', 'main.fc'],
    sources: { 'stdlib.fc': readFileSync(stdlib, 'utf8'), 'main.fc': source },
  });
  if (result.status === 'error') throw new Error(result.message);
  return Cell.fromBase64(result.codeBoc);
}

const inlineCode: DictionaryValue<Cell> = {
  parse: (slice) => slice.asCell(),
  serialize: (code, builder) => void builder.storeSlice(code.beginParse()),
};

/** FunC code is a fixed dispatcher with one reference: the dictionary of its methods. */
export function methodsOf(code: Cell): Dictionary<number, Cell> {
  return Dictionary.loadDirect(Dictionary.Keys.Int(19), inlineCode, code.refs[0]!);
}

export function withMethods(code: Cell, added: [id: number, body: Cell][]): Cell {
  const methods = methodsOf(code);
  for (const [id, body] of added) methods.set(id, body);
  return beginCell().storeBits(code.bits).storeRef(beginCell().storeDictDirect(methods)).endCell();
}

/** Adds a get-method that returns the given integers. */
export function withConstantGetter(code: Cell, name: string, values: bigint[]): Cell {
  const body = beginCell();
  // PUSHINT in its long form, which holds 8 × 16 + 19 bits.
  for (const value of values) body.storeUint(0x82, 8).storeUint(16, 5).storeInt(value, 147);
  return withMethods(code, [[getSelectorForMethod(name), body.endCell()]]);
}
