import type { StateReader } from '../preview';
import { type ContractRole, codeHashOf } from '../registry';
import { contractsToWatch, identify } from '../review';
import { type GetMethods, type Holding, holdingAt } from '../tokens';
import { type RawAddress, toCell } from '../ton';
import { type EvidenceContext, everyOf } from './context';

// Other identified code answers none of the get-methods that name an owner.
const OWNED_ROLES: ContractRole[] = ['jetton-wallet', 'jetton-master', 'nft-item', 'nft-collection', 'other'];

/** Who owns each contract that may be the user's: now and, if the device's run ended, as it leaves the chain. */
export function watchOwnership({ facts, getters, evidence }: EvidenceContext, after?: StateReader): Promise<void> {
  const current = facts();
  function holding(chain: GetMethods, address: RawAddress): Promise<Holding> {
    const role = identify(address, current.network, evidence)?.role;
    return role && !OWNED_ROLES.includes(role) ? Promise.resolve({ kind: 'contract' }) : holdingAt(chain, address);
  }
  return everyOf(
    contractsToWatch(current).map(async (address) => {
      const before = await holding(getters, address);
      evidence.ownership[address] = { before };
      const [state] = (await after?.accountStates([address])) ?? [];
      if (!after || !state) return;
      const held = state.code && before.owner ? await holding(after, address) : { kind: before.kind };
      const codeReplaced = !!state.code && codeHashOf(toCell(state.code)) !== evidence.accounts[address]?.codeHash;
      evidence.ownership[address] = { before, after: { ...held, coins: state.balance, codeReplaced } };
    }),
  );
}
