import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';

const LOOPBACK = '127.0.0.1';

function explain({ code, message }: NodeJS.ErrnoException, port: number): string {
  if (code !== 'EADDRINUSE') return `Cannot listen on port ${port}: ${message}`;
  return (
    `Port ${port} is already in use. If the simulator is running, open http://${LOOPBACK}:${port}/.\n` +
    'Otherwise free the port, or pick one with --port. Saved plans belong to the address, so another port starts with none.'
  );
}

/** Serves one page from memory and nothing else. Resolves to its address. */
export function servePage(page: Buffer, port: number): Promise<string> {
  const packed = gzipSync(page);
  const server = createServer(({ method, url = '', headers }, response) => {
    if (!/^\/(index\.html)?(\?|$)/.test(url)) return response.writeHead(404).end('Not found\n');
    if (method !== 'GET' && method !== 'HEAD')
      return response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    const takesGzip = headers['accept-encoding']?.includes('gzip');
    return response
      .writeHead(200, {
        'Content-Type': 'text/html; charset=utf-8',
        'Cache-Control': 'no-cache',
        ...(takesGzip && { 'Content-Encoding': 'gzip' }),
      })
      .end(takesGzip ? packed : page);
  });
  return new Promise((resolve, reject) => {
    server.on('error', (error) => reject(new Error(explain(error, port))));
    server.listen(port, LOOPBACK, () =>
      resolve(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`),
    );
  });
}
