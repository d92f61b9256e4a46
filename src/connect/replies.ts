import type { Feature } from '@tonconnect/protocol';
import type { Granted, Outcome, Signature } from '../approvals';
import { english } from '../i18n';
import { NETWORK_IDS, toBoc } from '../ton';
import { type Account, type ConnectIntent, type Intent, keyOf, signerOf, walletStateInit } from '../wallet';
import { CODES, type WireError } from './protocol-error';
import type { Fields } from './requests/fields';
import { deviceInfo, features } from './wallet-info';

/** Anything that goes to a dApp: an event or a response. */
export type Reply = Record<string, unknown>;

export const DECLINED: WireError = { code: CODES.declined, message: 'The user declined the request' };
export const NOT_CONNECTED: WireError = { code: CODES.unknownApp, message: 'This site is not connected to Loupe' };

export function errorOf(outcome: Exclude<Outcome, { status: 'granted' }>): WireError {
  switch (outcome.status) {
    case 'declined':
      return DECLINED;
    case 'withdrawn':
      return NOT_CONNECTED;
    case 'invalid':
      return { code: CODES.badRequest, message: outcome.message };
    case 'expired':
      return { code: CODES.badRequest, message: english(outcome.reason) };
    case 'refused':
      return { code: CODES.unknown, message: english(outcome.reason) };
  }
}

export function connectError(id: number, error: WireError): Reply {
  return { event: 'connect_error', id, payload: error };
}

export function disconnectEvent(id: number): Reply {
  return { event: 'disconnect', id, payload: {} };
}

export function proofItem({ domain, proofPayload }: ConnectIntent, { value, timestamp }: Signature): Reply {
  return {
    name: 'ton_proof',
    proof: {
      timestamp,
      domain: { lengthBytes: Buffer.byteLength(domain), value: domain },
      payload: proofPayload,
      signature: value,
    },
  };
}

function featuresOf(account: Account): Feature[] {
  const { maxMessages, lacks } = signerOf(account);
  return features({
    maxMessages,
    extraCurrencies: !lacks.extraCurrencies,
    data: !lacks.data,
    relaying: !lacks.relaying,
  });
}

export function connectEvent(id: number, account: Account, unknownItems: string[] = [], proof?: Reply): Reply {
  const { publicKey } = keyOf(account);
  const address = {
    name: 'ton_addr',
    address: account.address,
    network: NETWORK_IDS[account.network],
    publicKey,
    walletStateInit: toBoc(walletStateInit(account)),
  };
  const unsupported = unknownItems.map((name) => ({
    name,
    error: { code: CODES.notSupported, message: 'This item is not supported' },
  }));
  const device = deviceInfo(featuresOf(account));
  return { event: 'connect', id, payload: { items: [address, ...(proof ? [proof] : []), ...unsupported], device } };
}

function resultOf(intent: Intent, granted: Granted, echo?: Fields): unknown {
  if (intent.kind === 'transfer' && granted.kind === 'transfer') {
    return intent.delivery === 'relay' ? { internalBoc: granted.boc } : granted.boc;
  }
  if (intent.kind === 'data' && granted.kind === 'data') {
    const { value: signature, timestamp } = granted.signature;
    return { signature, address: intent.account.address, timestamp, domain: intent.domain, payload: echo };
  }
  throw new Error(`A ${granted.kind} does not answer a ${intent.kind}`);
}

export function response(id: string | number, intent: Intent, outcome: Outcome, echo?: Fields): Reply {
  return outcome.status === 'granted'
    ? { id, result: resultOf(intent, outcome.granted, echo) }
    : { id, error: errorOf(outcome) };
}
