import { computed, signal } from '@angular/core';
import type { ThemeVariable } from '../pages/content';
import { setQuery } from '../parts/place';
import { recall, remember } from '../parts/storage';
import { cssValueOf } from './css-value';

export type Scheme = 'light' | 'dark';

const SCHEMES: Scheme[] = ['light', 'dark'];
const STORED = 'context-menu-site-variables';

/** The reader's changes to the variables. The address holds them for a link, and storage for a later visit. */
export class Theme {
  /** By a variable's name, which for a colour ends in its scheme. */
  private readonly changes = signal(new URLSearchParams());
  /** What the last reset took away. */
  private readonly beforeReset = signal<URLSearchParams | undefined>(undefined);

  readonly canUndoReset = computed(() => !!this.beforeReset());

  /** The variables that differ from the defaults, by their full names. */
  readonly styles = computed(() =>
    Object.fromEntries(
      this.variables.flatMap((variable) => {
        const value = this.cssOf(variable);
        return value ? [[`--context-menu-${variable.name}`, value]] : [];
      }),
    ),
  );

  readonly css = computed(() => {
    const lines = Object.entries(this.styles()).map(([name, value]) => `  ${name}: ${value};`);
    return `:root {\n${lines.join('\n') || '  /* Change a variable, and it shows here. */'}\n}`;
  });

  constructor(private readonly variables: ThemeVariable[]) {
    // A link's theme is shown, and replaces the stored one only once the reader changes it.
    const linked = this.parse(location.search);
    this.changes.set(linked.size ? linked : this.parse(recall('localStorage', STORED) ?? ''));
    this.showInAddress();
  }

  text(variable: ThemeVariable): string {
    return this.changes().get(variable.name) ?? '';
  }

  color(variable: ThemeVariable, scheme: Scheme): string {
    const chosen = this.changes().get(keyOf(variable, scheme));
    return chosen && /^#[\da-f]{6}$/i.test(chosen) ? chosen : this.defaultColor(variable, scheme);
  }

  isInvalid(variable: ThemeVariable): boolean {
    return !!this.text(variable).trim() && !this.cssOf(variable);
  }

  setText(variable: ThemeVariable, text: string): void {
    this.set(variable.name, text);
    this.showInAddress();
  }

  /** A drag in a picker gives more colours than a browser allows addresses, so the address waits for its end. */
  setColor(variable: ThemeVariable, scheme: Scheme, color: string): void {
    this.set(keyOf(variable, scheme), color);
  }

  showInAddress(): void {
    setQuery(this.changes());
  }

  reset(): void {
    if (!this.changes().size) return;
    this.beforeReset.set(this.changes());
    this.store(new URLSearchParams());
    this.showInAddress();
  }

  /** What was changed since the reset stays. */
  undoReset(): void {
    const changes = new URLSearchParams(this.beforeReset());
    for (const [key, value] of this.changes()) changes.set(key, value);
    this.beforeReset.set(undefined);
    this.store(changes);
    this.showInAddress();
  }

  private set(key: string, value: string): void {
    const changes = new URLSearchParams(this.changes());
    if (value) changes.set(key, value);
    else changes.delete(key);
    this.store(changes);
  }

  private store(changes: URLSearchParams): void {
    this.changes.set(changes);
    remember('localStorage', STORED, `${changes}`);
  }

  private parse(query: string): URLSearchParams {
    const isVariable = (key: string): boolean =>
      this.variables.some(({ name }) => name === key.split('.')[0]);
    return new URLSearchParams([...new URLSearchParams(query)].filter(([key]) => isVariable(key)));
  }

  private defaultColor({ follows, colors }: ThemeVariable, scheme: Scheme): string {
    const followed = this.variables.find(({ name }) => name === follows);
    return followed ? this.color(followed, scheme) : colors![scheme];
  }

  private cssOf(variable: ThemeVariable): string | undefined {
    if (!variable.colors) return cssValueOf(this.text(variable), variable.property);
    if (SCHEMES.every((scheme) => this.color(variable, scheme) === this.defaultColor(variable, scheme)))
      return undefined;
    const [light, dark] = SCHEMES.map((scheme) => this.color(variable, scheme));
    return light === dark ? light : `light-dark(${light}, ${dark})`;
  }
}

function keyOf({ name }: ThemeVariable, scheme: Scheme): string {
  return `${name}.${scheme}`;
}
