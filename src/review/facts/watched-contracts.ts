import { linksOf } from '../../preview';
import type { RawAddress } from '../../ton';
import { runOf } from './evidence';
import { type Leg, roleOf } from './messages';
import { claimedToken } from './outflows';
import { contractAt, type Scene } from './transfer';

const OPAQUE = /^(unknown|call|comment|binary-comment)$/;

/** The bytes already count an NFT as lost, and identified code moves just the jettons that they say. */
function isSettledByBytes(scene: Scene, leg: Leg): boolean {
  const kind = claimedToken(scene, leg)?.asset.kind;
  const role = contractAt(scene, leg.to)?.role;
  if (kind === 'nft') return role === 'nft-item' || scene.evidence.nfts[leg.to]?.data !== undefined;
  return kind === 'jetton' && role === 'jetton-wallet';
}

/** Contracts that may be the user's: those told something with no known effect, and any reached that name the account. */
export function contractsToWatch(scene: Scene): RawAddress[] {
  const { evidence, allLegs, network, wallet } = scene;
  const isNamed = (address: RawAddress): boolean => evidence.accounts[address]?.namesAccount === true;
  const called = allLegs.filter(
    (leg) => OPAQUE.test(leg.payload.kind) || (isNamed(leg.to) && !isSettledByBytes(scene, leg)),
  );
  const run = runOf(evidence.device);
  const reached = (run && !run.partial ? linksOf(run.trace) : []).flatMap(({ hop }) =>
    hop.message.from !== wallet && isNamed(hop.account) ? hop.account : [],
  );
  return [...new Set([...called.map(({ to }) => to), ...reached])].filter(
    (address) =>
      address !== wallet &&
      evidence.accounts[address]?.status === 'active' &&
      roleOf(address, network, evidence) !== 'wallet',
  );
}
