import { msg } from '../../i18n';
import { sum } from '../../ton';
import { least } from '../bottom-line';
import { coinText } from '../facts/asset-names';
import type { TransferFacts } from '../facts/transfer';
import type { Row } from './review';
import { textRow } from './rows';

/** In place of the rows about gas and its change, which are the relayer's. Nothing binds it to bring that gas. */
export function relayerRows({ evidence, wallet, messages }: TransferFacts): Row[] {
  const attached = sum(messages.map(({ amount }) => amount));
  const balance = evidence.accounts[wallet]?.balance ?? attached;
  const atRisk = coinText(least([balance, attached]));
  return textRow(
    msg('action.gas'),
    balance > 0n ? msg('action.relayerMayFallShort', { atRisk }) : msg('action.relayerPays'),
  );
}
