import { LoupeError } from '../../i18n';
import { type Network, parseRecipient, type RawAddress } from '../../ton';
import { indexerOf } from '../chain-data';
import { text } from './text';

/** A name is resolved now, once: what gets stored is the address, which its owner cannot change later. */
export async function readAddress(typed: string, network: Network): Promise<RawAddress> {
  if (typed.trim() === '') throw new LoupeError('address-empty', text.enterAddress);
  const recipient = parseRecipient(typed);
  if ('name' in recipient) return indexerOf(network).resolveName(recipient.name);
  if (recipient.flags?.testOnly && network === 'mainnet') throw new LoupeError('address-network', text.testnetAddress);
  return recipient.raw;
}
