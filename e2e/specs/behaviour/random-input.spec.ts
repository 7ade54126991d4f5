import type { Page } from '@playwright/test';
import { randomFrom } from '../../support/random';
import { type App, expect, test } from '../../support/test';
import { play } from '../../support/features-page';

const STEPS = 250;
const KEYS = [
  'ArrowDown',
  'ArrowUp',
  'ArrowRight',
  'ArrowLeft',
  'Enter',
  'Escape',
  'Delete',
  'F2',
  'ContextMenu',
  'c',
];

/** A menu whose actions note every way in which they should not have run, on a page that changes under the input. */
function setUp() {
  const { held } = kit;
  Object.assign(held, { faults: [], runs: 0, open: 0, locked: new Set(), extra: kit.signal(false) });
  let input: Event | undefined;
  let meant: { row?: string; under?: string; at?: string } = {};
  const rowOf = ({ target }: Event) =>
    (target as Element).closest?.('[data-testid]')?.getAttribute('data-testid') ?? undefined;
  for (const type of ['contextmenu', 'keydown']) {
    addEventListener(type, (event) => (meant.row = rowOf(event) ?? meant.row), true);
  }
  addEventListener(
    'pointermove',
    (event) => {
      const at = `${event.clientX} ${event.clientY}`;
      if (at !== meant.at)
        meant = { ...meant, at, under: (event.target as Element).closest('[role^=menuitem]')?.id };
    },
    true,
  );

  const free = (row) => !held.locked.has(row.name);
  const item = (text: string, fields = {}) => ({
    text,
    attributes: { id: text },
    enabled: free,
    click(row, { event }) {
      const fault = (what: string) => held.faults.push(`${text} ${row.name ?? row}: ${what}`);
      held.runs++;
      if (!free(row)) fault('locked');
      if (row.name !== meant.row && (row !== 'list' || event.type === 'keydown')) fault('another record');
      if (event === input) fault('twice for one input');
      if (event.detail && meant.under && meant.under !== text && document.getElementById(meant.under))
        fault('not aimed at');
      input = event;
    },
    ...fields,
  });
  kit.source.set([
    item('Purge', { visible: held.extra }),
    item('Copy', { accessKey: 'c', keepOpen: true }),
    { text: 'More', enabled: free, children: [item('Rename', { shortcut: 'F2', enabled: true })] },
    { text: 'Later', children: () => [item('Delete', { shortcut: 'Del' })] },
  ]);
  held.outer.set([item('Erase', { shortcut: 'Del' })]);
  kit.service.events.subscribe(({ type }) => {
    if (type === 'opened') held.open++;
    if (type === 'closed') held.open--;
    if (held.open < 0 || held.open > 1) held.faults.push(`${held.open} menus are open`);
  });
}

/** Each step is sent as soon as the browser has taken the last. None waits for a frame. */
async function drive(page: Page, seed: number): Promise<void> {
  const random = randomFrom(seed);
  const { mouse, keyboard } = page;
  let origin = [100, 20];
  const open = () => {
    origin = [100 + 20 * random(4), 10 + 40 * random(3)];
    return mouse.click(origin[0], origin[1], { button: 'right' });
  };
  const move = () => mouse.move(origin[0] + 20 + 110 * random(3), origin[1] + 18 + 30 * random(3));
  const click = async () => {
    await mouse.down();
    await mouse.up();
  };
  const press = () => keyboard.press(KEYS[random(KEYS.length)]);
  const pressOnRow = async () => {
    await keyboard.press('Escape');
    await mouse.click(60, 10 + 40 * random(3));
    await keyboard.press(KEYS[6 + random(2)]);
  };
  const lock = () =>
    page.evaluate((name) => {
      if (kit.held.locked.has(name)) kit.held.locked.delete(name);
      else kit.held.locked.add(name);
    }, 'ABC'[random(3)]);
  const shift = () => page.evaluate(() => kit.held.extra.update((shows) => !shows));
  const steps = [open, open, move, move, click, click, press, press, press, pressOnRow, lock, shift];
  for (let step = 0; step < STEPS; step++) await steps[random(steps.length)]();
}

async function outcome(app: App, seed: number, query = ''): Promise<{ faults: string[]; runs: number }> {
  await play(app, setUp, query);
  await drive(app.page, seed);
  await app.frames();
  return app.page.evaluate(() => ({ faults: kit.held.faults, runs: kit.held.runs }));
}

test.describe.configure({ timeout: 60_000 });

for (const [seed, query] of [
  [11, ''],
  [2026, ''],
  [404, 'zone'],
] as const) {
  test(`random input with the seed ${seed} runs nothing that it should not`, async ({ app }) => {
    const { faults, runs } = await outcome(app, seed, query);
    expect(faults).toEqual([]);
    expect(runs).toBeGreaterThan(3);
  });
}

for (const [name, fault, finding] of [
  ['mayRun', 'return { verdict: true };', /locked/],
  ['mayStandIn', 'return true;', /another record/],
] as const) {
  test(`it finds a fault planted in ${name}()`, { tag: '@development' }, async ({ app, page }) => {
    await page.route('**/*.js', async (route) => {
      const code = await (await route.fetch()).text();
      const body = code.replace(new RegExp(`function ${name}\\([^)]*\\) \\{`), `$& ${fault}`);
      await route.fulfill({ body, contentType: 'text/javascript' });
    });
    expect((await outcome(app, 11)).faults).toContainEqual(expect.stringMatching(finding));
  });
}
