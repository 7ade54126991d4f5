import assert from 'node:assert/strict';
import type { Browser, CDPSession, Page } from '@playwright/test';

/** Milliseconds of processor time on the page's main thread. */
export interface Cost {
  readonly script: number;
  /** Script, style and layout. */
  readonly work: number;
  /** Everything, so also microtasks, painting and garbage collection between tasks. */
  readonly total: number;
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds of thread time. */
  tdur?: number;
}

const TWO_FRAMES = 'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))';
const PATIENCE_MS = 10_000;
/** Keeps idle callbacks for `idle()`, so that their cost falls into no other figure by chance. */
const HOLD_IDLE_WORK = 'window.idleWork = []; requestIdleCallback = (work) => idleWork.push(work);';
/** Time for a chunk that idle work asks for to come and run. */
const CHUNK_MS = 60;

/** One app in a fresh browser context. It is read through the bare protocol, because Playwright's own scripts would be counted. */
export class Tab {
  private constructor(
    readonly page: Page,
    private readonly session: CDPSession,
  ) {}

  /** Loads the app, runs the scenario and closes the tab. An error in the page fails the run. */
  static async with(browser: Browser, url: string, scenario: (tab: Tab) => Promise<void>): Promise<void> {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    try {
      const tab = new Tab(page, await page.context().newCDPSession(page));
      await page.addInitScript(HOLD_IDLE_WORK);
      await page.goto(url);
      await tab.session.send('Performance.enable', { timeDomain: 'threadTicks' });
      await tab.until('window.page');
      await tab.twoFrames();
      await scenario(tab);
      assert.equal(errors.length, 0, 'The page reported errors.');
    } catch (cause) {
      throw new Error([`Could not measure ${url}`, ...errors].join('\n'), { cause });
    } finally {
      await page.close();
    }
  }

  async read<T>(expression: string): Promise<T> {
    const { result, exceptionDetails } = await this.session.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(`${expression} threw ${result.description}`);
    return result.value;
  }

  async until(condition: string, step = (): Promise<void> => this.twoFrames()): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    while (!(await this.read(`!!(${condition})`))) {
      assert(Date.now() < deadline, `This never came true: ${condition}`);
      await step();
    }
  }

  twoFrames(): Promise<void> {
    return this.read(TWO_FRAMES);
  }

  /** What an action costs, through the two frames after it. */
  async cost(action: () => Promise<unknown>): Promise<Cost> {
    const before = await this.metrics();
    await action();
    await this.twoFrames();
    const after = await this.metrics();
    const spent = (name: string): number => (after[name] - before[name]) * 1000;
    const script = spent('ScriptDuration');
    return {
      script,
      work: script + spent('RecalcStyleDuration') + spent('LayoutDuration'),
      total: spent('TaskDuration'),
    };
  }

  /** Runs what the page has left for idle time, and gives the cost of each piece. */
  async idle(): Promise<Cost[]> {
    const costs: Cost[] = [];
    // In a timer, as the time of a script that the protocol runs is not counted.
    const runOne = `new Promise((done) => { setTimeout(idleWork.shift()); setTimeout(done, ${CHUNK_MS}); })`;
    while (await this.read('idleWork.length')) costs.push(await this.cost(() => this.read(runOne)));
    return costs;
  }

  /** The JavaScript heap in bytes and the DOM listeners that survive garbage collection. */
  async retained(): Promise<{ heap: number; listeners: number }> {
    await this.session.send('HeapProfiler.collectGarbage');
    const { JSHeapUsedSize: heap, JSEventListeners: listeners } = await this.metrics();
    return { heap, listeners };
  }

  /** The longest task on the page's main thread during an action, in milliseconds of processor time. */
  async longestTask(action: () => Promise<void>): Promise<number> {
    const browser = this.page.context().browser() as Browser;
    await browser.startTracing(this.page, {
      categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'],
    });
    await this.read('void performance.mark("main thread")');
    await action();
    const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
    const mark = events.find(({ name }) => name === 'main thread');
    const tasks = events.filter(
      ({ name, pid, tid }) => name === 'RunTask' && pid === mark?.pid && tid === mark.tid,
    );
    assert(
      tasks.some(({ tdur }) => tdur),
      'The trace holds no timed task of the page.',
    );
    return tasks.reduce((longest, { tdur = 0 }) => Math.max(longest, tdur), 0) / 1000;
  }

  private async metrics(): Promise<Record<string, number>> {
    const { metrics } = await this.session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }
}
