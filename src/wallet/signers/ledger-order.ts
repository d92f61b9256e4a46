import { beginCell, Cell, storeStateInit } from '@ton/core';
import { LoupeError, msg } from '../../i18n';
import type { RequestTerms } from '../contracts';
import { DEFAULT_WALLET_ID } from '../contracts/standard';

const SEND_OP = 0;

/**
 * The unsigned v4r2 order, bit for bit as a Ledger builds it from its fields: one message, whose StateInit and body
 * are always in references.
 */
export function ledgerOrder({ seqno, timeout, sendMode, messages }: RequestTerms): Cell {
  const [message] = messages;
  if (message?.info.type !== 'internal' || messages.length > 1)
    throw new LoupeError('ledger-limit', msg('ledger.oneMessage'));
  const { info, init, body } = message;
  if (info.value.other?.size) throw new LoupeError('ledger-limit', msg('ledger.noExtraCurrencies'));
  const outgoing = beginCell()
    .storeUint(0b01, 2)
    .storeBit(info.bounce)
    .storeBit(false)
    .storeAddress(null)
    .storeAddress(info.dest)
    .storeCoins(info.value.coins)
    // No extra currencies; the fees, logical time and date are for the chain to fill in.
    .storeUint(0, 1 + 4 + 4 + 64 + 32)
    .storeBit(Boolean(init));
  if (init) outgoing.storeMaybeRef(beginCell().store(storeStateInit(init)));
  outgoing.storeMaybeRef(body.equals(Cell.EMPTY) ? null : body);
  return beginCell()
    .storeUint(DEFAULT_WALLET_ID, 32)
    .storeUint(timeout, 32)
    .storeUint(seqno, 32)
    .storeUint(SEND_OP, 8)
    .storeUint(sendMode, 8)
    .storeRef(outgoing)
    .endCell();
}
