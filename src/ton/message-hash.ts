import { beginCell, type Cell, loadMessage } from '@ton/core';
import { hashOf } from './boc';

/** TEP-467: the hash of an external message without the parts that a relay may change. */
export function normalizedHash(externalMessage: Cell): string {
  const { info, body } = loadMessage(externalMessage.beginParse());
  if (info.type !== 'external-in') throw new Error('Only an incoming external message has a normalized hash');
  return hashOf(
    beginCell()
      .storeUint(0b10, 2)
      .storeAddress(null)
      .storeAddress(info.dest)
      .storeCoins(0)
      .storeBit(false)
      .storeBit(true)
      .storeRef(body)
      .endCell(),
  );
}
