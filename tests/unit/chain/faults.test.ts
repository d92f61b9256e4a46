import { describe, expect, it } from 'vitest';
import type { Chain } from '../../../src/chain';
import { hashOf, toBoc } from '../../../src/ton';
import { address, configFor, FAULTS, json, library, scripted, settled, useFakeClock } from './scripted';

useFakeClock();

const message = toBoc(library);
const READS: [string, (chain: Chain) => Promise<unknown>, unknown][] = [
  ['state', async (chain) => (await chain.accountStates([address(1)]))[0]?.balance, 5n],
  ['config', async (chain) => (await chain.config()).whole, toBoc(configFor(-239))],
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

  it('is refused when the first service refuses it', async () => {
    const result = await answered(() => json({ ok: false, error: refusal, code: 500 }, 500), tonapiRefuses);
    expect(result).toEqual({ status: 'refused', exitCode: 133 });
  });

  it('is refused after an attempt that cannot have got through', async () => {
    expect(await answered(FAULTS['429'], tonapiRefuses)).toEqual({ status: 'refused', exitCode: 133 });
  });

  it.each(['500', 'silence', 'HTML', 'no connection'])('is unknown when a refusal follows %s', async (fault) => {
    expect(await answered(FAULTS[fault], tonapiRefuses)).toEqual({ status: 'unknown' });
  });

  it('is sent when it is a duplicate', async () => {
    expect(await answered(FAULTS['500'], () => json({ error: 'duplicate message' }, 400))).toEqual({ status: 'sent' });
  });
});

it('does not wait for a silent service twice in a row', async () => {
  const { chain, seen } = scripted(({ service }) => (service === 'toncenter' ? FAULTS.silence() : undefined));
  await settled(chain.accountStates([address(1)]));
  await settled(chain.config());
  expect(seen.map(({ service }) => service)).toEqual(['toncenter', 'tonapi', 'tonapi']);
});

it('does not take a reply without accounts for an undeployed wallet', async () => {
  await expect(settled(scripted(() => json({})).chain.accountStates([address(1)]))).rejects.toThrow('cannot read');
});

it('stops reading an endless reply', async () => {
  const megabyte = new Uint8Array(2 ** 20);
  const { chain } = scripted(() => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(megabyte) })));
  await expect(settled(chain.config())).rejects.toThrow('too large');
});
