import type { UseQueryResult } from '@tanstack/react-query';
import { wallet } from '../../extension/platform';
import type { PasskeyCredential } from '../../keys';
import { useTopic } from './queries';

export function usePasskey(): UseQueryResult<PasskeyCredential | null> {
  return useTopic('state', wallet.passkey, ['passkey']);
}
