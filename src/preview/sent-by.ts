import { beginCell, storeMessage } from '@ton/core';
import { type RawAddress, toAddress, toBoc } from '../ton';
import { type OutgoingMessage, relaxedMessage } from '../wallet';
import { type DeviceContext, randomSeed } from './device-preview';
import type { Failure } from './effects';
import { firstFailure } from './failures';

export interface Delivery {
  failures: Failure[];
  partial: boolean;
}

/** How a message to a contract would fare once `sender` has sent it, whatever it takes to make `sender` do that. */
export async function deliverOnDevice(
  { device, accountStates, now: clock, timeLimitMs }: Omit<DeviceContext, 'after'>,
  sender: RawAddress,
  outgoing: OutgoingMessage,
): Promise<Delivery> {
  await accountStates([outgoing.to]);
  const now = await clock();
  const { info, init, body } = relaxedMessage(outgoing, new Set([outgoing.to]));
  if (info.type !== 'internal') throw new Error('Only an internal message has a sender');
  const message = beginCell().store(
    storeMessage({ info: { ...info, src: toAddress(sender), createdAt: now }, init, body }),
  );
  const { trace, partial } = await device.run(
    { message: toBoc(message.endCell()), now, seed: randomSeed() },
    timeLimitMs,
  );
  return { failures: trace ? firstFailure(trace, 0) : [], partial: partial || !trace };
}
