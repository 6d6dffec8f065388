import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';

export interface LoopbackHost {
  /** The page's address. Its path is the secret that admits a visitor. */
  url: string;
  close(): Promise<void>;
}

function startsWithSecret(path: string, secret: string): boolean {
  const start = Buffer.from(path).subarray(0, secret.length);
  return start.length === secret.length && timingSafeEqual(start, Buffer.from(secret));
}

async function send(response: Response, outgoing: ServerResponse): Promise<void> {
  outgoing.writeHead(response.status, Object.fromEntries(response.headers));
  if (response.body) await pipeline(Readable.fromWeb(response.body as ReadableStream), outgoing);
  else outgoing.end();
}

/** Serves the backend to a browser on this machine, and to no other page or program. */
export async function serveOnLoopback(
  handle: (request: Request) => Promise<Response>,
): Promise<LoopbackHost> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const origin = `http://${host}`;
  const secret = `/${randomBytes(24).toString('base64url')}/`;

  async function answer(incoming: IncomingMessage): Promise<Response> {
    const { url = '', method = 'GET', headers } = incoming;
    // Host turns away a name rebound to this address, Origin another site's page, the secret everyone else.
    if (headers.host !== host || (headers.origin ?? origin) !== origin || !startsWithSecret(url, secret)) {
      return new Response('Open the address that "zeroline open" printed.\n', { status: 403 });
    }
    const body = method === 'POST' ? Buffer.concat((await incoming.toArray()) as Buffer[]) : null;
    return handle(new Request(`${origin}/${url.slice(secret.length)}`, { method, body }));
  }

  server.on('request', (incoming, outgoing) => {
    answer(incoming)
      .then((response) => send(response, outgoing))
      // The backend answers its own errors, so this is a page that left in mid-answer.
      .catch(() => outgoing.destroy());
  });

  return {
    url: origin + secret,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
