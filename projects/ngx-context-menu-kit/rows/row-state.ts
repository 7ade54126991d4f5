import { TemplateRef, type Type } from '@angular/core';
import { type ContextMenuItem, validateChildOptions } from 'ngx-context-menu-kit/private/front';
import {
  checkedState,
  evaluate,
  FAILED,
  haveCome,
  INGREDIENTS,
  isBusy,
  isEnabled,
  isSection,
  linkOf,
  PENDING,
  validateAttribute,
  valueOf,
  type Verdict,
} from 'ngx-context-menu-kit/private/items';
import { type IconParts, readIcon } from './icon';
import type { ReadableRow } from './readable-row';
import type { Words } from './words';

/** An item's fields as plain values, ready to draw. */
export interface RowState {
  text: string;
  enabled: boolean;
  /** Whether it is disabled because an answer has not come yet. */
  loading: boolean;
  /** Whether the promise of its last run on any of these records has yet to settle. */
  isRunning: boolean;
  /** Whether the row waits for an answer, or for its own action to end. */
  busy: boolean;
  /** Whether its text has come, and nothing that it is drawn or run with has failed. */
  isComplete: Verdict;
  description?: string;
  checked?: boolean | 'mixed';
  icon: IconParts;
  content?: TemplateRef<unknown> | Type<unknown>;
  inputs?: Record<string, unknown>;
  /** The field `shortcut` as it was written, and as it is shown. */
  keys?: string;
  shortcut?: string;
  href?: string;
  target?: string;
  title?: string;
  class?: string;
  attributes?: Record<string, unknown>;
}

/** Reads every field of a row. */
export function readState(row: ReadableRow): RowState {
  const content = readContent(row);
  // Content that failed, or lacks an input, would leave the row blank.
  const isBroken = content === FAILED;
  const text = isBroken ? FAILED : row.answer('text');
  const link = row.faults.guard('link', () => linkOf(row));
  const isComplete = haveCome([text, link, checkChildOptions(row)]);
  const verdicts = [isComplete, ...conditionsOf(row)];
  const isRunning = row.isAction && isBusy(row);
  const loading = verdicts.includes(PENDING);
  const keys = stringOf(row, 'shortcut');
  // Asked now, so that it has come by the time of a pick.
  row.answer('keepOpen');
  return {
    text: textOf(text, row.source.list.words),
    // A parent that is running still opens.
    enabled: verdicts.every((verdict) => verdict === true) && (!isRunning || row.hasChildren),
    loading,
    isRunning,
    busy: loading || isRunning || row.isBehind,
    isComplete,
    content: isBroken ? undefined : content.content,
    inputs: isBroken ? undefined : content.inputs,
    icon: isBroken ? {} : readIcon(row),
    description: stringOf(row, 'description'),
    checked: checkedState(row),
    keys,
    shortcut: keys && shortcutOf(row, keys),
    href: link === FAILED ? undefined : link.href,
    target: link === FAILED ? undefined : link.target,
    title: stringOf(row, 'title'),
    class: stringOf(row, 'class'),
    attributes: readAttributes(row),
  };
}

function conditionsOf(row: ReadableRow): Verdict[] {
  if (row.type === 'separator') return [];
  const { parent } = row;
  return [
    !row.isRefused && row.answer('visible') !== FAILED,
    row.first?.answer('visible') !== FAILED,
    isEnabled(row),
    haveCome(INGREDIENTS.map((field) => row.answer(field))),
    parent?.type !== 'section' || parent.state.enabled,
  ];
}

function textOf(text: unknown, words: Words): string {
  if (text === PENDING) return words.loading;
  return text === FAILED ? words.error : String(text ?? '');
}

function stringOf(row: ReadableRow, field: keyof ContextMenuItem): string | undefined {
  return valueOf(row, field)?.toString();
}

function readContent(row: ReadableRow): Pick<RowState, 'content' | 'inputs'> | typeof FAILED {
  const { item, context, faults } = row;
  if (row.hasFailedDrawing) return FAILED;
  // In a template, every item has content.
  const content = isSection(item) && item.text ? undefined : item.content;
  if (!content || content instanceof TemplateRef) return { content };
  const inputs: Record<string, unknown> = {};
  for (const [name, given] of Object.entries(content.inputs ?? {}))
    inputs[name] = faults.guard(`input ${name}`, () => evaluate(given, context, item));
  return Object.values(inputs).includes(FAILED) ? FAILED : { content: content.component, inputs };
}

function checkChildOptions({ item, faults }: ReadableRow): void | typeof FAILED {
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    return faults.guard('childOptions', () => validateChildOptions('childOptions', item.childOptions));
}

function shortcutOf(row: ReadableRow, keys: string): string | undefined {
  const { words, settings } = row.source.list;
  const signs = settings.features.shortcutText?.(keys) ?? keys;
  const shortcut = row.faults.guard('shortcut', () => (words.shortcut ? words.shortcut(signs) : signs));
  return shortcut === FAILED ? undefined : shortcut;
}

/** An attribute that is refused is left out, and the item still works. */
function readAttributes(row: ReadableRow): RowState['attributes'] {
  const attributes = valueOf(row, 'attributes');
  if (!attributes) return undefined;
  const isSafe = (name: string): boolean =>
    row.faults.guard(`attribute ${name}`, () => validateAttribute(name)) !== FAILED;
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => isSafe(name)));
}
