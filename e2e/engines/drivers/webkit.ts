import { expect } from '@playwright/test';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Driver, findProgram } from './driver';
import { openSession } from './webdriver';
import { SCREEN, withXMouse } from './x-mouse';

/** WebKitGTK has no headless mode, so it gets an X server of its own. */
export async function startWebKit(): Promise<Driver> {
  const [xvfb, webDriver] = [findProgram('Xvfb'), findProgram('WebKitWebDriver')];
  const home = mkdtempSync(join(tmpdir(), 'webkit-'));
  const children: ChildProcess[] = [];
  const stop = (): void => {
    // Each leads a process group, which for the driver holds the browser too.
    for (const child of children.splice(0)) if (isRunning(child)) process.kill(-child.pid!);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  process.once('exit', stop);

  const screen = spawn(xvfb, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', SCREEN], {
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  children.push(screen);
  const { value: display } = await screen.stdout.iterator({ destroyOnReturn: false }).next();
  if (!display) throw new Error('Xvfb ended without opening a display. Run it by hand to see why.');

  const port = await freePort();
  const env = {
    ...process.env,
    DISPLAY: `:${parseInt(display)}`,
    GDK_BACKEND: 'x11',
    // Otherwise GTK starts a session bus and an accessibility bus, outside the process group.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
    XDG_CACHE_HOME: home,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    // Software OpenGL is slower than none.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  children.unshift(spawn(webDriver, [`--port=${port}`], { detached: true, stdio: 'ignore', env }));
  const server = `http://127.0.0.1:${port}`;
  await expect(() => fetch(`${server}/status`), 'WebKitWebDriver starts').toPass({ timeout: 30_000 });

  const session = await openSession(server, { proxy: { proxyType: 'direct' } });
  return { ...(await withXMouse(session, env)), close: () => session.close().finally(stop) };
}

function isRunning({ exitCode, signalCode }: ChildProcess): boolean {
  return exitCode === null && signalCode === null;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
