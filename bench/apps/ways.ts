import { effect, inject, signal, untracked } from '@angular/core';
import {
  type ContextMenuItem,
  type ContextMenuOptions,
  ContextMenuService,
  type ContextMenuSource,
  MenuBuilder,
} from 'ngx-context-menu-kit';
import {
  type ContextMenuActionsConfig,
  contextMenuToken,
  injectContextMenuActions,
  type SharedContextMenu,
} from 'ngx-context-menu-kit/actions';
import type { Row } from './page';

interface Stage {
  /** How many items, contributions or selected records there are. */
  readonly size: number;
  /** The row that the gestures are made on. */
  readonly row: Row;
  readonly templateMenu: ContextMenuSource<Row>;
  /** Tells the harness that the scene came out right. */
  readonly finish: () => void;
}

/** What the page shows for one way in. */
export interface Scene {
  readonly source?: ContextMenuSource<Row>;
  readonly options?: ContextMenuOptions<Row>;
  readonly templateTexts?: readonly string[];
  readonly act?: () => unknown;
}

export type SceneName = keyof typeof SCENES;

/** Each is called in an injection context that ends with the scene, and so is its `act`. */
export const SCENES = {
  template: (stage) => ({ source: stage.templateMenu, templateTexts: textsOf(stage) }),
  array: (stage) => ({ source: itemsOf(stage) }),
  search: (stage) => ({ source: itemsOf(stage), options: { search: true } }),
  builder: (stage) => ({ source: builderOf(stage) }),
  building: (stage) => ({ act: () => buildAndEdit(stage) }),
  builderValues: (stage) => ({ act: () => setEachValue(stage) }),
  service(stage) {
    const items = itemsOf(stage);
    return { act: () => inject(ContextMenuService).open(items, { subject: stage.row }) };
  },
  toolbar(stage) {
    const items = itemsOf(stage);
    return { act: () => runLastAction(items, { subject: stage.row }) };
  },
  sharing: (stage) => ({
    act() {
      sharedMenuOf(stage);
      stage.finish();
    },
  }),
  shared: (stage) => ({ source: sharedMenuOf(stage) }),
  selection: (stage) => ({ source: [bulkItem(stage, laterYes)], options: selectionOf(stage) }),
  toolbarSelection(stage) {
    const options = selectionOf(stage);
    return { act: () => runLastAction([bulkItem(stage, laterYes)], options) };
  },
  builderSelection(stage) {
    const menu = new MenuBuilder<Row>().setOptions(selectionOf(stage)).add(bulkItem(stage, () => true));
    return { act: () => menu.click('bulk', stage.row) };
  },
} satisfies Record<string, (stage: Stage) => Scene>;

function textsOf({ size }: Stage): string[] {
  return Array.from({ length: size }, (_, index) => `Tag${index + 1}`);
}

/** The last item is the one that runs, as it takes longest to find. */
function itemsOf(stage: Stage): ContextMenuItem<Row>[] {
  const others = textsOf(stage).slice(0, -1);
  return [
    ...others.map((text) => ({ id: text, text, enabled: (row: Row) => row.name !== text })),
    { id: 'last', text: 'Last', shortcut: 'F2', click: stage.finish },
  ];
}

function builderOf(stage: Stage): MenuBuilder<Row> {
  const menu = new MenuBuilder<Row>();
  for (const item of itemsOf(stage)) menu.add(item);
  return menu;
}

function buildAndEdit(stage: Stage): void {
  const menu = builderOf(stage);
  for (const id of textsOf(stage)) menu.get(id)?.setDescription(id);
  menu.click('last', stage.row);
}

function setEachValue(stage: Stage): void {
  const menu = new MenuBuilder<Row>();
  const ids = textsOf(stage);
  for (const id of ids) menu.newMenuItem(id).setId(id).setCheckbox();
  for (const id of ids) menu.setValue(id, !menu.value(id));
  if (Object.values(menu.values()).every(Boolean)) stage.finish();
}

/** Every item is a contribution of its own, and has an override. */
function sharedMenuOf(stage: Stage): SharedContextMenu<Row> {
  const menu = inject(contextMenuToken<Row>('bench'));
  for (const item of itemsOf(stage)) {
    menu.add([item]);
    menu.override(String(item.id), { keywords: 'overridden' });
  }
  return menu;
}

/** Reads every action as a toolbar's template would, and runs the last once all are enabled. */
function runLastAction(items: ContextMenuItem<Row>[], config: ContextMenuActionsConfig<Row>): void {
  const actions = injectContextMenuActions(items, config);
  const reader = effect(() => {
    const ready = actions().filter((action) => action.text() && action.enabled());
    if (ready.length < items.length) return;
    reader.destroy();
    untracked(() => ready[ready.length - 1].run());
  });
}

function selectionOf({ size, row }: Stage): ContextMenuOptions<Row> {
  const others = Array.from({ length: size - 1 }, (_, index) => ({ name: `Other ${index}` }));
  return { selection: signal([...others, row]) };
}

function bulkItem({ size, finish }: Stage, enabled: ContextMenuItem<Row>['enabled']): ContextMenuItem<Row> {
  return {
    id: 'bulk',
    text: 'Tag1',
    shortcut: 'F2',
    appliesTo: 'many',
    enabled,
    click(_, { subjects }) {
      if (subjects.length === size) finish();
    },
  };
}

function laterYes(): Promise<boolean> {
  return Promise.resolve(true);
}
