import { type AccountState, type Chain, isSeqnoMismatch, type RemoteEmulation } from '../chain';
import { LoupeError, msg } from '../i18n';
import { toBoc } from '../ton';
import type { TransferIntent } from '../wallet';
import { effectsOf } from './effects-of';
import { refusedPreview, type TonapiPreview } from './preview';
import { relayerFunds, unsignedMessage } from './unsigned';

// About a block, and then two.
const PAUSES_MS = [1_000, 2_500];

async function emulate(
  chain: Chain,
  intent: TransferIntent,
  states: AccountState[],
  currency?: string,
): Promise<RemoteEmulation> {
  // tonapi runs only external messages. One with the same actions does what the relayed one would.
  const message = toBoc(await unsignedMessage({ ...intent, delivery: 'broadcast' }, states, await chain.now()));
  const { address } = intent.account;
  const balance = states.find((state) => state.address === address)?.balance ?? 0n;
  const funded = intent.delivery === 'relay' ? { address, balance: balance + relayerFunds(intent) } : undefined;
  return chain.emulate(message, funded, currency);
}

/** A wrong seqno says only that the two services are a block apart, and nothing about the transfer. */
async function emulateInStep(
  chain: Chain,
  intent: TransferIntent,
  states: AccountState[],
  currency?: string,
): Promise<RemoteEmulation> {
  const { address } = intent.account;
  const others = states.filter((state) => state.address !== address);
  const isOutOfStep = (emulation: RemoteEmulation): boolean =>
    !emulation.accepted && isSeqnoMismatch(emulation.exitCode);
  let emulation = await emulate(chain, intent, states, currency);
  for (const pause of PAUSES_MS) {
    if (!isOutOfStep(emulation)) return emulation;
    await new Promise((resolve) => setTimeout(resolve, pause));
    emulation = await emulate(chain, intent, [(await chain.currentState(address)).state, ...others], currency);
  }
  if (isOutOfStep(emulation)) throw new LoupeError('services-apart', msg('preview.servicesApart'));
  return emulation;
}

/** `states` are those of `accountsForTransfer`. */
export async function previewOnTonapi(
  chain: Chain,
  intent: TransferIntent,
  states: AccountState[],
  currency?: string,
): Promise<TonapiPreview> {
  const emulation = await emulateInStep(chain, intent, states, currency);
  if (!emulation.accepted) return { ...refusedPreview(intent, emulation.exitCode), labels: {} };
  const { trace, labels, coinPrice } = emulation;
  return { effects: effectsOf(trace, intent), trace, labels, coinPrice };
}
