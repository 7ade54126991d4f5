import { ApplicationRef, type EnvironmentProviders, ErrorHandler, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type ContextMenuConfig, ContextMenuService, type ContextMenuSource } from 'ngx-context-menu-kit';

/** An app with nothing in it but the library. `errors` fills with what reaches Angular's `ErrorHandler`. */
export function setUp(...providers: (Provider | EnvironmentProviders)[]) {
  const errors: string[] = [];
  const errorHandler = { handleError: (error: Error) => errors.push(error.message) };
  TestBed.configureTestingModule({
    providers: [{ provide: ErrorHandler, useValue: errorHandler }, providers],
  });
  const service = TestBed.inject(ContextMenuService);
  const open = async (source: ContextMenuSource, config?: ContextMenuConfig) => {
    const ref = service.open(source, config);
    await settle();
    return ref!;
  };
  return { service, errors, open };
}

/** Lets promises answer and the change detection that has been asked for run. It asks for none itself. */
export async function settle() {
  await new Promise((resolve) => setTimeout(resolve));
  await TestBed.inject(ApplicationRef).whenStable();
}

export const levels = () => [...document.querySelectorAll('[role=menu]')];

/** The deepest level's rows: `-` is a separator, `(Cut)` is disabled, `✓ Wrap` is checked. */
export function rows() {
  return [...(levels().at(-1)?.children ?? [])].map((row) => {
    if (row.matches('[role=separator]')) return '-';
    const text = `${row.querySelector('[aria-checked=true]') ? '✓ ' : ''}${row.textContent.trim()}`;
    return row.querySelector('[aria-disabled=true]') ? `(${text})` : text;
  });
}

export const items = (...texts: string[]) => texts.map((text) => ({ text }));

/** The deepest item with this text. */
export function item(text: string) {
  const all = [...document.querySelectorAll<HTMLElement>('[role^=menuitem]')];
  const found = all.findLast((element) => element.textContent.trim() === text);
  if (!found) throw new Error(`No item "${text}" is shown, only: ${rows().join(', ')}`);
  return found;
}

export function pick(text: string) {
  item(text).click();
  return settle();
}

export function rightClick(element: Element) {
  const init = { bubbles: true, cancelable: true, composed: true, button: 2, clientX: 20, clientY: 20 };
  for (const type of ['mousedown', 'contextmenu', 'mouseup'])
    element.dispatchEvent(new MouseEvent(type, init));
}

export function press(key: string) {
  const init = { key, bubbles: true, cancelable: true, composed: true };
  for (const type of ['keydown', 'keyup'])
    document.activeElement!.dispatchEvent(new KeyboardEvent(type, init));
}

export function deferred<T>() {
  let resolve!: (value: T) => void;
  let reject!: (error: Error) => void;
  const promise = new Promise<T>((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

export function fail(): never {
  throw new Error('Broken');
}
