import { type Address, type Cell, type CommonMessageInfoInternal, fromNano } from '@ton/core';
import type { BlockchainTransaction } from '@ton/sandbox';
import { isCoinProxy } from '../../../src/registry';
import type { Chain } from '../chain/chain';
import { accountOf, internalInfo, opcodeOf, phasesOf } from '../chain/transactions';
import { walletVersionOf } from '../chain/wallets';
import { commentIn, jettonAmountIn, jettonTransferIn, nftTransferIn, OP } from './bodies';
import { accountAddress, coinPrice, extraCurrencies, hex, jettonPreview, nftItem } from './objects';
import { opcodeText } from './traces';

export interface Action {
  type: string;
  ok: boolean;
  details: object;
  description: string;
  value?: string;
  parties: Address[];
  /** The coins that this action accounts for. */
  payment?: { from: Address; to: Address; amount: bigint };
  /** Its own, and those after it that are no action. */
  transactions: BlockchainTransaction[];
}

interface Hop {
  chain: Chain;
  transaction: BlockchainTransaction;
  info: CommonMessageInfoInternal;
  body: Cell;
  ok: boolean;
}

type Recognised = Omit<Action, 'transactions'> | undefined;

/** Steps inside a token transfer, which are no action of their own. */
const PLUMBING = [OP.jettonCredit, OP.jettonBurnNotice, OP.jettonNotice, OP.nftNotice, OP.excess];

const tokens = (amount: bigint, { decimals, symbol }: { decimals: number; symbol: string }) =>
  `${Number(amount) / 10 ** decimals} ${symbol}`;

async function jettonTransfer({ chain, transaction, info, body, ok }: Hop): Promise<Recognised> {
  const transfer = jettonTransferIn(body);
  const wallet = transfer && (await chain.indexer.jettonWallet(info.dest));
  if (!transfer || !wallet) return undefined;
  const [credit] = transaction.children.filter((child) => opcodeOf(child.inMessage!.body) === OP.jettonCredit);
  const jetton = await jettonPreview(chain, wallet.master);
  return {
    type: 'JettonTransfer',
    // The token that stands for the coin credits no other wallet, and tonapi knows it.
    ok: ok && (credit ? !phasesOf(credit).aborted : isCoinProxy(wallet.master.toRawString())),
    description: `Transferring ${tokens(transfer.amount, jetton)}`,
    value: tokens(transfer.amount, jetton),
    parties: [info.src, transfer.to],
    details: {
      sender: accountAddress(chain, info.src),
      recipient: accountAddress(chain, transfer.to),
      senders_wallet: info.dest.toRawString(),
      recipients_wallet: credit ? accountOf(credit).toRawString() : '',
      amount: `${transfer.amount}`,
      ...transfer.comment,
      jetton,
    },
  };
}

async function jettonMintOrBurn({ chain, info, body, ok }: Hop): Promise<Recognised> {
  const minted = jettonAmountIn(body, OP.jettonCredit);
  const amount = minted ?? jettonAmountIn(body, OP.jettonBurn);
  const wallet = amount === undefined ? undefined : await chain.indexer.jettonWallet(info.dest);
  if (amount === undefined || !wallet || (minted !== undefined && !info.src.equals(wallet.master))) return undefined;
  const jetton = await jettonPreview(chain, wallet.master);
  const [type, verb, role] =
    minted === undefined ? ['JettonBurn', 'Burning', 'sender'] : ['JettonMint', 'Minting', 'recipient'];
  return {
    type,
    ok,
    description: `${verb} ${tokens(amount, jetton)}`,
    value: tokens(amount, jetton),
    parties: [wallet.owner],
    details: {
      [role]: accountAddress(chain, wallet.owner),
      [`${role}s_wallet`]: info.dest.toRawString(),
      amount: `${amount}`,
      jetton,
    },
  };
}

async function nftTransfer({ chain, info, body, ok }: Hop): Promise<Recognised> {
  const transfer = nftTransferIn(body);
  if (!transfer || !(await chain.indexer.nft(info.dest))) return undefined;
  return {
    type: 'NftItemTransfer',
    ok,
    description: 'Transferring 1 NFT',
    value: '1 NFT',
    parties: [info.src, transfer.to],
    details: {
      sender: accountAddress(chain, info.src),
      recipient: accountAddress(chain, transfer.to),
      nft: info.dest.toRawString(),
      ...transfer.comment,
    },
  };
}

async function nftPurchase({ chain, transaction, info, ok }: Hop): Promise<Recognised> {
  if (!transaction.children.some((child) => nftTransferIn(child.inMessage!.body)?.to.equals(info.src)))
    return undefined;
  const sale = await chain.indexer.sale(info.dest);
  const nft = sale && (await chain.indexer.nft(sale.nft));
  if (!sale?.seller || !nft || sale.seller.equals(info.src)) return undefined;
  return {
    type: 'NftPurchase',
    ok,
    description: 'Purchasing 1 NFT',
    value: `${fromNano(sale.price)} GRAM`,
    parties: [info.src, sale.seller],
    payment: { from: info.src, to: sale.seller, amount: sale.price },
    details: {
      auction_type: 'getgems',
      amount: coinPrice(sale.price),
      nft: await nftItem(chain, nft),
      seller: accountAddress(chain, sale.seller),
      buyer: accountAddress(chain, info.src),
    },
  };
}

function gasRelay({ chain, transaction, info, body, ok }: Hop): Recognised {
  if (opcodeOf(body) !== OP.signedInternal || transaction.children.length === 0) return undefined;
  const amount = info.value.coins;
  const details = { amount, relayer: accountAddress(chain, info.src), target: accountAddress(chain, info.dest) };
  const payment = { from: info.src, to: info.dest, amount };
  return { type: 'GasRelay', ok, description: 'Relay for gas', parties: [info.src, info.dest], payment, details };
}

function transferOrCall({ chain, transaction, info, body, ok }: Hop): Recognised {
  const opcode = opcodeOf(body);
  if (opcode !== undefined && PLUMBING.includes(opcode) && internalInfo(transaction.parent?.inMessage))
    return undefined;
  const [sender, recipient] = [accountAddress(chain, info.src), accountAddress(chain, info.dest)];
  const amount = info.value.coins;
  const value = `${fromNano(amount)} GRAM`;
  const common = { value, parties: [info.src, info.dest], payment: { from: info.src, to: info.dest, amount } };
  if (opcode && opcode !== OP.encryptedComment) {
    const call = { operation: opcodeText(opcode), payload: hex(body), gram_attached: amount };
    const details = { executor: sender, contract: recipient, ...call };
    return { ...common, type: 'SmartContractExec', ok, description: 'Execution of smart contract', details };
  }
  // Coins that were not bounced have arrived, even where no code ran.
  const arrived = { ...common, ok: !phasesOf(transaction).bouncePhase };
  const parties = { sender, recipient, ...commentIn(body) };
  const [extra] = extraCurrencies(info.value.other ?? []) ?? [];
  if (!extra)
    return { ...arrived, type: 'TonTransfer', description: `Transferring ${value}`, details: { ...parties, amount } };
  const extraValue = tokens(BigInt(extra.amount), extra.preview);
  const details = { ...parties, amount: extra.amount, currency: extra.preview };
  const described = { value: extraValue, description: `Transferring ${extraValue}` };
  return { ...arrived, ...described, type: 'ExtraCurrencyTransfer', payment: undefined, details };
}

async function recognise(chain: Chain, transaction: BlockchainTransaction): Promise<Recognised> {
  const info = internalInfo(transaction.inMessage);
  if (!info || info.bounced) return undefined;
  const hop = { chain, transaction, info, body: transaction.inMessage!.body, ok: !phasesOf(transaction).aborted };
  for (const pattern of [jettonTransfer, jettonMintOrBurn, nftTransfer, nftPurchase, gasRelay]) {
    const action = await pattern(hop);
    if (action) return action;
  }
  return transferOrCall(hop);
}

/** What a trace did, in the order it happened. Every account that it activates is an action too, a jetton wallet as well. */
export async function actionsOf(chain: Chain, transaction: BlockchainTransaction, above?: Action): Promise<Action[]> {
  const recognised = above?.type === 'NftPurchase' ? undefined : await recognise(chain, transaction);
  const action = recognised ? { ...recognised, transactions: [] } : above;
  action?.transactions.push(transaction);
  const actions: Action[] = action && recognised ? [action] : [];
  if (transaction.oldStatus !== 'active' && transaction.endStatus === 'active') {
    const address = accountOf(transaction);
    const version = walletVersionOf(transaction.inMessage!.init?.code);
    const details = { address: address.toRawString(), interfaces: version ? [`wallet_${version}`] : [] };
    const description = 'Deploying a contract';
    actions.push({
      type: 'ContractDeploy',
      ok: true,
      description,
      details,
      parties: [address],
      transactions: [transaction],
    });
  }
  for (const child of transaction.children) actions.push(...(await actionsOf(chain, child, action)));
  return actions;
}
