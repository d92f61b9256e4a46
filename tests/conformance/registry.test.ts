import { Address, beginCell, Cell, contractAddress } from '@ton/core';
import { expect, it, onTestFinished } from 'vitest';
import { dedustContract, knownAddress, knownContract, WELL_KNOWN_SITES, wellKnownJetton } from '../../src/registry';
import { publishedName } from '../../src/registry/protocol-codes';
import { said } from '../support/says';
import { call } from '../unit/review/messages';
import { openStage, rowsOf } from '../unit/review/stage';
import { data } from './data';

const { contracts, stonfiRouters } = data('code-hashes.json');
const dedust = data('dedust-devnet.json');

it('knows every router of STON.fi', () => {
  expect(stonfiRouters.filter((router) => knownAddress(router, 'mainnet')?.family !== 'STON.fi')).toEqual([]);
});

it('knows the public code hashes of the contracts that wallets send to', () => {
  const hashes = [...new Set<string>(contracts.flatMap(({ codeHashes }) => codeHashes))];
  const [identified, named] = [hashes.filter(knownContract), hashes.filter(publishedName)];
  console.log(
    `Of ${hashes.length} code hashes, ${identified.length} identify a contract and ${named.length} name its code.`,
  );
  expect(identified.filter(publishedName)).toEqual([]);
  expect((identified.length + named.length) / hashes.length).toBeGreaterThan(0.8);
});

it('does not take a copy of a protocol’s code for the protocol', () => {
  const governed = contracts.filter(({ project }) => ['dedust', 'stonfi', 'tonstakers', 'evaa'].includes(project));
  expect(governed.flatMap(({ codeHashes }) => codeHashes).filter(knownContract)).toEqual([]);
});

it('proves DeDust’s vaults and pool by their state, and refuses the same state elsewhere', () => {
  const children = dedust.accounts.filter(({ name }) => /(vault|pool)$/.test(name));
  expect(children.map(({ address, data }) => dedustContract(address, Cell.fromBase64(data), 'mainnet')?.name)).toEqual([
    'DeDust vault',
    'DeDust pool',
    'DeDust vault',
  ]);
  for (const child of children) {
    const copy = contractAddress(0, { code: Cell.fromBase64(child.code), data: Cell.fromBase64(child.data) });
    expect(dedustContract(copy.toRawString(), Cell.fromBase64(child.data), 'mainnet')).toBeUndefined();
  }
});

it('refuses a vault that another factory made in the same way', () => {
  const first = beginCell().storeAddress(Address.parse(dedust.admin)).storeUint(1, 8).storeUint(0, 4).endCell();
  const address = contractAddress(0, { code: Cell.fromBase64(dedust.blankCode), data: first }).toRawString();
  expect(dedustContract(address, beginCell().storeRef(first).endCell(), 'mainnet')).toBeUndefined();
});

it('agrees with the public lists of tokens and sites', () => {
  for (const { master, symbol, decimals } of data('known-jettons.json').jettons) {
    const known = wellKnownJetton(master, 'mainnet');
    expect([known?.symbol, ...(known?.aliases ?? [])]).toContain(symbol);
    expect(known?.decimals).toBe(decimals);
  }
  const hosts = data('sites.json').sites.map(({ host }) => `.${host}`);
  expect(WELL_KNOWN_SITES.filter(({ host }) => !hosts.some((listed) => listed.endsWith(`.${host}`)))).toEqual([]);
});

it('reviews a swap sent to a copy of DeDust’s vault as a payment, and says whose code it has', async () => {
  const { devnet, review } = await openStage();
  onTestFinished(() => devnet.close());
  const vault = dedust.accounts.find(({ name }) => name === 'native vault');
  const copy = await devnet.deploy({ code: Cell.fromBase64(vault.code), data: Cell.fromBase64(vault.data) });
  const [action] = (await review(call(copy, Cell.fromBase64(dedust.checks.body), '100.2'))).actions;
  expect(said(action.headline)).toMatch(/^Send 100.2 GRAM/);
  expect(rowsOf(action.details)['Its code']).toMatch(/DeDust vault.*Anyone can deploy a copy/);
});
