import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, relative, sep } from 'node:path';
import sirv from 'sirv';
import { ROOT, siteOf } from '../../scripts/size/build-app';

export interface Server {
  urlOf(app: string): string;
  close(): void;
}

/** Serves the built apps on `PORT`, or on any free port. */
export async function serve(): Promise<Server> {
  const folder = join(ROOT, 'out');
  const server = createServer(sirv(folder, { dev: true })).listen(
    Number(process.env['PORT'] ?? 0),
    '127.0.0.1',
  );
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    urlOf: (app) => `http://127.0.0.1:${port}/${relative(folder, siteOf(app)).replaceAll(sep, '/')}/`,
    close: () => server.close(),
  };
}
