import type { Trace } from '../chain';
import type { RawAddress } from '../ton';
import type { Move } from './effects';
import { accepted, type Link } from './hops';
import { jettonReceived, jettonSent } from './jetton-movements';
import { nftReceived, nftSent } from './nft-movements';

function currencies({ message }: Trace, counterparty?: RawAddress): Move[] {
  const moves: Move[] = [
    { asset: { kind: 'coin' }, amount: message.value, counterparty },
    ...Object.entries(message.extraCurrencies).map(
      ([id, amount]): Move => ({ asset: { kind: 'extra', id }, amount, counterparty }),
    ),
  ];
  return moves.filter(({ amount }) => amount > 0n);
}

function carriesOutRequest(hop: Trace, owner: RawAddress): boolean {
  return accepted(hop) && !hop.message.bounced && hop.account !== owner;
}

export function sentAt({ hop }: Link, owner: RawAddress): Move[] {
  if (hop.message.from !== owner) return [];
  const token = carriesOutRequest(hop, owner) && (jettonSent(hop, owner) ?? nftSent(hop, owner));
  return [...currencies(hop, hop.account), ...(token && token.amount > 0n ? [token] : [])];
}

export function receivedAt(link: Link, owner: RawAddress): Move[] {
  const { hop } = link;
  if (hop.account === owner) return currencies(hop, hop.message.from);
  const token = carriesOutRequest(hop, owner) && (jettonReceived(link, owner) ?? nftReceived(hop, owner));
  return token && token.amount > 0n ? [token] : [];
}
