import { beginCell, external, internal, loadMessageRelaxed, storeMessage, storeMessageRelaxed } from '@ton/core';
import * as v from 'valibot';
import { type Ask, wireAddress, wireAmount, wireBoc, wireOptional } from '../chain';
import { type Boc, type RawAddress, toAddress, toCell } from '../ton';
import { type Account, keyOf, type OutgoingMessage } from '../wallet';
import { relayerFailure } from './failures';

export interface RelayerConfig {
  /** Where fees and unspent gas go. */
  relay: RawAddress;
  /** The jettons that it takes as a fee. */
  masters: RawAddress[];
}

/** What the relayer asks to have signed. Nothing in it is to be believed before `checkEstimate`. */
export interface Estimate {
  relay: RawAddress;
  from: RawAddress;
  commission: bigint;
  /** Unix seconds. */
  validUntil: number;
  messages: { to: RawAddress; amount: bigint; body?: Boc; stateInit?: Boc }[];
}

/** tonapi's relayer, which pays the gas for a v5r1 wallet's signed request. A failed request throws, in plain words. */
export interface Relayer {
  config(): Promise<RelayerConfig>;
  estimate(account: Account, master: RawAddress, message: OutgoingMessage): Promise<Estimate>;
  /** `signed` is the internal message that `buildTransfer` makes. */
  send(account: Account, signed: Boc): Promise<void>;
}

const configReply = v.object({
  relay_address: wireAddress,
  gas_jettons: v.array(v.object({ master_id: wireAddress })),
});
const estimateReply = v.object({
  relay_address: wireAddress,
  from: wireAddress,
  commission: wireAmount,
  valid_until: v.pipe(v.number(), v.integer()),
  messages: v.array(
    v.object({
      address: wireAddress,
      amount: wireAmount,
      payload: wireOptional(wireBoc),
      stateInit: wireOptional(wireBoc),
    }),
  ),
});

export function createRelayer(tonapi: Ask): Relayer {
  const asking =
    (stage: 'unsigned' | 'signed'): Ask =>
    (request, schema) =>
      tonapi(request, schema).catch((error: unknown) => {
        throw relayerFailure(error, stage);
      });
  const ask = asking('unsigned');

  return {
    async config() {
      const { relay_address, gas_jettons } = await ask({ path: '/v2/gasless/config' }, configReply);
      return { relay: relay_address, masters: gas_jettons.map(({ master_id }) => master_id) };
    },

    async estimate(account, master, { to, amount, body }) {
      const message = internal({ to: toAddress(to), value: amount, bounce: true, body: body && toCell(body) });
      const request = {
        wallet_address: account.address,
        wallet_public_key: keyOf(account).publicKey,
        messages: [{ boc: beginCell().store(storeMessageRelaxed(message)).endCell().toBoc().toString('hex') }],
      };
      const reply = await ask({ path: `/v2/gasless/estimate/${master}`, body: request }, estimateReply);
      return {
        relay: reply.relay_address,
        from: reply.from,
        commission: reply.commission,
        validUntil: reply.valid_until,
        messages: reply.messages.map(({ address, payload, ...rest }) => ({ to: address, body: payload, ...rest })),
      };
    },

    async send(account, signed) {
      // Only an envelope: the wallet takes this body from an internal message, and from no external one.
      const { init, body } = loadMessageRelaxed(toCell(signed).beginParse());
      const envelope = beginCell().store(storeMessage(external({ to: toAddress(account.address), init, body })));
      const request = { wallet_public_key: keyOf(account).publicKey, boc: envelope.endCell().toBoc().toString('hex') };
      await asking('signed')({ path: '/v2/gasless/send', body: request }, v.unknown());
    },
  };
}
