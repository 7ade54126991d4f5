import { afterNextRender, DOCUMENT, inject, Injectable, signal } from '@angular/core';
import { recall, remember } from './storage';

/** `index.html` reads the first too. */
const THEME = 'context-menu-site-theme';
const DIRECTION = 'context-menu-site-direction';

/** The header's two switches, kept between pages. No menu is told of them: each takes both from its trigger. */
@Injectable({ providedIn: 'root' })
export class Appearance {
  private readonly root = inject(DOCUMENT).documentElement;

  readonly isDark = signal(false);
  readonly direction = signal<'ltr' | 'rtl'>('ltr');

  constructor() {
    afterNextRender(() => {
      this.restore();
      // Back may show a page as it was left.
      addEventListener('pageshow', ({ persisted }) => persisted && this.restore());
      matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.restore());
    });
  }

  toggleTheme(): void {
    this.isDark.update((isDark) => !isDark);
    this.root.style.colorScheme = this.isDark() ? 'dark' : 'light';
    remember('localStorage', THEME, this.root.style.colorScheme);
  }

  toggleDirection(): void {
    this.direction.update((direction) => (direction === 'rtl' ? 'ltr' : 'rtl'));
    remember('localStorage', DIRECTION, this.direction());
  }

  private restore(): void {
    const theme = recall('localStorage', THEME) ?? this.root.style.colorScheme;
    this.root.style.colorScheme = theme;
    this.isDark.set(theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches);
    this.direction.set(recall('localStorage', DIRECTION) === 'rtl' ? 'rtl' : 'ltr');
  }
}
