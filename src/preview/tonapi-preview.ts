import type { AccountState, Chain } from '../chain';
import { toBoc } from '../ton';
import type { TransferIntent } from '../wallet';
import { effectsOf } from './effects-of';
import { refusedPreview, type TonapiPreview } from './preview';
import { relayerFunds, unsignedMessage } from './unsigned';

/** `states` are those of `accountsForTransfer`. */
export async function previewOnTonapi(
  chain: Chain,
  intent: TransferIntent,
  states: AccountState[],
): Promise<TonapiPreview> {
  // tonapi runs only external messages. One with the same actions does what the relayed one would.
  const message = toBoc(await unsignedMessage({ ...intent, delivery: 'broadcast' }, states, await chain.now()));
  const { address } = intent.account;
  const balance = states.find((state) => state.address === address)?.balance ?? 0n;
  const funded = intent.delivery === 'relay' ? { address, balance: balance + relayerFunds(intent) } : undefined;
  const emulation = await chain.emulate(message, funded);
  if (!emulation.accepted) return { ...refusedPreview(intent, emulation.exitCode), labels: {} };
  return { effects: effectsOf(emulation.trace, intent), trace: emulation.trace, labels: emulation.labels };
}
