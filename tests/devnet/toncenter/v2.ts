import { beginCell, type Cell, storeShardAccount, type TupleItem } from '@ton/core';
import type { Chain } from '../chain/chain';
import type { AccountState } from '../chain/ledger';
import { parseHash } from '../chain/transactions';
import type { Call, Routes } from '../http';
import { addressIn, base64, blockAt, broadcast, hash64, hexNumber, input, stackItem } from './wire';

const serializedConfigs = new WeakMap<Cell, string>();

function configBytes(config: Cell): string {
  if (!serializedConfigs.has(config)) serializedConfigs.set(config, base64(config));
  return serializedConfigs.get(config)!;
}

function nestedEntry(item: TupleItem): object {
  switch (item.type) {
    case 'int':
      return { '@type': 'tvm.stackEntryNumber', number: { '@type': 'tvm.numberDecimal', number: `${item.value}` } };
    case 'cell':
      return { '@type': 'tvm.stackEntryCell', cell: { '@type': 'tvm.cell', bytes: base64(item.cell) } };
    case 'slice':
      return { '@type': 'tvm.stackEntrySlice', slice: { '@type': 'tvm.slice', bytes: base64(item.cell) } };
    case 'tuple':
      return { '@type': 'tvm.stackEntryTuple', tuple: stackEntry(item)[1] };
    case 'null':
      return { '@type': 'tvm.stackEntryList', list: stackEntry(item)[1] };
    default:
      return { '@type': 'tvm.stackEntryUnsupported' };
  }
}

/** Null arrives as an empty list, and a slice as a cell. */
function stackEntry(item: TupleItem): [string, unknown] {
  if (item.type === 'int') return ['num', hexNumber(item.value)];
  if (item.type === 'tuple') return ['tuple', { '@type': 'tvm.tuple', elements: item.items.map(nestedEntry) }];
  return 'cell' in item ? ['cell', { bytes: base64(item.cell) }] : ['list', { '@type': 'tvm.list', elements: [] }];
}

const lastTransactionId = ({ shard }: AccountState) => ({
  '@type': 'internal.transactionId',
  lt: `${shard.lastTransactionLt}`,
  hash: hash64(shard.lastTransactionHash),
});

export function v2Routes(chain: Chain): Routes {
  const { ledger } = chain;
  const stateAsked = ({ query, body }: Call) => ledger.stateOf(addressIn(body.address ?? query.get('address')));
  const blockId = (seqno = blockAt(ledger.lt)) => ({
    '@type': 'ton.blockIdExt',
    workchain: -1,
    shard: '-9223372036854775808',
    seqno,
    root_hash: hash64(BigInt(seqno)),
    file_hash: hash64(BigInt(seqno)),
  });

  return {
    '(?:GET|POST) /api/v2/getMasterchainInfo': () => ({
      '@type': 'blocks.masterchainInfo',
      last: blockId(),
      init: blockId(0),
      state_root_hash: hash64(ledger.lt),
    }),

    '(?:GET|POST) /api/v2/getAddressInformation': (call) => {
      const state = stateAsked(call);
      return {
        '@type': 'raw.fullAccountState',
        balance: `${state.balance}`,
        extra_currencies: state.extraCurrencies.map(([id, amount]) => ({
          '@type': 'extraCurrency',
          id,
          amount: `${amount}`,
        })),
        code: state.code ? base64(state.code) : '',
        data: state.data ? base64(state.data) : '',
        last_transaction_id: lastTransactionId(state),
        block_id: blockId(),
        frozen_hash: state.frozenHash === undefined ? '' : hash64(state.frozenHash),
        sync_utime: ledger.now,
        state: state.status === 'active' || state.status === 'frozen' ? state.status : 'uninitialized',
      };
    },

    '(?:GET|POST) /api/v2/getShardAccountCell': (call) => ({
      '@type': 'tvm.cell',
      bytes: base64(
        beginCell()
          .store(storeShardAccount(stateAsked(call).shard))
          .endCell(),
      ),
    }),

    '(?:GET|POST) /api/v2/getConfigAll': () => ({
      '@type': 'configInfo',
      config: { '@type': 'tvm.cell', bytes: configBytes(ledger.servedConfig) },
    }),

    '(?:GET|POST) /api/v2/getLibraries': ({ query, body }) => ({
      '@type': 'smc.libraryResult',
      result: (body.libraries ?? query.getAll('libraries')).flatMap((text: string) => {
        const hash = input(() => parseHash(text));
        const code = ledger.libraries().get(BigInt(`0x${hash.toString('hex')}`));
        return code ? [{ '@type': 'smc.libraryEntry', hash: hash.toString('base64'), data: base64(code) }] : [];
      }),
    }),

    'POST /api/v2/runGetMethod': async (call) => {
      const state = stateAsked(call);
      const args = input(() => call.body.stack.map(([type, value]: [string, unknown]) => stackItem(type, value)));
      const { exitCode, gasUsed, stack } = await ledger.callGetter(state.address, call.body.method, args);
      return {
        '@type': 'smc.runResult',
        gas_used: gasUsed,
        stack: stack.map(stackEntry),
        exit_code: exitCode,
        block_id: blockId(),
        last_transaction_id: lastTransactionId(state),
      };
    },

    'POST /api/v2/sendBoc': async ({ body }) => {
      await broadcast(chain, body.boc);
      return { '@type': 'ok' };
    },

    'POST /api/v2/sendBocReturnHash': async ({ body }) => {
      const { hash, normalized } = await broadcast(chain, body.boc);
      return { '@type': 'raw.extMessageInfo', hash, hash_norm: normalized };
    },
  };
}
