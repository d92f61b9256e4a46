import { type KeyPair, SessionCrypto } from '@tonconnect/protocol';
import type { Devnet } from '../devnet';
import { until } from '../harness/until';
import { connectRequest } from './requests';

/** A dApp on the HTTP bridge that, unlike the SDK, can send anything and remembers every answer. */
export function linkApp(devnet: Devnet, origin = 'https://linked.example', keyPair?: KeyPair) {
  const crypto = new SessionCrypto(keyPair);
  const letters = () => devnet.bridge.messages.filter(({ to }) => to === crypto.sessionId);
  const received = (): any[] =>
    letters().map(({ from, message }) =>
      JSON.parse(crypto.decrypt(Buffer.from(message, 'base64'), Buffer.from(from, 'hex'))),
    );
  const walletKey = () => letters()[0]!.from;
  const seal = (request: unknown, sender = crypto) =>
    Buffer.from(sender.encrypt(JSON.stringify(request), Buffer.from(walletKey(), 'hex'))).toString('base64');
  const answersTo = (id: string | number) => received().filter((reply) => !reply.event && reply.id === String(id));

  return {
    key: crypto.sessionId,
    keyPair: crypto.stringifyKeypair(),
    letters,
    received,
    walletKey,
    seal,
    answersTo,
    link: (query: Record<string, string> = {}, base = 'tc://') =>
      `${base}?${new URLSearchParams({ v: '2', id: crypto.sessionId, r: JSON.stringify(connectRequest(origin)), ...query })}`,
    post: (request: unknown, extra = {}) =>
      devnet.bridge.inject({ from: crypto.sessionId, to: walletKey(), message: seal(request), ...extra }),
    answerTo: (id: string | number) => until(`the answer to request ${id}`, () => answersTo(id)[0]),
    event: (name: string) => until(`the ${name} event`, () => received().find(({ event }) => event === name)),
  };
}

export type LinkApp = ReturnType<typeof linkApp>;
