import { randomFrom } from '../../support/random';
import type { App } from '../../support/test';
import { type Command, InvoiceModel } from '../../support/invoice-model';
import { button, clickOn, expect, serverAtRest, settle, test, tick } from '../../support/invoices';

const STEPS = 120;
const KEYS: Record<Command, string> = { Rename: 'F2', Pay: 'F4', Delete: 'Delete' };
const COMMANDS = Object.keys(KEYS) as Command[];

/** Rename asks the store, Delete asks the server, and Pay takes time. */
function setUp() {
  const { held, page } = kit;
  const payments: (() => void)[] = [];
  const pay = (_, { subjects }) => {
    page.report('Pay', subjects);
    return new Promise<void>((resolve) => payments.push(resolve));
  };
  held.finishPayments = () => payments.splice(0).forEach((finish) => finish());
  page.server.data['/may/locked'] = false;
  page.useToolbar([
    page.item('Rename', { shortcut: 'F2', enabled: ({ id }) => page.store.canEdit(id) }),
    page.item('Pay', { shortcut: 'F4', appliesTo: 'many', enabled: ({ locked }) => !locked, click: pay }),
    page.item('Delete', {
      shortcut: 'Del',
      appliesTo: 'many',
      enabled: ({ locked }) => page.api.get(`/may/${locked ? 'locked' : 'free'}`),
    }),
  ]);
}

/** A person and a store that take random steps, each of which is also made in the model. */
class Walk {
  readonly history: string[] = [];
  runs = 0;
  private readonly model = new InvoiceModel();

  constructor(
    private readonly app: App,
    private readonly random: (below: number) => number,
  ) {}

  async step(): Promise<void> {
    const byStore = [this.changeStore, this.changeStore, this.finishPayments];
    const byPerson = this.model.menu
      ? [this.pickInMenu, this.pressInMenu, this.closeMenu]
      : [this.tickRow, this.openMenu, this.openMenu, this.pressOnRow, this.clickToolbar];
    await this.oneOf([...byStore, ...byPerson]).call(this);
  }

  /** As from a server, every record comes as a new object. */
  private async changeStore(): Promise<void> {
    const { model } = this;
    const set = this.oneOf(['present', 'ticked', 'ticked', 'locked'] as const);
    const changed = this.recordToToggle(set);
    this.history.push(`the store toggles ${set} for ${changed}`);
    const hadMenu = !!model.menu;
    model.toggle(set, changed);
    const invoices = [...model.present]
      .sort()
      .map((name) => ({ id: name.charCodeAt(0), name, locked: model.locked.has(name) }));
    await this.app.page.evaluate(
      ({ invoices, ticked }) => {
        kit.page.store.all.set(invoices);
        kit.page.store.ticked.set(ticked);
      },
      { invoices, ticked: [...model.ticked].join('') },
    );
    await this.app.frames();
    if (hadMenu && !model.menu) await this.app.expectClosed();
  }

  private async finishPayments(): Promise<void> {
    this.history.push('the payments finish');
    this.model.paying.clear();
    await this.app.page.evaluate(() => kit.held.finishPayments());
  }

  private async tickRow(): Promise<void> {
    const name = this.anyRow();
    this.history.push(`tick ${name}`);
    this.model.toggle('ticked', name);
    await tick(this.app, name);
  }

  private async openMenu(): Promise<void> {
    const name = this.anyRow();
    this.history.push(`open ${name}`);
    this.model.open(name);
    await this.app.open(name);
  }

  private async closeMenu(): Promise<void> {
    this.history.push('Escape');
    this.model.menu = undefined;
    await this.app.press('Escape');
    await this.app.expectClosed();
  }

  private pickInMenu(): Promise<void> {
    const { app } = this;
    return this.attempt('pick', this.model.menu!.records, (command) =>
      clickOn(app, app.items.filter({ hasText: command })),
    );
  }

  private pressInMenu(): Promise<void> {
    return this.attempt('key in the menu', this.model.menu!.records, (command) =>
      this.app.press(KEYS[command]),
    );
  }

  private pressOnRow(): Promise<void> {
    const name = this.anyRow();
    return this.attempt(`key on ${name}`, this.model.recordsOfKey(name), (command) =>
      this.app.row(name).press(KEYS[command]),
    );
  }

  private async clickToolbar(): Promise<void> {
    const { app, model } = this;
    if (!model.selection.length) return;
    await this.attempt('toolbar', model.selection, (command) => clickOn(app, button(app, command)));
  }

  /** A hasty input does not wait for the answers, so it may come to nothing. It may never run what the model refuses. */
  private async attempt(
    way: string,
    records: string[],
    input: (command: Command) => Promise<unknown>,
  ): Promise<void> {
    const { app, model } = this;
    const command = this.oneOf(COMMANDS);
    const isHasty = this.random(3) === 0;
    this.history.push(`${isHasty ? 'hasty ' : ''}${way}: ${command}`);
    if (!isHasty) await serverAtRest(app);
    await input(command);
    await serverAtRest(app);

    const ran = await app.page.evaluate(() => kit.lines.splice(0));
    if (isHasty && !ran.length) return;
    const expected = model.allows(command, records) ? [`${command} ${records.join('')}`] : [];
    expect(ran, this.history.slice(-12).join('\n')).toEqual(expected);
    if (!ran.length) return;
    this.runs++;
    model.noteRun(command, records);
    model.menu = undefined;
    await app.expectClosed();
  }

  /** One record at most is locked, and one gone, or little would run. */
  private recordToToggle(set: 'present' | 'ticked' | 'locked'): string {
    const { locked, present } = this.model;
    const names = [...'ABCD'];
    const gone = names.find((name) => !present.has(name));
    if (set === 'present' && gone) return gone;
    if (set === 'locked' && locked.size) return [...locked][0];
    return this.oneOf(names);
  }

  private anyRow(): string {
    return this.oneOf([...this.model.present]);
  }

  private oneOf<T>(choices: readonly T[]): T {
    return choices[this.random(choices.length)];
  }
}

test.describe.configure({ timeout: 90_000 });

for (const [seed, zone] of [
  [7, false],
  [1905, true],
] as const) {
  test.describe(() => {
    test.use({ zone });

    test(`with the seed ${seed}, menus, keys and a toolbar run what the model does`, async ({ app }) => {
      await settle(app, setUp);
      const walk = new Walk(app, randomFrom(seed));
      for (let step = 0; step < STEPS; step++) await walk.step();
      expect(walk.runs).toBeGreaterThan(8);
    });
  });
}
