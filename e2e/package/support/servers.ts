import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { userEnvironment } from './shell';
import { buildFolder, type Build, type Workspace } from './workspaces';

/** Each worker has its own. */
const PORT = String(Number(process.env['PORT'] ?? 4310) + Number(process.env['TEST_PARALLEL_INDEX'] ?? 0));
export const ORIGIN = `http://localhost:${PORT}`;

/** What index.html holds where the server puts each response's nonce. */
export const NONCE_MARK = 'NONCE_MARK';

export type Stop = () => Promise<unknown>;

async function listen(listener: RequestListener): Promise<Stop> {
  const server = createServer(listener).listen(Number(PORT), 'localhost');
  await once(server, 'listening');
  return () => {
    server.close().closeAllConnections();
    return once(server, 'close');
  };
}

export function serveStatic(workspace: Workspace, build: Build): Promise<Stop> {
  return listen(sirv(join(buildFolder(workspace, build), 'browser')));
}

/** Allows scripts and styles by nonce alone, and only Angular's own Trusted Types policies. */
export function serveUnderCsp(workspace: Workspace, build: Build): Promise<Stop> {
  const folder = join(buildFolder(workspace, build), 'browser');
  const files = sirv(folder);
  return listen((request, response) => {
    if (request.url !== '/') {
      return files(request, response);
    }
    const nonce = randomBytes(16).toString('hex');
    const policy = [
      `default-src 'none'`,
      `img-src 'self'`,
      `script-src 'nonce-${nonce}'`,
      `style-src 'nonce-${nonce}'`,
      `require-trusted-types-for 'script'`,
      'trusted-types angular angular#bundler',
    ];
    response.writeHead(200, { 'Content-Type': 'text/html', 'Content-Security-Policy': policy.join('; ') });
    // The Angular CLI puts the nonce on scripts and styles, but not on the links that preload chunks.
    const html = readFileSync(join(folder, 'index.html'), 'utf8').replaceAll(
      'rel="modulepreload"',
      `$& nonce="${NONCE_MARK}"`,
    );
    response.end(html.replaceAll(NONCE_MARK, nonce));
  });
}

/** Starts the app's own server. What it writes to stderr goes to `problems`. */
export async function serveRendered(workspace: Workspace, build: Build, problems: string[]): Promise<Stop> {
  const server = spawn('node', [join(buildFolder(workspace, build), 'server/server.mjs')], {
    env: { ...userEnvironment(workspace.major), PORT, NG_ALLOWED_HOSTS: 'localhost' },
  });
  server.stderr.on('data', (text) => problems.push(`server: ${text}`));
  const closed = once(server, 'close');
  await Promise.race([once(server.stdout, 'data'), closed]);
  return () => {
    server.kill();
    return closed;
  };
}
