import { msg, type Text } from '../../../i18n';
import type { PayloadOf } from '../../../payloads';
import { wellKnownJetton } from '../../../registry';
import { amountText, coinText } from '../../facts/asset-names';
import type { TransferFacts } from '../../facts/transfer';

/** Absent for any other jetton: a body can name one that imitates a well-known token, or misstates its decimals. */
function namedAmount({ network }: TransferFacts, { amount, asset }: PayloadOf<'call'>): Text | undefined {
  if (!amount || !asset) return undefined;
  if (asset === 'coin') return coinText(amount);
  const { decimals, symbol } = wellKnownJetton(asset, network) ?? {};
  return decimals === undefined ? undefined : amountText({ value: amount, decimals, symbol });
}

function withdrawal(facts: TransferFacts, payload: PayloadOf<'call'>, verb: 'withdraw' | 'withdraw-or-borrow'): Text {
  const { all, family: protocol = '' } = payload;
  if (all) return msg('action.operation.mostAllowed', { protocol });
  const amount = namedAmount(facts, payload);
  return amount
    ? msg(`action.operation.${verb}.amount`, { amount, protocol })
    : msg(`action.operation.${verb}`, { protocol });
}

/**
 * What a call does, as a fact. `given` is what the message hands over, and every operation that needs more than gas
 * names it: the amount in a body is only a claim, and could be far less.
 */
export function operationHeadline(facts: TransferFacts, payload: PayloadOf<'call'>, given: Text): Text | undefined {
  const { operation, family: protocol = '' } = payload;
  const sending = (headline: Text): Text => msg('action.operation.sending', { headline, given });
  switch (operation) {
    case undefined:
    case 'internal':
      return undefined;

    case 'pay-invoice':
    case 'pay-fee':
    case 'stake':
      return msg(`action.operation.${operation}`, { given });
    case 'supply':
    case 'repay':
    case 'liquidate':
    case 'redeem':
    case 'deposit':
    case 'fund':
    case 'fund-rewards':
    case 'open-position':
    case 'add-margin':
    case 'place-order':
    case 'fill-order':
    case 'route-swap':
    case 'bridge':
    case 'buy':
      return msg(`action.operation.${operation}`, { given, protocol });
    case 'subscribe':
      return sending(msg('action.operation.subscribe'));
    case 'finish-bridging':
    case 'launch-token':
    case 'create-pool':
    case 'set-up':
    case 'validate':
    case 'relay':
      return sending(msg(`action.operation.${operation}`, { protocol }));

    case 'withdraw':
    case 'withdraw-or-borrow':
      return withdrawal(facts, payload, operation);
    case 'supply-and-withdraw':
      return msg('action.operation.then', {
        first: msg('action.operation.supply', { given, protocol }),
        second: { midSentence: withdrawal(facts, payload, 'withdraw-or-borrow') },
      });
    case 'claim-airdrop':
    case 'query':
      return msg(`action.operation.${operation}`);
    case 'borrow':
    case 'claim-rewards':
    case 'collect':
    case 'cancel':
    case 'close':
    case 'change-position':
    case 'unlock':
    case 'vote':
    case 'settings':
    case 'upgrade':
    case 'upkeep':
      return msg(`action.operation.${operation}`, { protocol });
  }
}
