import { DOCUMENT, effect, inject, Injectable, signal } from '@angular/core';

/** The header's two switches. No menu is told of them: each takes both from its trigger. */
@Injectable({ providedIn: 'root' })
export class Appearance {
  readonly isDark = signal(matchMedia('(prefers-color-scheme: dark)').matches);
  readonly direction = signal<'ltr' | 'rtl'>('ltr');

  constructor() {
    const { style } = inject(DOCUMENT).documentElement;
    effect(() => (style.colorScheme = this.isDark() ? 'dark' : 'light'));
  }
}
