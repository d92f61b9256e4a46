import type { Address, Message, OutActionSendMsg } from '@ton/core';
import { type BlockchainTransaction, EmulationError } from '@ton/sandbox';
import { type Chain, forkChain } from '../chain/chain';
import { ifWellFormed } from '../chain/indexer';
import { TraceTooLong } from '../chain/ledger';
import { parseExternal } from '../chain/mempool';
import { normalizedHash } from '../chain/transactions';
import { type WalletVersion, walletVersionOf } from '../chain/wallets';
import { HttpError, parsed, type Routes } from '../http';
import { jettonAmountIn, jettonTransferIn, nftTransferIn, OP } from './bodies';
import { accountEventJson } from './events';
import { accountAddress, addressIn, cellIn, jettonPreview, nftItem, tokenRates } from './objects';
import { traceJson } from './traces';

const CARRY_ALL_BALANCE = 128;
const DAY = 86_400;

async function run({ ledger }: Chain, message: Message, ignoreSignature: boolean, limit: number, tooLong: number) {
  try {
    return await ledger.emulate(message, ignoreSignature, limit);
  } catch (error) {
    if (error instanceof TraceTooLong) throw new HttpError(tooLong, error.message);
    if (!(error instanceof EmulationError)) throw error;
    throw new HttpError(406, `iteration: 0, exitCode: ${error.exitCode ?? 0}, Text: ${error.error}`);
  }
}

/** From the outgoing messages alone. A jetton that cannot be resolved is left out without a word. */
async function riskOf(chain: Chain, root: BlockchainTransaction, currency: string | null) {
  let dollars = 0;
  const risk = { transfer_all_remaining_balance: false, gram: 0n, jettons: [] as object[], nfts: [] as object[] };
  const sends = (root.outActions ?? []).filter((action): action is OutActionSendMsg => action.type === 'sendMsg');
  for (const { mode, outMsg } of sends) {
    const { info, body } = outMsg;
    if (info.type !== 'internal') continue;
    risk.gram += info.value.coins;
    risk.transfer_all_remaining_balance ||= (mode & CARRY_ALL_BALANCE) !== 0;
    const quantity = jettonTransferIn(body)?.amount ?? jettonAmountIn(body, OP.jettonBurn);
    const wallet = quantity === undefined ? undefined : await chain.indexer.jettonWallet(info.dest);
    if (wallet) {
      const jetton = await jettonPreview(chain, wallet.master);
      dollars += (Number(quantity) / 10 ** jetton.decimals) * (chain.registry.labelOf(wallet.master).price ?? 0);
      risk.jettons.push({ quantity: `${quantity}`, wallet_address: accountAddress(chain, info.dest), jetton });
    }
    const nft = nftTransferIn(body) && (await chain.indexer.nft(info.dest));
    if (nft) risk.nfts.push(await nftItem(chain, nft));
  }
  dollars += (Number(risk.gram) / 1e9) * chain.registry.rates.coin;
  const [total_equivalent] = Object.values(tokenRates(chain, dollars, currency ?? '').prices);
  return { ...risk, total_equivalent };
}

function validUntilOf({ body }: Message, version: WalletVersion): number {
  return (
    ifWellFormed(() =>
      body
        .beginParse()
        .skip(version === 'v5r1' ? 64 : 512 + 32)
        .loadUint(32),
    ) ?? 0
  );
}

/** Overriding an account that is not active puts a blank one at the wallet's address, whichever was named. */
async function overrideBalance({ ledger }: Chain, wallet: Address, named: Address, balance: bigint): Promise<void> {
  const { shard, status } = ledger.stateOf(named);
  const account = status === 'active' ? shard.account! : undefined;
  const contract = await ledger.getContract(account ? named : wallet);
  // Copied down to the balance, since a fork shares these objects with the live chain.
  contract.account = account
    ? { ...shard, account: { ...account, storage: { ...account.storage, balance: { ...account.storage.balance } } } }
    : { lastTransactionLt: 0n, lastTransactionHash: 0n };
  contract.balance = balance;
}

export function emulationRoutes(chain: Chain): Routes {
  const cache = new Map<string, { until: number; consequences: object }>();
  const messageIn = (boc: string) => parsed(() => parseExternal(cellIn(boc)));

  return {
    'POST /v2/wallet/emulate': async ({ body, query }) => {
      const message = messageIn(body.boc);
      const wallet = message.info.dest as Address;
      const code = chain.ledger.stateOf(wallet).code ?? message.init?.code;
      if (!code) throw new HttpError(400, 'code not found and message has no state init');
      const version = walletVersionOf(code);
      if (!version) throw new HttpError(400, 'unknown wallet version');

      // Like tonapi's, this cache ignores `params` and any change on the chain.
      const key = normalizedHash(message).toString('hex');
      const cached = cache.get(key);
      if (cached && cached.until > chain.ledger.now) return cached.consequences;

      const fork = await forkChain(chain);
      for (const { address, balance } of body.params ?? []) {
        if (balance < 0) throw new HttpError(400, 'balance must not be negative');
        if (balance !== undefined) await overrideBalance(fork, wallet, addressIn(address), BigInt(balance));
      }
      const root = await run(fork, message, true, 1100, 500);
      const consequences = {
        trace: await traceJson(fork, root, true),
        risk: await riskOf(chain, root, query.get('currency')),
        event: await accountEventJson({ chain: fork, root }, wallet),
      };
      cache.set(key, { until: Math.min(validUntilOf(message, version), chain.ledger.now + DAY), consequences });
      return consequences;
    },

    'POST /v2/traces/emulate': async ({ body, query }) => {
      const fork = await forkChain(chain);
      const root = await run(fork, messageIn(body.boc), query.get('ignore_signature_check') === 'true', 100, 413);
      return traceJson(fork, root, true);
    },
  };
}
