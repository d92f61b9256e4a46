import { LoupeError, msg } from '../../i18n';
import { type Network, parseBareRecipient, type RawAddress } from '../../ton';
import { indexerOf } from '../chain-data';

/** A name is resolved now, once: what gets stored is the address, which its owner cannot change later. */
export async function readAddress(typed: string, network: Network): Promise<RawAddress> {
  if (typed.trim() === '') throw new LoupeError('address-empty', msg('ui.forms.enterAddress'));
  const recipient = parseBareRecipient(typed);
  if ('name' in recipient) return indexerOf(network).resolveName(recipient.name);
  if (recipient.flags?.testOnly && network === 'mainnet')
    throw new LoupeError('address-network', msg('ui.forms.testnetAddress'));
  return recipient.raw;
}
