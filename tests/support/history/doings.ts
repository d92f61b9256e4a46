import { Address, beginCell, Cell, comment, internal, toNano } from '@ton/core';
import { sign } from '@ton/crypto';
import { createRelayer, quoteGasless } from '../../../src/gasless';
import { toBoc } from '../../../src/ton';
import {
  buildTransfer,
  jettonTransferMessage,
  keyedAccount,
  nftTransferMessage,
  type OutgoingMessage,
} from '../../../src/wallet';
import type { Devnet, TestWallet } from '../../devnet';
import { accessThrough } from './reading';

/** Messages as Loupe builds them, sent as another device would send them. */
export function sendAs(wallet: TestWallet, ...messages: OutgoingMessage[]) {
  const relaxed = ({ to, amount, body, bounce }: OutgoingMessage) =>
    internal({
      to: Address.parse(to),
      value: amount,
      body: body ? Cell.fromBase64(body) : undefined,
      bounce: bounce === true,
    });
  return wallet.send(...messages.map(relaxed));
}

export const coinsTo = (to: Address, amount: bigint, memo?: string, bounce = false): OutgoingMessage => ({
  to: to.toRawString(),
  givenAddress: to.toString({ bounceable: bounce }),
  amount,
  bounce,
  body: memo === undefined ? undefined : toBoc(comment(memo)),
});

interface Terms {
  memo?: string;
  /** Zero: the recipient gets no notice, and so no transaction. */
  forwardAmount?: bigint;
  attached?: bigint;
}

const termsOf = (from: Address, to: Address, { memo, ...rest }: Terms) => ({
  recipient: to.toRawString(),
  refundTo: from.toRawString(),
  forwardPayload: memo === undefined ? undefined : comment(memo),
  ...rest,
});

export async function jettonsTo(
  devnet: Devnet,
  master: Address,
  from: Address,
  to: Address,
  amount: bigint,
  terms: Terms = {},
) {
  const wallet = (await devnet.jettonWalletOf(master, from)).toRawString();
  return jettonTransferMessage(wallet, amount, termsOf(from, to, terms), 'mainnet');
}

export const nftTo = (nft: Address, from: Address, to: Address, terms: Terms = {}) =>
  nftTransferMessage(nft.toRawString(), termsOf(from, to, terms), 'mainnet');

export async function burnOf(devnet: Devnet, master: Address, amount: bigint): Promise<OutgoingMessage> {
  const body = beginCell()
    .storeUint(0x595f07bc, 32)
    .storeUint(0, 64)
    .storeCoins(amount)
    .storeAddress(devnet.wallet)
    .storeBit(false);
  return {
    ...coinsTo(await devnet.jettonWalletOf(master, devnet.wallet), toNano('0.05'), undefined, true),
    body: toBoc(body.endCell()),
  };
}

/** The friend is given the tokens, and pays them to the account. */
export async function payInJettons(devnet: Devnet, master: Address, amount: bigint, terms: Terms = {}): Promise<void> {
  const { friend, wallet } = devnet;
  await devnet.mintJetton(master, friend.address, amount);
  await sendAs(friend, await jettonsTo(devnet, master, friend.address, wallet, amount, terms));
}

/** USD₮ to the friend, through tonapi's relayer. */
export async function sendRelayed(
  devnet: Devnet,
  amount: bigint,
  forwardPayload?: Cell,
  access = accessThrough(devnet.fetch, 'both'),
): Promise<void> {
  const { keyPair, usdtMaster, wallet, friend, signer } = devnet;
  const relayer = createRelayer(access.tonapi);
  const account = keyedAccount({ publicKey: keyPair.publicKey.toString('hex'), version: 'v5r1' }, 'mainnet', '');
  const send = {
    master: usdtMaster.toRawString(),
    jettonWallet: (await devnet.jettonWalletOf(usdtMaster, wallet)).toRawString(),
    balance: await devnet.jettonBalance(usdtMaster, wallet),
    amount,
    recipient: friend.address.toRawString(),
    forwardPayload: forwardPayload && toBoc(forwardPayload),
  };
  const quote = await quoteGasless(account, send, relayer, access.chain('urgent').now);
  const signed = await buildTransfer(
    { kind: 'transfer', account, delivery: 'relay', ...quote },
    { seqno: signer.seqno(), deployed: true, active: new Set(), validUntil: quote.validUntil },
    async (hash) => sign(hash, keyPair.secretKey),
  );
  await relayer.send(account, toBoc(signed));
}
