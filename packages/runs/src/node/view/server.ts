// The server has two routes: the page, and its questions. No part of a request is ever taken for a path.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type AtlasData, decodeMessage, encodeMessage, QUESTIONS } from '@gsub/atlas/internal';

const LOOPBACK = '127.0.0.1';
/** Two selections of two million objects, with room to spare. */
const MOST_BYTES = 2 ** 25;
const HEADERS = {
  'Cache-Control': 'no-store',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
  'Cross-Origin-Resource-Policy': 'same-origin',
};

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Another site's page can reach the loopback too, by a name of its own that resolves there or by a plain request. A tunnel may change the port. */
function checkCaller(
  { headers: { host = '', origin }, method }: IncomingMessage,
  given: string,
  token: string,
): void {
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host))
    throw new Refusal(403, 'This server answers only as 127.0.0.1 or localhost.');
  if (origin === undefined ? method !== 'GET' : origin !== `http://${host}`)
    throw new Refusal(403, 'This server answers only its own page.');
  const [ours, theirs] = [token, given].map((text) => Buffer.from(text));
  if (ours.length !== theirs.length || !timingSafeEqual(ours, theirs))
    throw new Refusal(401, 'The token is missing or out of date. Open the address that gsub view printed.');
}

async function argumentsIn(request: IncomingMessage): Promise<unknown[]> {
  const parts: Buffer[] = [];
  let length = 0;
  for await (const part of request) {
    length += part.length;
    if (length > MOST_BYTES) throw new Refusal(413, 'The request is too large.');
    parts.push(part);
  }
  try {
    // JSON has turned any that were left out into null.
    return (decodeMessage(Buffer.concat(parts)) as unknown[]).map((value) => value ?? undefined);
  } catch {
    throw new Refusal(400, 'The request is damaged.');
  }
}

export async function serve(
  page: string,
  data: AtlasData,
  port: number,
): Promise<{ url: string; close(): Promise<void> }> {
  const token = randomBytes(24).toString('base64url');

  async function answer(request: IncomingMessage): Promise<[type: string, body: string | Uint8Array]> {
    const { pathname, searchParams } = new URL(request.url ?? '', `http://${LOOPBACK}`);
    checkCaller(request, searchParams.get('token') ?? '', token);
    if (request.method === 'GET' && pathname === '/') return ['text/html; charset=utf-8', page];
    const question = QUESTIONS.find((name) => pathname === `/ask/${name}`);
    if (request.method !== 'POST' || !question) throw new Refusal(404, 'There is nothing here.');
    const given = await argumentsIn(request);
    return [
      'application/octet-stream',
      encodeMessage(await (data[question] as (...all: unknown[]) => unknown)(...given)),
    ];
  }

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      const [type, body] = await answer(request);
      response.writeHead(200, { ...HEADERS, 'Content-Type': type }).end(body);
    } catch (error) {
      const status =
        error instanceof Refusal
          ? error.status
          : error instanceof RangeError || error instanceof TypeError
            ? 400
            : 500;
      response
        .writeHead(status, { ...HEADERS, 'Content-Type': 'text/plain; charset=utf-8' })
        .end((error as Error).message);
    }
  }

  const server = createServer(respond).listen(port, LOOPBACK);
  await once(server, 'listening').catch((cause: NodeJS.ErrnoException) => {
    const reason =
      { EADDRINUSE: 'it is in use', EACCES: 'permission is denied' }[cause.code ?? ''] ?? cause.message;
    throw new Error(`Cannot listen on port ${port}: ${reason}. Choose another \`port\`.`, { cause });
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
