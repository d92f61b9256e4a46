import { msg } from '../i18n';
import { coinText } from './assets';
import { least } from './bottom-line/amounts';
import type { Leg } from './legs';
import type { Row } from './review';
import { textRow } from './rows';
import { type Scene, sum } from './scene';

/** The message of a gasless transfer that pays the relayer. */
export function isRelayerFee({ intent, legs }: Scene, leg: Leg): boolean {
  return intent.gasless !== undefined && leg === legs.at(-1);
}

/** In place of the rows about gas and its change, which are the relayer's. Nothing binds it to bring that gas. */
export function relayerRows({ evidence, wallet, legs }: Scene): Row[] {
  const attached = sum(legs.map(({ amount }) => amount));
  const balance = evidence.accounts[wallet]?.balance ?? attached;
  const atRisk = coinText(least([balance, attached]));
  return textRow(
    msg('action.gas'),
    balance > 0n ? msg('action.relayerMayFallShort', { atRisk }) : msg('action.relayerPays'),
  );
}
