import { msg } from '../../i18n';
import { sum } from '../../ton';
import { amountText, coinText, extraAmount } from '../facts/asset-names';
import { leadingPreview } from '../facts/evidence';
import { byAsset, extraOutflows } from '../facts/outflows';
import type { TransferFacts } from '../facts/transfer';
import { AMPLE_MARGIN, LEAST_FEE, RELAYER_COVERS } from '../policy';
import { firstOf, type TransferRule } from './rule';

function lacksCoins(facts: TransferFacts, balance: bigint, values: bigint): boolean {
  const root = facts.run?.trace;
  const left = balance - values;
  const dropped = root ? root.skippedActions > 0 || root.aborted : leadingPreview(facts.evidence)?.state === 'refused';
  if (facts.intent.delivery === 'relay') return left + RELAYER_COVERS < 0n;
  return left < LEAST_FEE || (dropped && left < AMPLE_MARGIN);
}

export const insufficientFunds: TransferRule = {
  id: 'insufficient-funds',
  check(facts) {
    const account = facts.evidence.accounts[facts.wallet];
    if (!account) return undefined;
    const values = sum(facts.messages.map(({ amount, wholeBalance }) => (wholeBalance ? 0n : amount)));
    if (lacksCoins(facts, account.balance, values)) {
      const held = coinText(account.balance);
      return {
        text:
          values > 0n
            ? msg('finding.lacksCoins', { needed: coinText(values), held })
            : msg('finding.lacksFee', { held }),
      };
    }
    return firstOf(byAsset(facts.messages.flatMap(extraOutflows)), ({ asset, amount }) => {
      if (asset.kind !== 'extra') return undefined;
      const held = account.extraCurrencies[asset.id] ?? 0n;
      const shown = (value: bigint) => amountText(extraAmount(asset.id, value));
      return amount > held
        ? { text: msg('finding.lacksCurrency', { needed: shown(amount), held: shown(held) }) }
        : undefined;
    });
  },
};
