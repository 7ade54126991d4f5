import { computed, signal } from '@angular/core';
import type { ThemeVariable } from '../pages/content';

export type Scheme = 'light' | 'dark';

/** The reader's changes to the variables. They are in the address, so a reload or a link keeps them. */
export class Theme {
  /** By a variable's name, which for a colour ends in its scheme. */
  private readonly changes = signal(new URLSearchParams(location.search));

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

  constructor(private readonly variables: ThemeVariable[]) {}

  get(variable: ThemeVariable, scheme?: Scheme): string {
    return this.changes().get(keyOf(variable, scheme)) ?? (scheme && variable.colors?.[scheme]) ?? '';
  }

  set(variable: ThemeVariable, value: string, scheme?: Scheme): void {
    const changes = new URLSearchParams(this.changes());
    if (value) changes.set(keyOf(variable, scheme), value);
    else changes.delete(keyOf(variable, scheme));
    this.changes.set(changes);
  }

  /** Whether the text would spill out of its declaration, or leave a bracket or a quote open. */
  isInvalid(variable: ThemeVariable): boolean {
    const rule = new CSSStyleSheet();
    rule.replaceSync(`a { --value: ${this.get(variable)}; --end: 1 }`);
    const { style } = rule.cssRules[0] as CSSStyleRule;
    return style.length !== 2 || style[1] !== '--end';
  }

  save(): void {
    history.replaceState(history.state, '', `?${this.changes()}`);
  }

  reset(): void {
    this.changes.set(new URLSearchParams());
    this.save();
  }

  private cssOf(variable: ThemeVariable): string {
    const { colors } = variable;
    if (!colors) return this.isInvalid(variable) ? '' : this.get(variable).trim();
    const [light, dark] = (['light', 'dark'] as const).map((scheme) =>
      CSS.supports('color', this.get(variable, scheme)) ? this.get(variable, scheme) : colors[scheme],
    );
    if (light === colors.light && dark === colors.dark) return '';
    return light === dark ? light : `light-dark(${light}, ${dark})`;
  }
}

function keyOf({ name }: ThemeVariable, scheme?: Scheme): string {
  return scheme ? `${name}.${scheme}` : name;
}
