import { LoupeError, msg } from '../../i18n';
import type { CustomContract } from '../../payloads';
import { parseBareRecipient } from '../../ton';

type Target = CustomContract['target'];

/** An address, or a code hash in hex or base64, as explorers and build tools print them. */
export function parseTarget(typed: string): Target {
  const bare = typed.replace(/[\s\p{Cf}"'`«»“”]/gu, '').replace(/[,.;]$/, '');
  if (bare === '') throw new LoupeError('contract-target', msg('ui.contracts.enterTarget'));
  const hex = /^(?:0x)?([0-9a-f]{64})$/i.exec(bare)?.[1];
  if (hex) return { codeHash: hex.toLowerCase() };
  if (/^[\w+/-]{43}=$/.test(bare)) return { codeHash: Buffer.from(bare, 'base64').toString('hex') };
  if (/^(?:0x)?[0-9a-f]+$/i.test(bare)) throw new LoupeError('contract-target', msg('ui.contracts.hashLength'));
  const recipient = parseBareRecipient(typed);
  if ('name' in recipient) throw new LoupeError('contract-target', msg('ui.contracts.nameAsTarget'));
  return { address: recipient.raw };
}

export function sameTarget(a: Target, b: Target): boolean {
  return 'address' in a ? 'address' in b && a.address === b.address : 'codeHash' in b && a.codeHash === b.codeHash;
}
