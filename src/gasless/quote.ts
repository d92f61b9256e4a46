import { LoupeError, msg } from '../i18n';
import { type Boc, decimalOf, type RawAddress, toCell } from '../ton';
import { type Account, jettonTransferMessage, type OutgoingMessage, type TransferIntent } from '../wallet';
import { checkEstimate } from './check-estimate';
import { feeTokenFor } from './fee-token';
import type { Relayer } from './relayer';

/** A jetton transfer whose fee is to be paid in the same jetton. Amounts are in chain units. */
export interface GaslessSend extends Pick<OutgoingMessage, 'givenRecipient' | 'recipientName'> {
  master: RawAddress;
  /** The account's own, as the master names it. */
  jettonWallet: RawAddress;
  balance: bigint;
  /** `max`: the balance, less the fee. */
  amount: bigint | 'max';
  recipient: RawAddress;
  forwardPayload?: Boc;
}

export type GaslessTransfer = Required<Pick<TransferIntent, 'messages' | 'validUntil' | 'gasless'>>;

// The fee for Max is known only from an estimate, and may differ in the next one.
const MAX_ESTIMATES = 3;

/** Asks the relayer for its fee, and checks the reply. Nothing is signed or queued. */
export async function quoteGasless(
  account: Account,
  send: GaslessSend,
  relayer: Pick<Relayer, 'config' | 'estimate'>,
  now: () => Promise<number>,
): Promise<GaslessTransfer> {
  const { master, jettonWallet, balance, recipient, givenRecipient, recipientName } = send;
  const token = feeTokenFor(account, master);
  if (!token) throw new LoupeError('gasless-token', msg('gasless.notOffered'));
  const { relay, masters } = await relayer.config();
  if (!masters.includes(master)) throw new LoupeError('gasless-token', msg('gasless.notOffered'));
  const forwardPayload = send.forwardPayload ? toCell(send.forwardPayload) : undefined;

  // The relayer runs the transfer to price it, and cannot if nothing is left for the fee. So the first amount that it is
  // asked about leaves room for any fee.
  const roomy = balance > token.maxFee ? balance - token.maxFee : 1n;
  let amount = send.amount === 'max' || send.amount > roomy ? roomy : send.amount;
  for (let asked = 1; ; asked++) {
    // The unspent gas is the relayer's, and it charges less for getting it back.
    const transfer = { recipient, refundTo: relay, forwardPayload };
    const built = jettonTransferMessage(jettonWallet, amount, transfer, account.network);
    const message = { ...built, givenRecipient, recipientName };
    const estimate = await relayer.estimate(account, master, message);
    const feeMessage = checkEstimate(estimate, { wallet: account.address, relay, token, message, now: await now() });
    const { commission: fee, validUntil } = estimate;
    const room = balance - fee;
    if (amount <= room && (send.amount === 'max' ? asked > 1 : amount === send.amount)) {
      // The fee goes last, so that a relayer which brings too little gas loses its fee first.
      return { messages: [message, feeMessage], validUntil, gasless: { relay, fee } };
    }
    const values = { fee: decimalOf(fee, token.decimals), symbol: token.symbol };
    if (room <= 0n) throw new LoupeError('amount-fee', msg('gasless.nothingLeft', values));
    if (send.amount !== 'max' && send.amount > room)
      throw new LoupeError('amount-fee', msg('gasless.noRoomForFee', values));
    if (asked === MAX_ESTIMATES) throw new LoupeError('relayer-reply', msg('gasless.feeKeepsRising'));
    amount = send.amount === 'max' ? room : send.amount;
  }
}
