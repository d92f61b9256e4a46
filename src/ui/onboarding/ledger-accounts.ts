import type { FoundWallet, LedgerKey } from '../../extension/api';
import { wallet } from '../../extension/platform';
import type { Text } from '../../i18n';
import type { Network } from '../../ton';
import { isInUse } from '../../wallet/discovery/funds';
import type { Progress } from './Found';

const PAGE = 5;
/** Further pages are still there for the asking. */
const MAX_UNASKED = 50;

export type LedgerWallet = LedgerKey & FoundWallet;

export interface LedgerAccounts {
  /** From account 0 on, without gaps. */
  wallets: LedgerWallet[];
  failure?: Text;
}

/** Reads on from the `known` accounts, until the last four are unused. */
export async function readLedgerAccounts(
  network: Network,
  known: LedgerAccounts,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<LedgerAccounts> {
  const { readPublicKeys } = await import('../../ledger');
  const wallets = [...known.wallets];
  const used = (some: LedgerWallet[]): number => some.filter(({ funds }) => isInUse(funds)).length;
  let { failure } = known;
  do {
    onProgress({ checked: wallets.length, found: used(wallets) });
    const indexes = Array.from({ length: PAGE }, (_, offset) => wallets.length + offset);
    const keys = await readPublicKeys({ network, indexes, firstKey: wallets[0]?.publicKey }, signal);
    const page = await wallet.ledgerWallets(keys, network);
    wallets.push(...page.wallets);
    failure ??= page.failure;
  } while (used(wallets.slice(1 - PAGE)) > 0 && wallets.length < MAX_UNASKED);
  signal.throwIfAborted();
  return { wallets, failure };
}
