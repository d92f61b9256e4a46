import { type Boc, type RawAddress, type Scale, toBoc } from '../ton';
import { callGetter, type GetMethods } from './get-method';

export interface JettonWalletData {
  balance: bigint;
  owner: RawAddress;
  /** Only what the wallet claims: see `jettonWalletAddress`. */
  master: RawAddress;
}

export interface JettonMasterData {
  totalSupply: bigint;
  admin?: RawAddress;
  content: Boc;
}

export function jettonWalletAddress(
  chain: GetMethods,
  master: RawAddress,
  owner: RawAddress,
): Promise<RawAddress | undefined> {
  return callGetter(chain, master, 'get_wallet_address', [{ type: 'address', address: owner }], (stack) =>
    stack.address(0),
  );
}

export function jettonWalletData(chain: GetMethods, address: RawAddress): Promise<JettonWalletData | undefined> {
  return callGetter(chain, address, 'get_wallet_data', [], (stack) => ({
    balance: stack.int(0),
    owner: stack.address(1),
    master: stack.address(2),
  }));
}

export function jettonMasterData(chain: GetMethods, master: RawAddress): Promise<JettonMasterData | undefined> {
  return callGetter(chain, master, 'get_jetton_data', [], (stack) => ({
    totalSupply: stack.int(0),
    admin: stack.maybeAddress(2),
    content: toBoc(stack.cell(3)),
  }));
}

/** TEP-526. Undefined for a jetton that is not scaled. */
export function jettonScale(chain: GetMethods, master: RawAddress): Promise<Scale | undefined> {
  return callGetter(chain, master, 'get_display_multiplier', [], (stack) => {
    const scale = { numerator: stack.int(0), denominator: stack.int(1) };
    return scale.numerator > 0n && scale.denominator > 0n ? scale : undefined;
  });
}
