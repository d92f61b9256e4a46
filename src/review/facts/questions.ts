import type { Payload } from '../../payloads';
import { isCoinProxy } from '../../registry';
import type { RawAddress } from '../../ton';
import { type DecodedMessage, instructionOf, isMereNote, isTokenTransfer, recipientOf } from './messages';
import { claimedToken } from './outflows';
import { destinationOf, listingOf } from './sales';
import { foreignRefundsOf, routeOf, tradeOf } from './trades';
import { contractAt, isStranger, type TransferFacts } from './transfer';
import { vouchingMaster } from './verification';

// What the rules need to know about a transfer. Whatever is asked here and left unanswered is reported as unchecked.

const present = <Value>(values: (Value | undefined)[]): Value[] => [
  ...new Set(values.filter((value) => value !== undefined)),
];

function namedIn(payload: Payload): (RawAddress | undefined)[] {
  switch (payload.kind) {
    case 'jetton-transfer':
    case 'nft-transfer':
      return [payload.recipient, payload.refundTo, ...namedIn(payload.forward)];
    case 'proxy-transfer':
      return [payload.refundTo, ...namedIn(payload.forward)];
    case 'swap':
    case 'liquidity-deposit':
      return [payload.recipient, ...payload.refundTo];
    case 'jetton-mint':
      return [payload.recipient, payload.refundTo];
    case 'jetton-burn':
    case 'deploy':
      return [payload.refundTo];
    case 'stake':
      return [payload.recipient];
    case 'nft-mint':
      return payload.items.map(({ owner }) => owner);
    case 'auction-start':
      return [payload.beneficiary];
    case 'change-control':
      return [payload.change.to];
    case 'change-content':
      return [payload.royalty?.recipient];
    case 'call':
      return [payload.recipient];
    case 'wrapped':
      return payload.changes.flatMap(({ to, signers = [] }) => [to, ...signers]);
    case 'dns-change':
      return payload.record && 'address' in payload.record ? [payload.record.address] : [];
    default:
      return [];
  }
}

/** Everyone who gets value or control from a message. */
export function beneficiariesOf(facts: TransferFacts, message: DecodedMessage): RawAddress[] {
  return present([recipientOf(message), ...namedIn(message.payload), listingOf(facts, message)?.seller]);
}

function onTheRoute(facts: TransferFacts, message: DecodedMessage): RawAddress[] {
  const trade = tradeOf(facts, message);
  return trade ? [...trade.detours, ...trade.strangePools, ...foreignRefundsOf(facts, message, trade)] : [];
}

export function accountsToRead(facts: TransferFacts): RawAddress[] {
  const involved = (message: DecodedMessage) => [
    message.to,
    recipientOf(message),
    destinationOf(facts, message),
    facts.evidence.accounts[message.to]?.order?.multisig,
    ...onTheRoute(facts, message),
  ];
  return present([facts.wallet, ...facts.allMessages.flatMap(involved)]);
}

/** Contracts whose kind changes how a body reads, or that are handed a token. */
export function contractsToClassify(facts: TransferFacts): RawAddress[] {
  const candidates = facts.allMessages.map((message) =>
    isTokenTransfer(message.payload)
      ? message.payload.recipient
      : claimedToken(facts, message)
        ? undefined
        : message.to,
  );
  return present(candidates).filter((address) => {
    const role = contractAt(facts, address)?.role;
    // Domains share no one code, so an item is always asked which collection it is in.
    return facts.evidence.accounts[address]?.status === 'active' && (!role || role === 'nft-item');
  });
}

/** Masters whose name and decimals the review shows. */
export function mastersToName(facts: TransferFacts): RawAddress[] {
  const minting = facts.allMessages.map(({ payload, to }) => (payload.kind === 'jetton-mint' ? to : undefined));
  const vouching = Object.keys(facts.evidence.jettonWallets).map((wallet) => vouchingMaster(facts, wallet));
  const minted = Object.entries(facts.evidence.ownership).map(([address, { before, after }]) =>
    before.issued?.of === 'jetton' && before.issued.supply !== after?.issued?.supply ? address : undefined,
  );
  const onTheWay = facts.messages.flatMap((message) => routeOf(facts, message)?.slice(0, -1) ?? []);
  const masters = present([...vouching, ...minting, ...minted, ...onTheWay.filter((asset) => asset !== 'coin')]);
  return masters.filter((master) => !isCoinProxy(master));
}

export function recipientsToScreen(facts: TransferFacts): RawAddress[] {
  return present(
    facts.allMessages.flatMap((message) =>
      present([recipientOf(message), tradeOf(facts, message)?.order.recipient]).filter((to) =>
        isStranger(facts, message, to),
      ),
    ),
  );
}

// A service matches a memo letter for letter, and these pass for the digits and letters that it gave.
const MISTYPED = /[\p{Cf}\uff01-\uff5e]|(?![0-9])\p{Nd}/u;

type MemoFault = 'missing' | 'unannounced' | 'mistyped';

/** Why a service that needs a memo could not tell whose deposit this is. */
export function faultInMemo(message: DecodedMessage): MemoFault | undefined {
  const { payload } = message;
  const note = instructionOf(message);
  if (!isMereNote(note) || payload.kind === 'nft-transfer') return undefined;
  // A service cannot read an encrypted comment or bytes, which are then as good as none.
  if (note.kind !== 'comment' || note.text.trim() === '') return 'missing';
  // The memo travels in a notice, which is sent only with some coins.
  if (payload.kind === 'jetton-transfer' && payload.forwardAmount === 0n) return 'unannounced';
  return MISTYPED.test(note.text.replace(/(?<=[\p{L}\p{So}\p{M}])[\u200c\u200d]/gu, '')) ? 'mistyped' : undefined;
}

/** The stranger to whom this message takes the coin or a jetton without a memo that a service could use. */
export function uncommentedRecipient(facts: TransferFacts, message: DecodedMessage): RawAddress | undefined {
  const recipient = recipientOf(message);
  const isDeposit = faultInMemo(message) && !facts.deployments.has(recipient ?? message.to);
  return isDeposit && recipient && isStranger(facts, message, recipient) ? recipient : undefined;
}

function isMemoWorthAsking({ evidence }: TransferFacts, message: DecodedMessage, recipient: RawAddress): boolean {
  const label = evidence.labels[recipient];
  return !label || !!label.name || !(message.payload.kind === 'jetton-transfer' || evidence.sparesTonapi);
}

/**
 * Services that need a comment are ones that tonapi names, so a jetton's nameless recipient costs no request. Nor does
 * the coin's, without a key.
 */
export function memosToCheck(facts: TransferFacts): RawAddress[] {
  return present(
    facts.allMessages.map((message) => {
      const recipient = uncommentedRecipient(facts, message);
      return recipient && isMemoWorthAsking(facts, message, recipient) ? recipient : undefined;
    }),
  );
}

/** Nameless recipients of the coin that a key would have had asked about. */
export function memosSpared(facts: TransferFacts): RawAddress[] {
  return present(
    facts.allMessages.map((message) => {
      const recipient = message.payload.kind === 'jetton-transfer' ? undefined : uncommentedRecipient(facts, message);
      return recipient && !isMemoWorthAsking(facts, message, recipient) ? recipient : undefined;
    }),
  );
}
