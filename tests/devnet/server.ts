import { createHash, createPublicKey } from 'node:crypto';
import { once } from 'node:events';
import { createServer as createHttpServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { generate } from 'selfsigned';
import type { Outcome } from './gateway';
import type { DevnetRequest } from './http';

const TLS_HANDSHAKE = 0x16;
// Room for a query that lists hundreds of addresses.
const HTTP_OPTIONS = { maxHeaderSize: 128 * 1024, keepAliveTimeout: 0 };

/** One loopback port that speaks HTTPS and plain HTTP, for any host name. */
export async function listen(answer: (request: DevnetRequest) => Promise<Outcome>) {
  async function respond(scheme: string, incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const url = new URL(`${scheme}://${incoming.headers.host}${incoming.url}`);
    const outcome = await answer({
      host: url.host,
      path: url.pathname + url.search,
      body: await text(incoming),
      method: incoming.method!,
      url,
      headers: incoming.headers as Record<string, string>,
    });
    if (outcome === 'drop') return void outgoing.destroy();
    outgoing.writeHead(outcome.status, outcome.headers);
    if (!(outcome.body instanceof ReadableStream)) return void outgoing.end(outcome.body);
    outgoing.flushHeaders();
    // An event stream ends by one side hanging up, which is no fault.
    await pipeline(Readable.fromWeb(outcome.body as never), outgoing).catch(() => outgoing.destroy());
  }
  const handler = (scheme: string) => (incoming: IncomingMessage, outgoing: ServerResponse) =>
    respond(scheme, incoming, outgoing).catch((error) => {
      if (error.code !== 'ECONNRESET') console.error(`The devnet failed on ${incoming.url}`, error);
      outgoing.destroy();
    });

  const pems = await generate([{ name: 'commonName', value: 'Loupe devnet' }], { keyType: 'ec', algorithm: 'sha256' });
  const https = createHttpsServer({ ...HTTP_OPTIONS, key: pems.private, cert: pems.cert }, handler('https'));
  const http = createHttpServer(HTTP_OPTIONS, handler('http'));
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket)).on('error', () => socket.destroy());
    socket.once('data', (first) => {
      socket.pause().unshift(first);
      (first[0] === TLS_HANDSHAKE ? https : http).emit('connection', socket);
      if (first[0] !== TLS_HANDSHAKE) socket.resume();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    port: (server.address() as AddressInfo).port,
    keyHash: createHash('sha256')
      .update(createPublicKey(pems.private).export({ type: 'spki', format: 'der' }))
      .digest('base64'),
    async close(): Promise<void> {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
