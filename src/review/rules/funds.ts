import { msg } from '../../i18n';
import { ONE_COIN } from '../../ton';
import { amountText, coinText, extraAmount } from '../facts/asset-names';
import { leadingPreview } from '../facts/evidence';
import { byAsset, extraOutflows } from '../facts/outflows';
import { sum, type TransferFacts } from '../facts/transfer';
import { firstOf, type TransferRule } from './rule';

// Less than any wallet pays to send one message; the stand-in when no preview has priced it.
const LEAST_FEE = 100_000n;
// With more than this to spare, a skipped message or a refusal has another cause than fees.
const AMPLE_MARGIN = ONE_COIN / 10n;
// A relayer brings the gas, and usually the small values that carry a jetton transfer.
const RELAYER_COVERS = ONE_COIN;

function lacksCoins(facts: TransferFacts, balance: bigint, values: bigint): boolean {
  const root = facts.run?.trace;
  const left = balance - values;
  const dropped = root ? root.skippedActions > 0 || root.aborted : leadingPreview(facts.evidence)?.state === 'refused';
  if (facts.intent.delivery === 'relay') return left + RELAYER_COVERS < 0n;
  return left < LEAST_FEE || (dropped && left < AMPLE_MARGIN);
}

export const insufficientFunds: TransferRule = {
  id: 'insufficient-funds',
  level: 'block',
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
