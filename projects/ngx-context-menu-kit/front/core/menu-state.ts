import { Injectable, signal } from '@angular/core';
import type { ActiveMenu } from './engine';

/** Which menu is open. An app has at most one. */
@Injectable({ providedIn: 'root' })
export class MenuState {
  /** The menu on screen. */
  readonly current = signal<ActiveMenu | null>(null);
  /** The menu on screen or on its way there. */
  active?: ActiveMenu;
}
