import { type Address, beginCell, type Cell, contractAddress, loadCommonMessageInfoRelaxed, SendMode } from '@ton/core';
import { KNOWN_JETTONS, type TonTransport } from '@ton-community/ton-ledger';
import { USDT_WALLET_LIBRARY } from '../registry';
import { type RawAddress, readStateInit, toAddress } from '../ton';
import { deviceAddress, deviceAmount, deviceCoins, deviceHash, type Field } from './fields';
import { type Hint, hintOf } from './hints';

/** What the device should show, page by page. */
export interface DeviceScreen {
  title: string;
  fields: Field[];
  /** The device cannot read the body, and signs it only with blind signing on. */
  blind?: boolean;
  /** The message holds something that the screen leaves out: a StateInit, or a token transfer's payloads. */
  partial?: boolean;
}

export interface DeviceTransfer {
  transaction: Parameters<TonTransport['signTransaction']>[1];
  screen: DeviceScreen;
}

const USDT_ID = KNOWN_JETTONS.findIndex(({ symbol }) => symbol === 'USDT');
const USDT_DECIMALS = 6;

/** Worked out as the device does, which names the token only after checking this address itself. */
function usdtWalletOf(owner: RawAddress): Address {
  const code = beginCell()
    .storeUint(2, 8)
    .storeBuffer(Buffer.from(USDT_WALLET_LIBRARY, 'hex'))
    .endCell({ exotic: true });
  const data = beginCell()
    .storeUint(0, 4)
    .storeCoins(0)
    .storeAddress(toAddress(owner))
    .storeAddress(KNOWN_JETTONS[USDT_ID]?.masterAddress)
    .endCell();
  return contractAddress(0, { code, data });
}

function namingUsdt(hint: Hint): Hint {
  const { payload, fields } = hint;
  if (payload.type !== 'jetton-transfer') return hint;
  return {
    ...hint,
    payload: { ...payload, knownJetton: { jettonId: USDT_ID, workchain: 0 } },
    fields: fields.with(0, ['Jetton amount', deviceAmount('USDT', payload.amount, USDT_DECIMALS)]),
  };
}

function hasHiddenPayload({ payload }: Hint): boolean {
  if (payload.type === 'jetton-burn') return payload.customPayload !== null && !Buffer.isBuffer(payload.customPayload);
  return 'forwardPayload' in payload && Boolean(payload.forwardPayload ?? payload.customPayload);
}

/**
 * An unsigned order as the fields that the device rebuilds it from, and as its screen. With the `owner`, a transfer of
 * its USDT is shown by name; a Nano S has no list of tokens. `readHint` says what the device can read of a body.
 */
export function deviceTransfer(order: Cell, owner?: RawAddress, readHint = hintOf): DeviceTransfer {
  const head = order.beginParse().skip(32);
  const [timeout, seqno, sendMode] = [head.loadUint(32), head.loadUint(32), head.skip(8).loadUint(8)];
  const message = head.loadRef().beginParse();
  const info = loadCommonMessageInfoRelaxed(message);
  if (info.type !== 'internal') throw new Error('An order holds an internal message');
  const { dest: to, bounce, value } = info;
  const stateInit = message.loadBit() ? readStateInit(message.skip(1).loadRef()) : undefined;
  const body = message.loadMaybeRef();

  const plain = body ? readHint(body) : undefined;
  const hint = plain && owner && to.equals(usdtWalletOf(owner)) ? namingUsdt(plain) : plain;
  const blind = body !== null && !hint;
  const fields: Field[] = [
    ['Amount', sendMode & SendMode.CARRY_ALL_REMAINING_BALANCE ? 'ALL YOUR TONs' : deviceCoins(value.coins)],
    [hint?.destination ?? 'To', deviceAddress(to, bounce)],
    ...(hint?.fields ?? []),
  ];
  if (blind) fields.push(['Payload', deviceHash(body.hash())]);
  const payload = blind ? { type: 'unsafe' as const, message: body } : hint?.payload;
  return {
    transaction: { to, sendMode, seqno, timeout, bounce, amount: value.coins, stateInit, payload },
    screen: {
      title: hint?.title ?? (blind ? 'Transaction' : 'Transfer'),
      fields,
      blind,
      partial: stateInit !== undefined || (hint !== undefined && hasHiddenPayload(hint)),
    },
  };
}
