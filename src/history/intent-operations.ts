import { decodeCommon, type Payload } from '../payloads';
import type { JettonHolding } from '../portfolio';
import { parseAddress, type RawAddress, toCell, ZERO_ADDRESS } from '../ton';
import type { OutgoingMessage, Refund, TransferIntent } from '../wallet';
import type { Counterparty, MovedAsset, Operation } from './event';
import { orderedTrade } from './intent-trades';

function party(address: RawAddress | undefined, given?: string, name?: string): Counterparty | undefined {
  if (!address) return undefined;
  return { address, name, isWallet: !(given && parseAddress(given).flags?.bounceable), scam: false };
}

function commentIn(payload: Payload | undefined, sender: RawAddress): Pick<Operation, 'comment' | 'encryptedComment'> {
  if (payload?.kind === 'encrypted-comment') return { encryptedComment: { sender, hex: payload.hex } };
  return { comment: payload?.kind === 'comment' ? payload.text : undefined };
}

function operationOf(
  message: OutgoingMessage,
  sender: RawAddress,
  holdings: JettonHolding[],
): Omit<Operation, 'failed'> {
  const payload = message.body ? decodeCommon(toCell(message.body)) : undefined;
  const out = (asset: MovedAsset, amount: bigint): Operation['moves'] => [{ direction: 'out', asset, amount }];
  const token = holdings.find(({ wallet }) => wallet === message.to)?.token;
  const trade = orderedTrade(message, payload, token);
  if (trade) return trade;
  const jetton: MovedAsset = token ? { kind: 'jetton', token } : { kind: 'unknown-jetton' };
  const nft: MovedAsset = { kind: 'nft', address: message.to };
  switch (payload?.kind) {
    case 'jetton-transfer':
    case 'nft-transfer': {
      const moves = payload.kind === 'nft-transfer' ? out(nft, 1n) : out(jetton, payload.amount);
      if (payload.recipient === ZERO_ADDRESS) return { kind: 'burn', moves };
      const counterparty = party(payload.recipient, message.givenRecipient, message.recipientName);
      return { kind: 'sent', moves, counterparty, ...commentIn(payload.forward, sender) };
    }
    case 'jetton-burn':
      return { kind: 'burn', moves: out(jetton, payload.amount) };
    case 'sbt-destroy':
      return { kind: 'burn', moves: out(nft, 1n) };
    default:
      return {
        kind: !payload || payload.kind === 'empty' || payload.kind.endsWith('comment') ? 'sent' : 'call',
        moves: out({ kind: 'coin' }, message.amount),
        counterparty: party(message.to, message.givenAddress, message.recipientName),
        ...commentIn(payload, sender),
      };
  }
}

/** What a signed transfer asks for, to show until the indexer tells what it did. */
export function intentOperations(
  { account, messages, removeSpender }: TransferIntent,
  holdings: JettonHolding[],
): Operation[] {
  if (removeSpender) {
    return [
      {
        kind: 'remove-spender',
        moves: [],
        counterparty: { address: removeSpender, isWallet: false, scam: false },
        failed: false,
      },
    ];
  }
  return messages.map((message) => ({ ...operationOf(message, account.address, holdings), failed: false }));
}

const REFUND_KINDS: Partial<Record<Operation['kind'], Operation['kind']>> = {
  swap: 'swap-refund',
  unstake: 'unstake-refund',
};

/** An intent's operations, with what the chain shows to have come back. */
export function withRefunds(operations: Operation[], refunds: Refund[], holdings: JettonHolding[]): Operation[] {
  function assetOf({ asset }: Refund): MovedAsset {
    if (asset.kind !== 'jetton') return asset;
    const token = holdings.find(({ wallet }) => wallet === asset.wallet)?.token;
    return token ? { kind: 'jetton', token } : { kind: 'unknown-jetton' };
  }
  return operations.map((operation, index) => {
    const refund = refunds.find(({ messageIndex }) => messageIndex === index);
    if (!refund) return operation;
    const back = { direction: 'in', asset: assetOf(refund), amount: refund.amount } as const;
    return { ...operation, kind: REFUND_KINDS[operation.kind] ?? 'refund', moves: [...operation.moves, back] };
  });
}
