import { type Address, type Builder, beginCell, Cell } from '@ton/core';
import { parseMessage, type TonPayloadFormat } from '@ton-community/ton-ledger';
import { sha256 } from '../ton';
import { deviceAddress, deviceCoins, deviceHash, type Field } from './fields';

/** A body that the device can show: it rebuilds the body from `payload`, and refuses if the hashes differ. */
export interface Hint {
  payload: TonPayloadFormat;
  title: string;
  /** What the device calls the message's destination. */
  destination: string;
  fields: Field[];
}

type Reading = Omit<Hint, 'payload'> & { rebuilt: Builder };
type Of<Type> = Extract<TonPayloadFormat, { type: Type }>;

const start = (op: number, queryId: bigint | null): Builder =>
  beginCell()
    .storeUint(op, 32)
    .storeUint(queryId ?? 0n, 64);

const wallet = (address: Address): string => deviceAddress(address, false);

function withTransferTail(head: Builder, payload: Of<'jetton-transfer' | 'nft-transfer'>): Builder {
  return head
    .storeAddress(payload.responseDestination)
    .storeMaybeRef(payload.customPayload)
    .storeCoins(payload.forwardAmount)
    .storeMaybeRef(payload.forwardPayload);
}

function readBurn({ queryId, amount, responseDestination, customPayload }: Of<'jetton-burn'>): Reading {
  const bytes = customPayload && !(customPayload instanceof Cell) ? customPayload : undefined;
  const fields: Field[] = [['Jetton units', String(amount)]];
  if (bytes) fields.push(['Custom payload', `0x${bytes.toString('hex').toUpperCase()}`]);
  const rebuilt = start(0x595f07bc, queryId)
    .storeCoins(amount)
    .storeAddress(responseDestination)
    .storeMaybeRef(bytes ? beginCell().storeBuffer(bytes) : (customPayload as Cell | null));
  return { title: 'Burn jetton', destination: 'Jetton wallet', fields, rebuilt };
}

function readDnsChange({ queryId, record }: Of<'change-dns-record'>): Reading {
  const rebuilt = start(0x4eb1f0f9, queryId).storeBuffer(record.type === 'wallet' ? sha256('wallet') : record.key);
  const fields: Field[] = [['Type', record.type === 'wallet' ? 'Wallet' : 'Unknown']];
  if (record.type === 'unknown') fields.push(['Key', deviceHash(record.key)]);
  if (!record.value) fields.push(['Delete value', 'Yes']);
  else if (record.type === 'unknown') {
    fields.push(['Value', deviceHash(record.value.hash())]);
    rebuilt.storeRef(record.value);
  } else {
    const { address, capabilities } = record.value;
    fields.push(['Wallet address', deviceAddress(address, !capabilities?.isWallet)]);
    const value = beginCell()
      .storeUint(0x9fd3, 16)
      .storeAddress(address)
      .storeUint(capabilities ? 1 : 0, 8);
    if (capabilities?.isWallet) value.storeBit(true).storeUint(0x2177, 16);
    rebuilt.storeRef(capabilities ? value.storeBit(false) : value);
  }
  return { title: 'Change DNS', destination: 'DNS resolver', fields, rebuilt };
}

/** The kinds that every TON app since 2.1 shows. The library's hint for a DAO vote cannot carry a real date. */
function read(payload: TonPayloadFormat): Reading | undefined {
  switch (payload.type) {
    case 'comment':
      return {
        title: 'Transfer',
        destination: 'To',
        fields: [['Comment', payload.text]],
        rebuilt: beginCell().storeUint(0, 32).storeBuffer(Buffer.from(payload.text)),
      };
    case 'jetton-transfer': {
      const head = start(0x0f8a7ea5, payload.queryId).storeCoins(payload.amount).storeAddress(payload.destination);
      const fields: Field[] = [
        ['Jetton units', String(payload.amount)],
        ['Send jetton to', wallet(payload.destination)],
      ];
      return {
        title: 'Transfer jetton',
        destination: 'Jetton wallet',
        fields,
        rebuilt: withTransferTail(head, payload),
      };
    }
    case 'nft-transfer':
      return {
        title: 'Transfer NFT',
        destination: 'NFT Address',
        fields: [['New owner', wallet(payload.newOwner)]],
        rebuilt: withTransferTail(start(0x5fcc3d14, payload.queryId).storeAddress(payload.newOwner), payload),
      };
    case 'jetton-burn':
      return readBurn(payload);
    case 'change-dns-record':
      return readDnsChange(payload);
    case 'tonstakers-deposit': {
      const rebuilt = start(0x47d54391, payload.queryId);
      if (payload.appId !== null) rebuilt.storeUint(payload.appId, 64);
      return { title: 'Deposit stake', destination: 'Pool', fields: [], rebuilt };
    }
    case 'add-whitelist':
      return {
        title: 'Add whitelist',
        destination: 'Vesting wallet',
        fields: [['New whitelist', wallet(payload.address)]],
        rebuilt: start(0x7258a69b, payload.queryId).storeAddress(payload.address),
      };
    case 'single-nominator-withdraw':
      return {
        title: 'Withdraw stake',
        destination: 'Single Nominator',
        fields: [['Withdraw amount', deviceCoins(payload.amount)]],
        rebuilt: start(0x1000, payload.queryId).storeCoins(payload.amount),
      };
    case 'single-nominator-change-validator':
      return {
        title: 'Edit validator',
        destination: 'Single Nominator',
        fields: [['New validator', wallet(payload.address)]],
        rebuilt: start(0x1001, payload.queryId).storeAddress(payload.address),
      };
    case 'token-bridge-pay-swap':
      return {
        title: 'Bridge tokens',
        destination: 'Bridge',
        fields: [['Transfer ID', deviceHash(payload.swapId)]],
        rebuilt: start(8, payload.queryId).storeBuffer(payload.swapId),
      };
    default:
      return undefined;
  }
}

/**
 * Absent when the body needs blind signing. The library signs the body that it rebuilds from a hint, which even with
 * `disallowModification` can be another: a comment cut into cells, an amount with leading zeros. Those get no hint.
 */
export function hintOf(body: Cell): Hint | undefined {
  const payload = body.isExotic ? undefined : parseMessage(body, { disallowModification: true });
  const reading = payload && read(payload);
  if (!payload || !reading) return undefined;
  const { rebuilt, ...shown } = reading;
  return rebuilt.endCell().equals(body) ? { payload, ...shown } : undefined;
}
