import { describe, expect, it } from 'vitest';
import type { Chain } from '../../../src/chain';
import { globalIdOf } from '../../../src/chain/config';
import { hashOf, toBoc } from '../../../src/ton';
import { address, FAULTS, json, library, scripted, settled, useFakeClock } from './scripted';

useFakeClock();

const message = toBoc(library);
const READS: [string, (chain: Chain) => Promise<unknown>, unknown][] = [
  ['state', async (chain) => (await chain.accountStates([address(1)]))[0]?.balance, 5n],
  ['current state', async (chain) => (await chain.currentState(address(1))).state.balance, 5n],
  ['config', async (chain) => globalIdOf((await chain.config()).whole), -239],
  ['library', (chain) => chain.libraries([hashOf(library)]), { [hashOf(library)]: message }],
  [
    'get-method',
    (chain) => chain.runGetMethod(address(1), 'm', []),
    { exitCode: 0, stack: [{ type: 'int', value: 42n }] },
  ],
  ['trace', (chain) => chain.findTrace(hashOf(library)), undefined],
  ['history', (chain) => chain.recentMessages(address(1)), []],
];

describe.each(Object.entries(FAULTS))('%s', (_, fault) => {
  it.each(READS)('from toncenter: a %s comes from tonapi', async (_, read, expected) => {
    const { chain, seen } = scripted(({ service }) => (service === 'toncenter' ? fault() : undefined));
    expect(await settled(read(chain))).toEqual(expected);
    expect(seen.at(-1)?.service).toBe('tonapi');
  });

  it.each(READS)('from both: a %s is an error that names them', async (_, read) => {
    await expect(settled(read(scripted(fault).chain))).rejects.toThrow(/toncenter\.com.*tonapi\.io/);
  });

  it('from tonapi: its preview and labels are errors, and state is still read', async () => {
    const { chain } = scripted(({ service }) => (service === 'tonapi' ? fault() : undefined));
    await expect(settled(chain.emulate(message))).rejects.toThrow('tonapi.io');
    await expect(settled(chain.accountLabel(address(1)))).rejects.toThrow('tonapi.io');
    expect(await settled(chain.accountStates([address(1)]))).toMatchObject([{ balance: 5n }]);
  });

  it('from toncenter: tonapi takes a broadcast', async () => {
    const { chain } = scripted(({ service }) => (service === 'toncenter' ? fault() : undefined));
    expect(await settled(chain.broadcast(message))).toEqual({ status: 'sent' });
  });

  it('from both: the fate of a broadcast is unknown', async () => {
    expect(await settled(scripted(fault).chain.broadcast(message))).toEqual({ status: 'unknown' });
  });
});

describe('a broadcast', () => {
  const refusal =
    'cannot apply external message to current state : External message was not accepted\nexitcode=133, steps=9';
  const answered = (toncenter: () => Response | Promise<Response>, tonapi: () => Response) =>
    settled(scripted(({ service }) => (service === 'toncenter' ? toncenter() : tonapi())).chain.broadcast(message));
  const tonapiRefuses = () => json({ error: refusal }, 406);

  it('is refused when both services refuse it', async () => {
    const result = await answered(() => json({ ok: false, error: refusal, code: 500 }, 500), tonapiRefuses);
    expect(result).toEqual({ status: 'refused', exitCode: 133 });
  });

  it('is refused after an attempt that cannot have got through', async () => {
    expect(await answered(FAULTS['429'], tonapiRefuses)).toEqual({ status: 'refused', exitCode: 133 });
  });

  it.each(['500', 'silence', 'HTML', 'no connection'])('is unknown when a refusal follows %s', async (fault) => {
    expect(await answered(FAULTS[fault], tonapiRefuses)).toEqual({ status: 'unknown' });
  });

  it('is sent when the other service takes what one refuses', async () => {
    expect(
      await answered(
        () => json({ error: refusal }, 500),
        () => json(''),
      ),
    ).toEqual({ status: 'sent' });
  });

  it.each([
    'not ready',
    'too many pending external message checks',
    'too many external messages to address 0:AB',
    'External message was not accepted: cannot commit new transaction for smart contract',
  ])('is not refused by a node that says “%s”, and neither is a preview', async (words) => {
    const error = `cannot apply external message to current state : ${words}`;
    const { chain, seen } = scripted(({ service }) => json({ error }, service === 'tonapi' ? 406 : 500));
    expect([await settled(chain.broadcast(message)), seen.length]).toEqual([{ status: 'unknown' }, 2]);
    await expect(settled(chain.emulate(message))).rejects.toThrow('tonapi.io');
  });

  it('is sent when it is a duplicate', async () => {
    expect(await answered(FAULTS['500'], () => json({ error: 'duplicate message' }, 400))).toEqual({ status: 'sent' });
  });
});

it('does not take a reply without accounts for an undeployed wallet', async () => {
  await expect(settled(scripted(() => json({})).chain.accountStates([address(1)]))).rejects.toThrow('cannot read');
});

it.each(['data', 'code'])('reads a state from tonapi when toncenter gives only the hash of its %s', async (part) => {
  const cut = { address: address(1), status: 'active', balance: '1', [`${part}_hash`]: 'AAAA' };
  const read = (tonapi?: () => Response | Promise<Response>) =>
    settled(
      scripted(({ service }) => (service === 'toncenter' ? json({ accounts: [cut] }) : tonapi?.())).chain.accountStates(
        [address(1)],
      ),
    );
  expect(await read()).toMatchObject([{ balance: 5n }]);
  await expect(read(FAULTS['500'])).rejects.toThrow('left part of a contract’s state out');
});

it('stops reading an endless reply', async () => {
  const megabyte = new Uint8Array(2 ** 20);
  const { chain } = scripted(() => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(megabyte) })));
  await expect(settled(chain.config())).rejects.toThrow('too large');
});
