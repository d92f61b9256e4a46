import type { Trace } from '../chain';
import type { Text } from '../i18n';
import { accepted, bouncedBack, creditsJettons, effectsOf, linksOf, messageHopsOf, OP, opOf } from '../preview';
import type { TransferIntent, Undelivered } from '../wallet';
import { refundsOf } from './refunds';

/** A failure alone says neither: a recipient that fails on a notice, or on coins that do not bounce, has been paid. */
function fateOf(sent: Trace): 'delivered' | 'kept' | undefined {
  if (opOf(sent) !== OP.jettonTransfer) return bouncedBack(sent) ? 'kept' : 'delivered';
  if (linksOf(sent).some(creditsJettons)) return 'delivered';
  const isRestored = (hop: Trace): boolean => hop.children.some((back) => back.message.bounced && accepted(back));
  return sent.aborted || sent.children.some(isRestored) ? 'kept' : undefined;
}

/** Of a transfer of plain payments in the coin and jettons: those that its whole trace does not show as delivered. */
export async function undeliveredIn(trace: Trace, intent: TransferIntent): Promise<Undelivered[]> {
  const { failures } = effectsOf(trace, intent);
  const { refunds } = await refundsOf(trace, intent);
  const hops = new Map([...messageHopsOf(trace, intent)].map(([hop, messageIndex]) => [messageIndex, hop]));
  const ran = hops.size > 0 || linksOf(trace).some(({ hop }) => hop.account === intent.account.address);
  return intent.messages.flatMap((_, messageIndex): Undelivered | [] => {
    const reasonIn = (all: { messageIndex?: number; reason: Text }[]): Text | undefined =>
      all.find((each) => (each.messageIndex ?? messageIndex) === messageIndex)?.reason;
    const hop = hops.get(messageIndex);
    const fate = hop ? fateOf(hop) : ran ? 'kept' : undefined;
    const reason = fate === 'kept' ? reasonIn(failures) : reasonIn(refunds);
    return fate === 'delivered' && !reason ? [] : { messageIndex, reason };
  });
}
