import { expect } from '@playwright/test';
import type {} from '../fixture/src/kit';
import { ORIGIN } from '../support/server';
import type { Driver, Point } from './drivers/driver';
import { type Box, findBox, lookAtPage, type Sight, untilAtRest, untilReady } from './in-page';

/** What a person sees of the fixture. A target is a CSS selector that starts with `#` or `[`, or else an item's text. */
export class Scene {
  constructor(private readonly driver: Driver) {}

  /** Runs a function in the page. It can use its arguments and the page's globals, nothing else. */
  run<A extends unknown[], R>(task: (...args: A) => R, ...args: A): Promise<Awaited<R>> {
    return this.driver.evaluate(`(${task})(...${JSON.stringify(args)})`) as Promise<Awaited<R>>;
  }

  /** Loads the page, and runs `setUp` in it. */
  async load<A extends unknown[]>(setUp?: (...args: A) => unknown, ...args: A): Promise<void> {
    await this.driver.goto(`${ORIGIN}/fixture/?page=engines`);
    await this.run(untilReady);
    if (setUp) await this.run(setUp, ...args);
    await this.rest();
  }

  /** The same for the page that has every feature. Its rows are `[data-testid=A]` to `C`. */
  async loadFeatures(setUp: () => unknown): Promise<void> {
    await this.driver.goto(`${ORIGIN}/fixture/?page=features`);
    await this.run(untilReady);
    await this.rest();
    await this.run(setUp);
    await this.rest();
  }

  /** Lets what has been set off reach the screen, and its animations end. */
  rest(): Promise<void> {
    return this.run(untilAtRest);
  }

  /** Waits until the page is at rest and looks like this. */
  async shows(expected: Partial<Sight>): Promise<void> {
    const look = () => this.rest().then(() => this.run(lookAtPage));
    await expect.poll(look, { intervals: [20] }).toMatchObject(expected);
  }

  /** The pixels of the page at rest, in a form that can be compared. */
  async picture(): Promise<string> {
    await this.rest();
    // WebKit takes the picture at its next paint, and a page at rest has none. These two whites look alike.
    const timer = await this.run(() =>
      setInterval(() => {
        const { style } = document.documentElement;
        style.backgroundColor = style.backgroundColor ? '' : 'white';
      }, 50),
    );
    const picture = await this.driver.screenshot();
    await this.run((timer) => clearInterval(timer), timer);
    return picture;
  }

  box(target: string): Promise<Box> {
    return this.run(findBox, target, 0);
  }

  /** The box of an open level; the root is 0. */
  level(depth = 0): Promise<Box> {
    return this.run(findBox, '[role=menu]', depth);
  }

  /** Where the page ends, scrollbars aside. */
  corner(): Promise<Point> {
    return this.run(() => ({ x: Math.floor(visualViewport!.width), y: Math.floor(visualViewport!.height) }));
  }
}

/** Engines round positions in their own ways. */
export function expectNear(actual: object, expected: Record<string, number>): void {
  for (const [name, value] of Object.entries(expected)) {
    const found = (actual as Record<string, number>)[name];
    expect(Math.abs(found - value), `${name} is ${found}, and should be ${value}`).toBeLessThanOrEqual(1);
  }
}

export function expectInside(inner: Box, outer: Pick<Box, 'left' | 'top' | 'right' | 'bottom'>): void {
  expect(inner.left, 'left').toBeGreaterThanOrEqual(outer.left);
  expect(inner.top, 'top').toBeGreaterThanOrEqual(outer.top);
  expect(inner.right, 'right').toBeLessThanOrEqual(outer.right);
  expect(inner.bottom, 'bottom').toBeLessThanOrEqual(outer.bottom);
}
