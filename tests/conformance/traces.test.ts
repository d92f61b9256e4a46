import { describe, expect, it } from 'vitest';
import { data } from './data';
import { readRecordedTrace, recordedEffects } from './recorded';

// The file's replies carry no actions. They do carry toncenter's own decoding of each body, and the accounts' balances.
describe.each(Object.entries<any>(data('toncenter-traces.json').replies))('the recorded trace %s', (_name, reply) => {
  const [{ trace, transactions }] = reply.traces;
  const first = transactions[trace.tx_hash];
  const own = Object.values<any>(transactions).filter(({ account }) => account === first.account);
  const text = JSON.stringify(reply);
  const coins = (amount: string) => ({ kind: 'coin', amount: BigInt(amount) });

  it('gives what toncenter read in the messages that left', () => {
    const expected = first.out_msgs.flatMap(({ value, message_content: { decoded } }) => [
      coins(value),
      ...(decoded?.['@type'] === 'jetton_transfer' ? [{ kind: 'jetton', amount: BigInt(decoded.amount.value) }] : []),
      ...(decoded?.['@type'] === 'nft_transfer' ? [{ kind: 'nft', amount: 1n }] : []),
    ]);
    expect(expected).not.toEqual([]);
    expect(readRecordedTrace(text).gives).toEqual(expected);
  });

  it('gets the coins that came back, and no token that went to someone else', () => {
    const arrivals = own.filter(({ in_msg }) => in_msg.source).map(({ in_msg }) => coins(in_msg.value));
    expect(readRecordedTrace(text).gets).toEqual(arrivals);
  });

  it('names the recipient that toncenter read, and counts every fee', () => {
    const { sent, fee } = recordedEffects(text);
    const { decoded } = first.out_msgs[0].message_content;
    const named = decoded?.destination ?? decoded?.new_owner;
    const recipient = named ? `${named.workchain_id}:${named.address}` : first.out_msgs[0].destination;
    expect(sent.at(-1)?.counterparty).toBe(recipient.toLowerCase());
    const fees = Object.values<any>(transactions).flatMap((each) => [each.total_fees, each.in_msg.fwd_fee ?? 0]);
    expect(fee).toBe(fees.reduce((total, each) => total + BigInt(each), 0n));
  });
});

it('says so when a reply holds no trace', () => {
  expect(() => readRecordedTrace('{"traces":[]}')).toThrow('no trace');
});
