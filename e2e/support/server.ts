import { createServer, type Server } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export const PORT = Number(process.env['PORT'] ?? 4300);
export const ORIGIN = `http://127.0.0.1:${PORT}`;

/** Serves the built fixture at /fixture/ and the built demo at /demo/. */
export function serveBuilds(): Promise<Server> {
  const server = createServer(sirv(fileURLToPath(new URL('../../out', import.meta.url)), { dev: true }));
  return new Promise((resolve, reject) =>
    server.once('error', reject).listen(PORT, '127.0.0.1', () => resolve(server)),
  );
}

/** Playwright's global setup. */
export default async function setUp(): Promise<() => void> {
  const server = await serveBuilds();
  return () => void server.close();
}
