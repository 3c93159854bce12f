import { createServer } from 'node:http';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import type { ServedFile } from './read-app-files';

const LOOPBACK = '127.0.0.1';
const OWN_HOST = /^(?:127\.0\.0\.1|localhost)(?::(\d+))?$/i;

function explain({ code, message }: NodeJS.ErrnoException, port: number): string {
  if (code !== 'EADDRINUSE') return `Cannot listen on port ${port}: ${message}`;
  return (
    `Port ${port} is already in use. If the simulator is running, open http://${LOOPBACK}:${port}/.\n` +
    'Otherwise free the port, or pick one with --port. Saved plans belong to the address, so another port starts with none.'
  );
}

/** A site can point its own name at this address, and a browser would then let it read the answers. */
function isOwnHost({ headers, socket }: IncomingMessage): boolean {
  const match = OWN_HOST.exec(headers.host ?? '');
  return !!match && (match[1] ?? '80') === String(socket.localPort);
}

/** Serves a page and the files beside it from memory, and nothing else. Resolves to its address. */
export function servePage(
  page: Buffer,
  port: number,
  beside = new Map<string, ServedFile>(),
): Promise<string> {
  const html = { type: 'text/html; charset=utf-8', body: page };
  const files = new Map(
    [['', html] as const, ['index.html', html] as const, ...beside].map(([name, file]) => [
      `/${name}`,
      { ...file, packed: gzipSync(file.body) },
    ]),
  );
  const server = createServer((request, response) => {
    const { method, url = '', headers } = request;
    if (!isOwnHost(request)) {
      return response
        .writeHead(403)
        .end(`Open http://${LOOPBACK}:${request.socket.localPort}/ instead.\n`);
    }
    const file = files.get(url.replace(/\?.*/, ''));
    if (!file) return response.writeHead(404).end('Not found\n');
    if (method !== 'GET' && method !== 'HEAD')
      return response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    const takesGzip = headers['accept-encoding']?.includes('gzip');
    return response
      .writeHead(200, {
        'Content-Type': file.type,
        'Cache-Control': 'no-cache',
        ...(takesGzip && { 'Content-Encoding': 'gzip' }),
      })
      .end(takesGzip ? file.packed : file.body);
  });
  return new Promise((resolve, reject) => {
    server.on('error', (error) => reject(new Error(explain(error, port))));
    server.listen(port, LOOPBACK, () =>
      resolve(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`),
    );
  });
}
