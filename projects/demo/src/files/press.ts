import { DOCUMENT, inject, Injectable } from '@angular/core';

/** Knows whether a mouse button or a finger is down. */
@Injectable({ providedIn: 'root' })
export class Press {
  private waiting?: (() => void)[];

  constructor() {
    const document = inject(DOCUMENT);
    document.addEventListener(
      'pointerdown',
      () => {
        this.waiting ??= [];
      },
      true,
    );
    for (const type of ['pointerup', 'pointercancel', 'contextmenu'])
      document.addEventListener(type, () => this.end(), true);
  }

  /** Runs now, or once the press has had its click or its menu. Windows sends `contextmenu` only on release. */
  whenOver(work: () => void): void {
    if (this.waiting) this.waiting.push(work);
    else work();
  }

  private end(): void {
    for (const work of this.waiting ?? []) setTimeout(work);
    this.waiting = undefined;
  }
}
