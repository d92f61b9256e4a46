import type { Address } from '@ton/core';
import type { BlockchainTransaction } from '@ton/sandbox';
import { jettonAmountIn, jettonTransferIn, nftTransferIn, OP } from '../tonapi/bodies';
import type { Chain } from './chain';
import { accountOf, flatten, internalInfo, opcodeOf, phasesOf } from './transactions';

export interface TokenOperation {
  kind: 'jetton' | 'nft';
  operation: 'transfer' | 'mint' | 'burn';
  /** The master, or the item. */
  token: Address;
  amount: bigint;
  from?: Address;
  to?: Address;
  transaction: BlockchainTransaction;
}

const ran = (transaction: BlockchainTransaction) => !phasesOf(transaction).aborted;

/** Like a real index, it believes any item that takes a transfer without failing. */
async function operationAt(chain: Chain, transaction: BlockchainTransaction): Promise<TokenOperation | undefined> {
  const { indexer } = chain;
  const info = internalInfo(transaction.inMessage);
  if (!info || info.bounced || !ran(transaction)) return undefined;
  const { body } = transaction.inMessage!;
  const passedOn = (opcode: number) =>
    transaction.children.some((child) => opcodeOf(child.inMessage!.body) === opcode && ran(child));
  const [sent, minted, burned] = [
    jettonTransferIn(body),
    jettonAmountIn(body, OP.jettonCredit),
    jettonAmountIn(body, OP.jettonBurn),
  ];
  const wallet = (sent ?? minted ?? burned) === undefined ? undefined : await indexer.jettonWallet(info.dest);
  if (wallet) {
    const common = { kind: 'jetton', token: wallet.master, transaction } as const;
    if (sent && passedOn(OP.jettonCredit))
      return { ...common, operation: 'transfer', amount: sent.amount, from: wallet.owner, to: sent.to };
    if (burned !== undefined && passedOn(OP.jettonBurnNotice))
      return { ...common, operation: 'burn', amount: burned, from: wallet.owner };
    const isMint = minted !== undefined && info.src.equals(wallet.master);
    return isMint ? { ...common, operation: 'mint', amount: minted, to: wallet.owner } : undefined;
  }
  const [moved, isNew] = [nftTransferIn(body), transaction.oldStatus !== 'active'];
  const nft = moved || isNew ? await indexer.nft(accountOf(transaction)) : undefined;
  if (!nft) return undefined;
  const common = { kind: 'nft', token: nft.address, amount: 1n, transaction } as const;
  if (moved && !isNew) return { ...common, operation: 'transfer', from: info.src, to: moved.to };
  return { ...common, operation: 'mint', to: (await firstOwnerOf(transaction, chain)) ?? nft.owner ?? undefined };
}

async function firstOwnerOf(mint: BlockchainTransaction, { ledger }: Chain): Promise<Address | undefined> {
  const item = accountOf(mint);
  const next = (await ledger.history()).find(
    (each) => each.lt > mint.lt && accountOf(each).equals(item) && ran(each) && nftTransferIn(each.inMessage!.body),
  );
  return internalInfo(next?.inMessage)?.src;
}

const known = new WeakMap<BlockchainTransaction, TokenOperation[]>();

/** The jettons and NFTs that a trace moved, in order. */
export async function tokenOperationsOf(chain: Chain, root: BlockchainTransaction): Promise<TokenOperation[]> {
  if (!known.has(root)) {
    const operations = [];
    for (const transaction of flatten(root)) operations.push(await operationAt(chain, transaction));
    known.set(
      root,
      operations.filter((operation) => operation !== undefined),
    );
  }
  return known.get(root)!;
}
