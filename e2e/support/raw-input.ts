import type { Locator, Page } from '@playwright/test';
import { type App, box } from './test';

/** Chromium's own input, for what Playwright's mouse and keyboard cannot say: a pen, a key's time, a dead key. */
export async function rawInput(page: Page) {
  const session = await page.context().newCDPSession(page);
  return {
    pen: (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', x: number, y: number) =>
      session.send('Input.dispatchMouseEvent', {
        type,
        x,
        y,
        button: 'left',
        clickCount: 1,
        pointerType: 'pen',
      }),

    /** Presses Enter or Space with this time on it, as `Date.now()` counts, however busy the machine is. */
    async pressAt(time: number, code: 'Enter' | 'Space'): Promise<void> {
      const key = code === 'Space' ? ' ' : code;
      for (const type of ['keyDown', 'keyUp'] as const)
        await session.send('Input.dispatchKeyEvent', { type, key, code, timestamp: time / 1000 });
    },

    /** Types these characters 50 ms apart, by their own times. */
    async type(text: string): Promise<void> {
      const start = Date.now();
      for (const [index, key] of [...text].entries()) {
        const timestamp = (start + index * 50) / 1000;
        await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key, timestamp });
        await session.send('Input.dispatchKeyEvent', { type: 'keyUp', key, timestamp });
      }
    },

    /** Option+E, as a Mac with a US layout reports it. */
    async optionE(): Promise<void> {
      const key = { key: 'Dead', code: 'KeyE', windowsVirtualKeyCode: 229, modifiers: 1 };
      await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...key });
      await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
    },
  };
}

export async function pointAt(app: App, target: Locator): Promise<void> {
  const { midX, midY } = await box(target);
  await app.page.mouse.move(midX, midY, { steps: 3 });
}

export function pretendMac({ page }: App): Promise<unknown> {
  return page.evaluate(() => {
    Object.defineProperty(navigator, 'platform', { value: 'MacIntel' });
  });
}
