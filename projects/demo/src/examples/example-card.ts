import { NgComponentOutlet } from '@angular/common';
import { Component, inject, input, signal } from '@angular/core';
import { Appearance } from '../appearance';
import type { Example } from './catalogue';
import { LOG } from './log';
import { SourceView } from './source-view';

const LOG_LINES = 4;

/** One example, running beside its source. */
@Component({
  selector: 'demo-example-card',
  imports: [NgComponentOutlet, SourceView],
  providers: [{ provide: LOG, useFactory: () => inject(ExampleCard).log }],
  template: `
    <div class="live">
      <h3>{{ example().title }}</h3>
      <p>
        @for (part of example().note.split('\`'); track $index) {
          @if ($odd) {
            <code>{{ part }}</code>
          } @else {
            <span>{{ part }}</span>
          }
        }
      </p>
      <div class="stage" [dir]="appearance.direction()">
        <ng-container *ngComponentOutlet="example().component" />
      </div>
      <div role="log">
        @for (line of lines(); track line) {
          <div>{{ line.text }}</div>
        }
      </div>
    </div>
    <demo-source-view [name]="example().file + '.ts'" [code]="source()" />
  `,
  styles: `
    :host {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      overflow: clip;
    }

    .live {
      padding: 1rem 1.25rem;
      border-bottom: 1px solid var(--line);
    }

    h3 {
      font-size: 1rem;
    }

    p {
      margin-block: 0.15rem 1rem;
      color: var(--muted);
      font-size: 0.875rem;
    }

    [role='log'] {
      margin-top: 0.75rem;
      color: var(--muted);
      font: 0.78rem / 1.6 var(--mono);
    }

    @media (width >= 56rem) {
      :host {
        grid-template-columns: 20rem minmax(0, 1fr);
      }

      .live {
        border-right: 1px solid var(--line);
        border-bottom: 0;
      }
    }
  `,
})
export class ExampleCard {
  readonly example = input.required<Example>();
  readonly source = input.required<string>();
  protected readonly appearance = inject(Appearance);
  protected readonly lines = signal<{ text: string }[]>([]);

  readonly log = (text: string): void =>
    this.lines.update((lines) => [...lines, { text }].slice(-LOG_LINES));
}
