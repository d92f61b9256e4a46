import { LoupeError, msg } from '../i18n';
import type { Indexer, JettonHolding } from '../portfolio';
import { buildSend } from '../send';
import type { Account, OutgoingMessage } from '../wallet';
import { type AssetId, COIN_ID } from './batch';
import type { Payable } from './payments';

interface MessagePorts {
  /** Each with the wallet that the chain gives for it. */
  holdings: ReadonlyMap<AssetId, JettonHolding>;
  indexer: Pick<Indexer, 'mintlessProof'>;
  withGas(message: OutgoingMessage): Promise<OutgoingMessage>;
}

/** The same messages as the send form makes. A jetton's first row finds the gas for all of them. */
export async function messagesOf(
  account: Account,
  payments: Payable[],
  ports: MessagePorts,
): Promise<OutgoingMessage[]> {
  const gas = new Map<AssetId, bigint>();
  const messages: OutgoingMessage[] = [];
  for (const { to, comment, sum } of payments) {
    const { asset, amount } = sum;
    const held = ports.holdings.get(asset);
    if (!held && asset !== COIN_ID) throw new LoupeError('jetton-not-held', msg('portfolio.jettonNotHeld'));
    // A mintless jetton can be claimed only once.
    const holding = held && { ...held, mintless: held.mintless && !gas.has(asset) };
    const parcel = holding ? ({ kind: 'jetton', holding } as const) : ({ kind: 'coin' } as const);
    const message = await buildSend(
      account,
      { parcel: { ...parcel, amount, wholeBalance: false }, to, comment },
      ports.indexer,
    );
    if (holding && !gas.has(asset)) gas.set(asset, (await ports.withGas(message)).amount);
    messages.push({ ...message, amount: gas.get(asset) ?? message.amount });
  }
  return messages;
}
