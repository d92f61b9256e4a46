import { expect, it } from 'vitest';
import {
  knownAddress,
  WELL_KNOWN_COLLECTIONS,
  WELL_KNOWN_JETTONS,
  WELL_KNOWN_SITES,
  wellKnownJetton,
} from '../../../src/registry';
import { STONFI_ROUTERS } from '../../../src/registry/stonfi';

it('lists each address once, in the raw form that look-ups compare', () => {
  const addresses = [
    ...STONFI_ROUTERS,
    ...WELL_KNOWN_JETTONS.map(({ master }) => master),
    ...WELL_KNOWN_COLLECTIONS.map(({ address }) => address),
  ];
  expect(addresses.filter((address) => !/^0:[0-9a-f]{64}$/.test(address))).toEqual([]);
  expect(new Set(addresses).size).toBe(addresses.length);
});

it('lists each site as a browser reports its host', () => {
  for (const { host } of WELL_KNOWN_SITES) expect(new URL(`https://${host}`).hostname).toBe(host);
});

it('knows no address on testnet, where the same address is another contract', () => {
  expect(knownAddress(STONFI_ROUTERS[0], 'mainnet')?.family).toBe('STON.fi');
  expect(knownAddress(STONFI_ROUTERS[0], 'testnet')).toBeUndefined();
  expect(wellKnownJetton(WELL_KNOWN_JETTONS[0].master, 'testnet')).toBeUndefined();
});
