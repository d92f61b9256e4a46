import { type AccountState, type Chain, hasParameter } from '../chain';
import { msg, type Text } from '../i18n';
import { toCell } from '../ton';
import type { AccountKey } from './account';
import { contractOf } from './account-contract';

/** Why a wallet in this state takes no signature of this key. Only a contract that can change its key has a reason. */
export function keyObstacle(key: AccountKey, { status, data }: AccountState): Text | undefined {
  const { currentKey } = contractOf(key);
  const isBlank = status === 'nonexist' || status === 'uninit';
  if (!currentKey || (!isBlank && !data)) return undefined;
  const current = data && !isBlank ? currentKey(toCell(data).beginParse()) : (key.anchorKey ?? key.publicKey);
  if (current === key.publicKey) return undefined;
  if (current === undefined) return msg('wallet.newerRevision');
  return current === key.anchorKey ? msg('wallet.keyNotChanged') : msg('wallet.keyChanged');
}

/** Why the wallet cannot send now, whatever is asked of it. A config that cannot be read proves nothing. */
export async function obstacleTo(
  key: AccountKey,
  state: AccountState,
  chain: Pick<Chain, 'config'>,
): Promise<Text | undefined> {
  const [ofKey, { sharedCode }] = [keyObstacle(key, state), contractOf(key)];
  if (ofKey || !sharedCode) return ofKey;
  const config = await chain.config().catch(() => undefined);
  return config && !hasParameter(config, sharedCode.parameter) ? sharedCode.missing : undefined;
}

/** Whether the chain has to be asked before this key can be relied on. */
export function mayHaveObstacle(key: AccountKey): boolean {
  const { currentKey, sharedCode } = contractOf(key);
  return currentKey !== undefined || sharedCode !== undefined;
}
