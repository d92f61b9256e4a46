import { type Address, beginCell, type Cell, storeStateInit } from '@ton/core';
import type { Chain } from './chain';
import { CODE, compileFunc, methodsOf, withMethods } from './code';

const CLAIM = 0x0df602d6;
const REFERENCE_RECEIVER = 1000;

// Credits a claim, then hands the message to the reference wallet. It takes the amount on trust where the real
// contract checks a Merkle proof: a wallet app passes the payload on unread either way.
const CLAIMING_RECEIVER = `
() reference(int balance, int value, cell message, slice body) impure asm "${REFERENCE_RECEIVER} CALLDICT";

() recv_internal(int balance, int value, cell message, slice body) impure {
  slice fields = body;
  if (fields.slice_bits() >= 96) {
    if (fields~load_uint(32) == 0x0f8a7ea5) {
      fields~skip_bits(64);
      fields~load_coins();
      fields~load_msg_addr();
      fields~load_msg_addr();
      cell claim = fields~load_maybe_ref();
      ifnot (claim.null?()) {
        slice stored = get_data().begin_parse();
        int held = stored~load_coins();
        slice claimed = claim.begin_parse().skip_bits(32);
        set_data(begin_cell().store_coins(held + claimed~load_coins()).store_slice(stored).end_cell());
      }
    }
  }
  reference(balance, value, message, body);
}`;

export async function mintlessWalletCode(): Promise<Cell> {
  const receiverOf = (code: Cell) => methodsOf(code).get(0)!;
  // JMPREF, so that a method fits beside a dictionary label of any length.
  const jumpTo = (code: Cell) => beginCell().storeUint(0xdb3d, 16).storeRef(code).endCell();
  return withMethods(CODE.jettonWallet, [
    [REFERENCE_RECEIVER, jumpTo(receiverOf(CODE.jettonWallet))],
    [0, jumpTo(receiverOf(await compileFunc(CLAIMING_RECEIVER)))],
  ]);
}

/** What the owner may still claim, and how. An airdrop counts as claimed once its wallet is deployed. */
export async function unclaimedAirdrop({ registry, indexer, ledger }: Chain, master: Address, owner: Address) {
  const amount = registry.airdrops.get(`${master.toRawString()}/${owner.toRawString()}`);
  if (amount === undefined) return undefined;
  const address = (await indexer.jettonWalletAddress(master, owner))!;
  if (ledger.stateOf(address).code) return undefined;
  const code = (await indexer.jettonMaster(master))!.walletCode;
  const data = beginCell().storeCoins(0).storeAddress(owner).storeAddress(master).storeRef(code).endCell();
  return {
    wallet: { address, owner, master, balance: amount },
    customPayload: beginCell().storeUint(CLAIM, 32).storeCoins(amount).endCell(),
    stateInit: beginCell().store(storeStateInit({ code, data })).endCell(),
  };
}
