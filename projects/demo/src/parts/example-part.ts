import { Component, ElementRef, inject, signal, viewChild, ViewContainerRef } from '@angular/core';
import { loadExample } from '../examples/load-example';
import { LOG } from '../examples/log';
import { Appearance } from './appearance';

/** Enough for the events of one opening. */
const LOG_LINES = 16;

/** Runs the example that its element names, above what that logs. */
@Component({
  selector: 'demo-example-part',
  providers: [{ provide: LOG, useFactory: () => inject(ExamplePart).log }],
  template: `
    <div class="stage" [dir]="appearance.direction()">
      <ng-container #place />
      @if (hasFailed()) {
        <p>This example could not load. Reload the page to try again.</p>
      }
    </div>
    <div role="log">
      @for (line of lines(); track line) {
        <div>{{ line.text }}</div>
      }
    </div>
  `,
})
export class ExamplePart {
  private readonly place = viewChild.required('place', { read: ViewContainerRef });
  protected readonly appearance = inject(Appearance);
  protected readonly lines = signal<{ text: string }[]>([]);
  protected readonly hasFailed = signal(false);

  readonly log = (text: string): void => this.lines.update((lines) => [...lines, { text }].slice(-LOG_LINES));

  constructor() {
    loadExample(inject(ElementRef).nativeElement.dataset.file).then(
      (example) => this.place().createComponent(example),
      () => this.hasFailed.set(true),
    );
  }
}
