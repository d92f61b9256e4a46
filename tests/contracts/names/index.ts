import { readFileSync } from 'node:fs';
import { Address, beginCell, type Cell, Dictionary } from '@ton/core';
import { tonNameAddress } from '../../../src/tokens';
import { compileFunc, type Devnet } from '../../devnet';
import { collectionContent, labelOf, type NameCode, TON_DNS } from '../../support/names/stored';

const codeOf = (name: string): Promise<Cell> =>
  compileFunc(readFileSync(new URL(`${name}.fc`, import.meta.url), 'utf8'));

/** Puts a collection at TON DNS's address, which vouches for each name that is placed in it. */
export async function standInForDns(devnet: Devnet): Promise<NameCode> {
  const items = Dictionary.empty(Dictionary.Keys.Buffer(32), Dictionary.Values.Address());
  return {
    code: await codeOf('name'),
    async place(label) {
      const index = labelOf(label).hash();
      const address = Address.parseRaw(tonNameAddress(index));
      const data = beginCell().storeRef(collectionContent(devnet)).storeDict(items.set(index, address)).endCell();
      await devnet.deploy({ address: TON_DNS, code: await codeOf('collection'), data });
      return address;
    },
  };
}
