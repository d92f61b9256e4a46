import { Address, beginCell, type Cell, type TupleItem } from '@ton/core';
import type { Chain } from '../chain/chain';
import { parametersOf } from '../chain/config';
import type { AccountState } from '../chain/ledger';
import { parseExternal, Refusal } from '../chain/mempool';
import { hashBytes, parseHash } from '../chain/transactions';
import { found, HttpError, parsed, type Routes } from '../http';
import { addressIn, cellIn, extraCurrencies, hex } from './objects';

const DUPLICATE_WINDOW = 60;
const MAX_BULK = 100;

function rawAccount({ address, shard, status, balance, code, data, frozenHash, extraCurrencies: extra }: AccountState) {
  const stats = shard.account?.storageStats;
  return {
    address: address.toRawString(),
    status,
    balance,
    extra_balance: extraCurrencies(extra),
    code: code && hex(code),
    data: data && hex(data),
    last_transaction_lt: shard.lastTransactionLt,
    last_transaction_hash: hashBytes(shard.lastTransactionHash).toString('hex'),
    frozen_hash: frozenHash === undefined ? undefined : hashBytes(frozenHash).toString('hex'),
    storage: {
      used_cells: stats?.used.cells ?? 0,
      used_bits: stats?.used.bits ?? 0,
      used_public_cells: 0,
      last_paid: stats?.lastPaid ?? 0,
      due_payment: stats?.duePayment ?? 0,
    },
  };
}

/** Zero is a bare `0x`, and a slice is a cell. */
function stackRecord(item: TupleItem): object {
  if (item.type === 'int') {
    const digits = item.value === 0n ? '' : item.value.toString(16).replace('-', '');
    return { type: 'num', num: `${item.value < 0n ? '-' : ''}0x${digits}` };
  }
  if (item.type === 'tuple') return { type: 'tuple', tuple: item.items.map(stackRecord) };
  return 'cell' in item ? { type: 'cell', cell: hex(item.cell) } : { type: item.type };
}

function typedArgument({ type, value }: { type: string; value: string }): TupleItem {
  switch (type) {
    case 'null':
    case 'nan':
      return { type };
    case 'int257':
    case 'tinyint':
      if (value.includes('0x') !== (type === 'int257'))
        throw new Error('int257 is 0x-prefixed hex; tinyint is decimal');
      return { type: 'int', value: value.startsWith('-') ? -BigInt(value.slice(1)) : BigInt(value) };
    case 'slice':
      return { type: 'slice', cell: beginCell().storeAddress(Address.parse(value)).endCell() };
    case 'cell_boc_base64':
      return { type: 'cell', cell: cellIn(value) };
    case 'slice_boc_hex':
      return { type: 'slice', cell: cellIn(value) };
    default:
      throw new Error(`unsupported argument type: ${type}`);
  }
}

function guessedArgument(value: string): TupleItem {
  const forms = { tinyint: /^-?\d+$/, int257: /^-?0x/, slice: /:|^[\w+/-]{48}$/, slice_boc_hex: /^b5ee9c72/i };
  const [type = 'cell_boc_base64'] = Object.entries(forms).find(([, form]) => form.test(value)) ?? [];
  return typedArgument({ type, value });
}

export function blockchainRoutes({ ledger, mempool, behindBy }: Chain): Routes {
  const sentAt = new Map<string, number>();

  function existing(id: string): AccountState {
    const state = ledger.stateOf(addressIn(id));
    return found(state.status === 'nonexist' ? undefined : state);
  }

  async function runMethod(id: string, method: string, args: TupleItem[]) {
    const { exitCode, stack } = await ledger.callGetter(existing(id).address, method, args);
    return { success: exitCode === 0 || exitCode === 1, exit_code: exitCode, stack: stack.map(stackRecord) };
  }

  async function send(boc: string): Promise<void> {
    const cell = cellIn(boc);
    parsed(() => parseExternal(cell));
    if (ledger.now - (sentAt.get(boc) ?? 0) < DUPLICATE_WINDOW) throw new HttpError(400, 'duplicate message');
    sentAt.set(boc, ledger.now);
    try {
      await mempool.submit(cell);
    } catch (error) {
      throw error instanceof Refusal ? new HttpError(406, `error code: 0 message: ${error.message}`) : error;
    }
  }

  return {
    'GET /v2/status': () => ({
      rest_online: true,
      indexing_latency: behindBy?.() ?? 0,
      last_known_masterchain_seqno: ledger.lt / 1_000_000n + 1n,
    }),
    // The server's own clock, which goes on while its index stands still.
    'GET /v2/liteserver/get_time': () => ({ time: ledger.now + (behindBy?.() ?? 0) }),
    'POST /v2/blockchain/message': ({ body }) => send(body.boc),
    'GET /v2/blockchain/accounts/*': (_, id) => rawAccount(existing(id)),

    'POST /v2/blockchain/accounts/_bulk': ({ body }) => {
      const ids: string[] = body.account_ids ?? [];
      if (ids.length === 0) throw new HttpError(400, 'empty list of ids');
      if (ids.length > MAX_BULK)
        throw new HttpError(400, `the maximum number of accounts to request at once: ${MAX_BULK}`);
      return { accounts: ids.map((id) => rawAccount(ledger.stateOf(addressIn(id)))) };
    },

    'GET /v2/blockchain/accounts/*/methods/*': ({ query }, id, method) =>
      runMethod(
        id,
        method,
        parsed(() => query.getAll('args').map(guessedArgument)),
      ),
    'POST /v2/blockchain/accounts/*/methods/*': ({ body }, id, method) =>
      runMethod(
        id,
        method,
        parsed(() => body.args.map(typedArgument)),
      ),

    'GET /v2/blockchain/libraries/*': (_, hash) => {
      const key = BigInt(`0x${parsed(() => parseHash(hash)).toString('hex')}`);
      return { boc: hex(found(ledger.libraries().get(key))) };
    },

    // `raw` wraps the parameter dictionary, which is what emulators take.
    'GET /v2/blockchain/config': () => {
      const config = ledger.servedConfig;
      const parameters = parametersOf(config);
      const hashIn = (parameter: Cell | undefined) => parameter?.beginParse().loadBuffer(32) ?? Buffer.alloc(32);
      const addresses = [0, 1, 2, 4].map((id) => [id, `-1:${hashIn(parameters.get(id)).toString('hex')}`]);
      return {
        ...Object.fromEntries(addresses),
        44: { accounts: [], suspended_until: 0 },
        raw: hex(
          beginCell()
            .storeBuffer(hashIn(parameters.get(0)))
            .storeRef(config)
            .endCell(),
        ),
      };
    },
  };
}
