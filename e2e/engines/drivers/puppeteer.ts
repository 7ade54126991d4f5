import { type KeyInput, launch, type LaunchOptions, type Page } from 'puppeteer-core';
import { launchOptions } from '../../support/browser';
import { type Driver, findProgram, type Input, VIEWPORT } from './driver';

export async function startChromium(): Promise<Driver> {
  const { executablePath, args = [] } = launchOptions();
  return start({
    executablePath,
    headless: executablePath?.includes('headless-shell') ? 'shell' : true,
    args: [
      ...args,
      '--disable-component-update',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      // Chromium refuses to start as root with its sandbox.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
    // A scrollbar takes room from the viewport and from a tall menu.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
}

/** Playwright drives only its own patched Firefox. Puppeteer drives the real one, through WebDriver BiDi. */
export function startFirefox(): Promise<Driver> {
  return start({
    browser: 'firefox',
    executablePath: findProgram('firefox-esr', 'firefox'),
    extraPrefsFirefox: {
      // With no name look-ups and no proxy, no background service can reach out. The fixture has a numeric address.
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      // Sends the wheel the way that a real one goes. The default way ignores overscroll-behavior.
      'remote.events.async.wheel.enabled': true,
    },
  });
}

async function start(options: LaunchOptions): Promise<Driver> {
  const browser = await launch({ ...options, defaultViewport: VIEWPORT, timeout: 60_000 });
  const page = await browser.newPage();
  return {
    goto: async (url) => {
      await page.goto(url);
    },
    evaluate: (expression) => page.evaluate(expression),
    async perform(inputs) {
      for (const input of inputs) await send(page, input);
    },
    screenshot: () => page.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
    close: () => browser.close(),
  };
}

async function send({ mouse, keyboard }: Page, input: Input): Promise<void> {
  switch (input.type) {
    case 'move':
      return mouse.move(input.to.x, input.to.y);
    case 'press':
      return mouse.down({ button: input.button });
    case 'release':
      return mouse.up({ button: input.button });
    case 'wheel':
      return mouse.wheel({ deltaY: input.down });
    case 'keyDown':
      return keyboard.down(input.key as KeyInput);
    case 'keyUp':
      return keyboard.up(input.key as KeyInput);
  }
}
