import {
  type Address,
  beginCell,
  Cell,
  internal,
  loadMessageRelaxed,
  type MessageRelaxed,
  storeMessage,
  toNano,
} from '@ton/core';
import { loadOutListExtendedV5R1 } from '@ton/ton/dist/wallets/v5r1/WalletV5R1Actions.js';
import { accountHelpers } from '../chain/accounts';
import type { Chain } from '../chain/chain';
import { jettonHelpers, USDT_MASTER } from '../chain/jettons';
import { parseExternal } from '../chain/mempool';
import { keyPairNamed, openWallet } from '../chain/wallets';
import { HttpError, parsed, type Routes } from '../http';
import { jettonTransferIn, OP } from './bodies';
import { addressIn, hex } from './objects';

/** In USD₮'s units: for one transfer, and for deploying the wallet too. */
export const RELAYER_FEES = { transfer: 40_000n, deployment: 25_000n };

const LIFETIME_SECONDS = 240;
const SIGNED_INTERNAL = 0x73696e74;
const FEE_MARK = beginCell().storeUint(0x878da6e3, 32).endCell();
const FEE_GAS = toNano('0.05');
const WALLET_GAS = toNano('0.02');

const cellOf = (boc: string) => parsed(() => Cell.fromHex(boc));

function coinsIn({ info }: MessageRelaxed): bigint {
  return info.type === 'internal' ? info.value.coins : 0n;
}

/** A relayer with a wallet of its own, which wraps a signed request in a real transfer of gas. */
export function gaslessRoutes(chain: Chain): Routes {
  const { ledger, indexer, mempool, network } = chain;
  const keyPair = keyPairNamed('relayer');
  const relay = openWallet(ledger, network, keyPair, 'v4r2');
  const feeFor = (wallet: Address) =>
    RELAYER_FEES.transfer + (ledger.stateOf(wallet).code ? 0n : RELAYER_FEES.deployment);
  let funded: Promise<unknown> | undefined;

  return {
    'GET /v2/gasless/config': () => ({
      relay_address: relay.address.toRawString(),
      gas_jettons: [{ master_id: USDT_MASTER.toRawString() }],
    }),

    async 'POST /v2/gasless/estimate/*'({ body }, master) {
      if (!addressIn(master).equals(USDT_MASTER)) throw new HttpError(400, 'jetton is not supported', 40000);
      const wallet = addressIn(body.wallet_address);
      const given: MessageRelaxed[] = parsed(() =>
        body.messages.map(({ boc }) => loadMessageRelaxed(cellOf(boc).beginParse())),
      );
      const commission = feeFor(wallet);
      const sent = given.reduce((sum, message) => sum + (jettonTransferIn(message.body)?.amount ?? 0n), 0n);
      if (sent + commission > (await jettonHelpers(chain, relay.address).jettonBalance(USDT_MASTER, wallet)))
        throw new HttpError(400, 'Error estimating commission.', 40007);
      const fee = beginCell().storeUint(OP.jettonTransfer, 32).storeUint(0, 64).storeCoins(commission);
      fee.storeAddress(relay.address).storeAddress(relay.address).storeBit(false).storeCoins(0).storeMaybeRef(FEE_MARK);
      const jettonWallet = (await indexer.jettonWalletAddress(USDT_MASTER, wallet))!;
      const messages = [...given, internal({ to: jettonWallet, value: FEE_GAS, body: fee.endCell() })];
      return {
        protocol_name: 'gasless',
        relay_address: relay.address.toRawString(),
        commission: `${commission}`,
        from: wallet.toRawString(),
        valid_until: ledger.now + LIFETIME_SECONDS,
        messages: messages.map((message) => ({
          address: (message.info.dest as Address).toRawString(),
          amount: `${coinsIn(message)}`,
          payload: hex(message.body),
        })),
      };
    },

    async 'POST /v2/gasless/send'({ body: { boc } }) {
      const { info, init, body } = parsed(() => parseExternal(cellOf(boc)));
      const wallet = info.dest as Address;
      const request = body.beginParse();
      if (parsed(() => request.loadUint(32)) !== SIGNED_INTERNAL)
        throw new HttpError(400, 'not an internal request', 40004);
      const sends = parsed(() => loadOutListExtendedV5R1(request.skip(32 * 3)));
      const messages = sends.flatMap((action) => (action.type === 'sendMsg' ? [action.outMsg] : []));
      const paid = messages
        .map((message) => jettonTransferIn(message.body))
        .find((each) => each?.to.equals(relay.address));
      if (!paid || paid.amount < feeFor(wallet)) throw new HttpError(400, 'the commission is not paid', 40008);

      funded ??= accountHelpers(chain).addWallet(keyPair, { version: 'v4r2', balance: toNano(1000) });
      await funded;
      const value = messages.reduce((sum, message) => sum + coinsIn(message), WALLET_GAS);
      const wrapped = await relay.sign([internal({ to: wallet, value, bounce: false, init, body })]);
      // It pays only for a request that the wallet will carry out.
      const trial = await (await ledger.fork()).include(wrapped);
      if (trial.children[0]?.outMessagesCount !== messages.length) throw new HttpError(400, 'emulation failed');
      await mempool.submit(beginCell().store(storeMessage(wrapped)).endCell());
      return { protocol_name: 'gasless' };
    },
  };
}
