import type { Address } from '@ton/core';
import type { Chain } from '../chain/chain';
import type { AccountState } from '../chain/ledger';
import { ordersOf } from '../chain/multisigs';
import { accountOf, answersTo, flatten, parseHash } from '../chain/transactions';
import { GLOBAL_IDS } from '../chain/wallets';
import { HttpError, page, type Routes } from '../http';
import { openSale } from '../tonapi/objects';
import { addressBookOf, addressesOf, metadataOf } from './v3-names';
import { currenciesJson, traceJson, transactionJson } from './v3-traces';
import { addressIn, base64, blockAt, broadcast, hash64, input, upperRaw, WHOLE_SHARD } from './wire';

const MAX_ADDRESSES = 1000;

function addressesIn(query: URLSearchParams, name: string): Address[] {
  const given = query.getAll(name).flatMap((list) => list.split(','));
  if (given.length > MAX_ADDRESSES) throw new HttpError(422, `maximum ${MAX_ADDRESSES} addresses allowed`);
  return given.map(addressIn);
}

/** An absent parameter lets everything through. */
function addressFilter(query: URLSearchParams, name: string): (address: Address | null) => boolean {
  const wanted = addressesIn(query, name);
  return (address) => wanted.length === 0 || wanted.some((each) => address?.equals(each));
}

const hashesOf = ({ code, data, shard }: AccountState) => ({
  code_hash: code?.hash().toString('base64'),
  data_hash: data?.hash().toString('base64'),
  last_transaction_lt: `${shard.lastTransactionLt}`,
});

export function v3Routes(chain: Chain): Routes {
  const { ledger, indexer, network } = chain;
  const hashesIn = (query: URLSearchParams, ...names: string[]) =>
    names.flatMap((name) => query.getAll(name)).map((text) => input(() => parseHash(text)));
  const block = (seqno: number) => ({
    workchain: -1,
    shard: WHOLE_SHARD,
    seqno,
    global_id: GLOBAL_IDS[network],
    gen_utime: `${ledger.now}`,
  });

  return {
    'GET /api/v3/masterchainInfo': () => ({ first: block(1), last: block(blockAt(ledger.lt)) }),

    'GET /api/v3/multisig/orders': ({ query }) => {
      const orders = addressesIn(query, 'multisig_address').flatMap((multisig) => ordersOf(ledger, multisig));
      return {
        address_book: {},
        orders: page(orders, query, 10).map((order) => ({
          address: upperRaw(order.address),
          multisig_address: upperRaw(order.of),
          order_seqno: `${order.seqno}`,
          threshold: order.threshold,
          sent_for_execution: order.sent,
          signers: order.signers.map(upperRaw),
          approvals_mask: `${order.mask}`,
          approvals_num: order.count,
          expiration_date: order.expires,
          last_transaction_lt: `${order.lt}`,
        })),
      };
    },

    // The index has no row for an address that the chain has never seen, and keeps no order.
    'GET /api/v3/accountStates': ({ query }) => {
      const addresses = new Map(addressesIn(query, 'address').map((address) => [upperRaw(address), address]));
      if (addresses.size === 0) throw new HttpError(422, 'at least 1 address required');
      const withBoc = query.get('include_boc') !== 'false';
      const states = [...addresses.keys()].sort().map((raw) => ledger.stateOf(addresses.get(raw)!));
      const accounts = states
        .filter(({ status, shard }) => status !== 'nonexist' || shard.lastTransactionLt > 0n)
        .map((state) => ({
          ...hashesOf(state),
          address: upperRaw(state.address),
          status: state.status,
          balance: `${state.balance}`,
          extra_currencies: currenciesJson(state.extraCurrencies),
          last_transaction_hash: hash64(state.shard.lastTransactionHash),
          frozen_hash: state.frozenHash === undefined ? undefined : hash64(state.frozenHash),
          code_boc: withBoc && state.code ? base64(state.code) : undefined,
          data_boc: withBoc && state.data ? base64(state.data) : undefined,
        }));
      return { accounts, address_book: {}, metadata: {} };
    },

    'POST /api/v3/message': async ({ body }) => {
      const { hash, normalized } = await broadcast(chain, body.boc);
      return { message_hash: hash, message_hash_norm: normalized };
    },

    'GET /api/v3/traces': async ({ query }) => {
      const hashes = hashesIn(query, 'msg_hash', 'tx_hash', 'trace_id');
      if (hashes.length === 0) throw new HttpError(422, 'the devnet finds traces only by hash');
      const ids = new Set(query.has('trace_id') ? hashes.map((hash) => hash.toString('hex')) : []);
      const isAsked = (root) =>
        ids.size > 0
          ? ids.has(root.hash().toString('hex'))
          : flatten(root).some((transaction) => hashes.some((hash) => answersTo(transaction, hash)));
      const roots = page((await ledger.traces()).filter(isAsked).reverse(), query, 10);
      // Naming a long trace's accounts takes the devnet seconds, and only the history, which asks by id, reads the names.
      const addresses = ids.size > 0 ? addressesOf(roots.flatMap(flatten)) : [];
      return {
        traces: roots.map(traceJson),
        address_book: addressBookOf(chain, addresses),
        metadata: await metadataOf(chain, addresses),
      };
    },

    'GET /api/v3/transactions': async ({ query }) => {
      const isAsked = addressFilter(query, 'account');
      const start = BigInt(query.get('start_lt') ?? 0);
      const end = query.has('end_lt') ? BigInt(query.get('end_lt')!) : undefined;
      const matching = (await ledger.history()).filter(
        (each) => isAsked(accountOf(each)) && each.lt >= start && (end === undefined || each.lt <= end),
      );
      if (query.get('sort') !== 'asc') matching.reverse();
      const shown = page(matching, query, 10);
      return { transactions: shown.map(transactionJson), address_book: addressBookOf(chain, addressesOf(shown)) };
    },

    'GET /api/v3/transactionsByMessage': async ({ query }) => {
      const hashes = hashesIn(query, 'msg_hash');
      const matching = (await ledger.history()).filter((transaction) =>
        hashes.some((hash) => answersTo(transaction, hash)),
      );
      return { transactions: page(matching, query, 10).map(transactionJson), address_book: {} };
    },

    'GET /api/v3/jetton/wallets': async ({ query }) => {
      const [isAsked, isOwner, isMaster] = ['address', 'owner_address', 'jetton_address'].map((name) =>
        addressFilter(query, name),
      );
      const least = query.get('exclude_zero_balance') === 'true' ? 1n : 0n;
      const wallets = (await indexer.jettonWallets()).filter(
        ({ address, owner, master, balance }) =>
          isAsked!(address) && isOwner!(owner) && isMaster!(master) && balance >= least,
      );
      const shown = page(wallets, query, 10);
      const rows = shown.map(({ address, owner, master, balance }) => ({
        ...hashesOf(ledger.stateOf(address)),
        address: upperRaw(address),
        owner: upperRaw(owner),
        jetton: upperRaw(master),
        balance: `${balance}`,
      }));
      return {
        jetton_wallets: rows,
        address_book: {},
        metadata: await metadataOf(
          chain,
          shown.map(({ address }) => address),
        ),
      };
    },

    'GET /api/v3/jetton/masters': async ({ query }) => {
      const addresses = addressesIn(query, 'address');
      const rows = [];
      for (const address of addresses) {
        const master = await indexer.jettonMaster(address);
        if (master)
          rows.push({
            ...hashesOf(ledger.stateOf(address)),
            address: upperRaw(address),
            total_supply: `${master.supply}`,
            mintable: master.mintable,
          });
      }
      return { jetton_masters: rows, address_book: {}, metadata: await metadataOf(chain, addresses) };
    },

    'GET /api/v3/nft/items': async ({ query }) => {
      const [isAsked, isOwner, isCollection] = ['address', 'owner_address', 'collection_address'].map((name) =>
        addressFilter(query, name),
      );
      const items = [];
      for (const nft of await indexer.nfts()) {
        if (!isAsked!(nft.address) || !isCollection!(nft.collection)) continue;
        const sale = await openSale(chain, nft);
        const holder = query.get('include_on_sale') === 'true' && sale ? sale.seller : nft.owner;
        // It leaves out an item that its collection disowns.
        if (isOwner!(holder) && (!nft.collection || (await indexer.belongsToCollection(nft))))
          items.push({ ...nft, sale });
      }
      const shown = page(items, query, 10);
      const rows = shown.map(({ address, owner, collection, index, sale }) => ({
        ...hashesOf(ledger.stateOf(address)),
        address: upperRaw(address),
        init: true,
        index: `${index}`,
        owner_address: owner ? upperRaw(owner) : undefined,
        collection_address: collection ? upperRaw(collection) : undefined,
        on_sale: sale !== undefined,
        real_owner: sale?.seller ? upperRaw(sale.seller) : undefined,
      }));
      const named = shown.flatMap(({ address, collection }) => (collection ? [address, collection] : [address]));
      return { nft_items: rows, address_book: {}, metadata: await metadataOf(chain, named) };
    },
  };
}
