import { createServer, type Server } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export const PORT = Number(process.env['PORT'] ?? 4300);
export const ORIGIN = `http://127.0.0.1:${PORT}`;

/** A path that the real app's router answers, as opposed to one of its files. */
const ROUTE = /^\/real-app\/[^.?]*(\?|$)/;

/** Serves each build in `out`, or in the folder `BUILDS`, under its name: /fixture/, /real-app/ and /demo/. */
export function serveBuilds(): Promise<Server> {
  const serveFile = sirv(fileURLToPath(new URL(`../../${process.env['BUILDS'] ?? 'out'}`, import.meta.url)), {
    // The builds do not change during a run, and a cached script is not compiled again.
    maxAge: 3600,
  });
  const server = createServer((request, response) => {
    if (ROUTE.test(request.url!)) request.url = '/real-app/';
    serveFile(request, response);
  });
  return new Promise((resolve, reject) =>
    server.once('error', reject).listen(PORT, '127.0.0.1', () => resolve(server)),
  );
}

/** Playwright's global setup. */
export default async function setUp(): Promise<() => void> {
  const server = await serveBuilds();
  return () => {
    server.close();
  };
}
