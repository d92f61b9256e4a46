import { beginCell, type Cell, loadMessageRelaxed, storeMessage } from '@ton/core';
import type { AccountState } from '../chain';
import { toAddress } from '../ton';
import { blankSigner, buildTransfer, type TransferIntent, transferContext } from '../wallet';

const RELAYER = `0:${'e'.repeat(64)}`;
const RELAY_GAS = 100_000_000n;
const RELAY_GAS_PER_MESSAGE = 20_000_000n;

const MIN_LIFETIME_SECONDS = 3_600;
const LIFETIME_SPREAD_SECONDS = 80_000;

/**
 * The intent's message with an all-zero signature. Its deadline is random: tonapi caches a result by
 * the message, so a predictable one could be stale, or planted by the site with another balance.
 */
export function unsignedMessage(intent: TransferIntent, states: AccountState[], now: number): Promise<Cell> {
  const [random = 0] = crypto.getRandomValues(new Uint32Array(1));
  const validUntil = now + MIN_LIFETIME_SECONDS + (random % LIFETIME_SPREAD_SECONDS);
  return buildTransfer(intent, transferContext(intent, states, validUntil), blankSigner);
}

/** A relayer may attach any amount. The preview takes the case in which every message goes out. */
export function relayerFunds({ messages }: TransferIntent): bigint {
  return messages.reduce((sum, { amount }) => sum + amount + RELAY_GAS_PER_MESSAGE, RELAY_GAS);
}

/** A signed internal message as it would reach the wallet from a relayer. */
export function asRelayed(relaxed: Cell, intent: TransferIntent, now: number): Cell {
  const { info, init, body } = loadMessageRelaxed(relaxed.beginParse());
  if (info.type !== 'internal') throw new Error('Only an internal message can be relayed');
  const filled = { ...info, src: toAddress(RELAYER), value: { coins: relayerFunds(intent) }, createdAt: now };
  return beginCell()
    .store(storeMessage({ info: filled, init, body }))
    .endCell();
}
