import type { Trace } from '../../chain';
import { creditsJettons, linksOf } from '../../preview';
import type { Trust } from '../../registry';
import type { RawAddress } from '../../ton';
import { canBeRedeployed, saleAt } from './sales';
import { contractAt, type TransferFacts } from './transfer';
import { isListed, vouchingCollection, vouchingMaster } from './verification';

function isOperatedIssuer(facts: TransferFacts, issuer: RawAddress | undefined): boolean {
  return issuer !== undefined && (isListed(facts, issuer) || contractAt(facts, issuer)?.trust === 'operated');
}

/** Who, apart from the user, can change what this contract does. */
export function trustIn(facts: TransferFacts, address: RawAddress): Trust {
  if (facts.ownNames.has(address)) return 'fixed';
  const issuers = [address, vouchingMaster(facts, address), vouchingCollection(facts, address)];
  if (issuers.some((issuer) => isOperatedIssuer(facts, issuer))) return 'operated';
  const sale = saleAt(facts, address);
  if (sale) return sale.kind === 'fixed-price' && !sale.repriceable && !canBeRedeployed(facts, sale) ? 'fixed' : 'open';
  const contract = contractAt(facts, address);
  const { owner, issued } = facts.evidence.ownership[address]?.before ?? {};
  const isOwnIssuer = contract !== undefined && issued !== undefined && facts.ownNames.has(owner ?? '');
  return isOwnIssuer ? 'fixed' : (contract?.trust ?? 'open');
}

/** The same for the contracts of a trace, some of which it creates, or shows to be one token's wallets. */
export function trustInTrace(facts: TransferFacts, trace: Trace): (address: RawAddress) => Trust {
  const links = linksOf(trace);
  const found = new Map<RawAddress, Trust>();
  function trustOf(address: RawAddress): Trust {
    const trust = found.get(address) ?? trustIn(facts, address);
    found.set(address, trust);
    return trust;
  }
  for (const link of links) {
    const { hop, parent } = link;
    if (!parent || parent.account === facts.wallet || trustOf(hop.account) === 'operated') continue;
    const { account: sender } = parent;
    const role = contractAt(facts, sender)?.role;
    const isNew = hop.statusBefore !== 'active' && hop.statusAfter === 'active';
    // A deployer deploys whatever it is given. An operator picks the code, and a fixed jetton wallet passes on its own.
    const picksCode = trustOf(sender) === 'operated' ? role !== 'sale-deployer' : role === 'jetton-wallet';
    const isSibling = creditsJettons(link) && (vouchingMaster(facts, sender) !== undefined || !role);
    if (picksCode && (isNew || isSibling) && trustOf(sender) !== 'open') found.set(hop.account, trustOf(sender));
  }
  for (const link of links) {
    const { hop, parent } = link;
    const isCredited = parent && creditsJettons(link) && isOperatedIssuer(facts, vouchingMaster(facts, hop.account));
    if (isCredited) found.set(parent.account, 'operated');
  }
  return trustOf;
}
