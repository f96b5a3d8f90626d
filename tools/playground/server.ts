/** Serves the files of one folder, on loopback only. */
import { once } from 'node:events';
import { readFile, realpath } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';

const types: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
};

export interface Site {
  /** With its last slash. */
  url: string;
  close(): void;
}

/** Port 0 is any free port. `headers` go with every reply. */
export async function serve(folder: string, port: number, headers: Record<string, string> = {}): Promise<Site> {
  const server = createServer(async ({ method, url = '/' }, reply) => {
    const send = (status: number, type: string, body: string | Uint8Array) => {
      const always = { 'cache-control': 'no-cache', 'x-content-type-options': 'nosniff', allow: 'GET, HEAD' };
      reply.writeHead(status, { 'content-type': `${type}; charset=utf-8`, ...always, ...headers }).end(body);
    };
    if (method !== 'GET' && method !== 'HEAD') return send(405, 'text/plain', 'Only GET and HEAD are served.\n');
    const file = await fileAt(folder, url).catch(() => undefined);
    return file ? send(200, file.type, file.bytes) : send(404, 'text/plain', 'There is no such file.\n');
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.address}:${bound.port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Neither `..` nor a symbolic link leads out of the folder. */
async function fileAt(folder: string, url: string): Promise<{ type: string; bytes: Uint8Array } | undefined> {
  const name = decodeURIComponent(url.replace(/\?.*/s, '')).replace(/\/$/, '/index.html');
  const path = await realpath(join(folder, name));
  if (!path.startsWith((await realpath(folder)) + sep)) return undefined;
  return { type: types[extname(path)] ?? 'text/plain', bytes: await readFile(path) };
}
