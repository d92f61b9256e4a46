import type { Account } from '../../wallet';

export function accountPath({ id }: Account): string {
  return `/accounts/${encodeURIComponent(id)}`;
}
