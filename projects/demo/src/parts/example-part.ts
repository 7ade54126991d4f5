import {
  Component,
  ElementRef,
  inject,
  inputBinding,
  reflectComponentType,
  signal,
  type Type,
  viewChild,
  ViewContainerRef,
  ViewEncapsulation,
} from '@angular/core';
import { loadExample } from '../examples/load-example';
import { Appearance } from './appearance';

/** Enough for the events of one opening. */
const LOG_LINES = 16;

/** Runs the example that its element names, above what that logs. */
@Component({
  selector: 'demo-example-part',
  styleUrl: './material-theme.scss',
  encapsulation: ViewEncapsulation.None,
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

  constructor() {
    loadExample(inject(ElementRef).nativeElement.dataset.file).then(
      (example) => this.run(example),
      () => this.hasFailed.set(true),
    );
  }

  /** An example imports nothing from the site, so that it can be copied. It gets what it needs from outside. */
  private run(example: Type<object>): void {
    const followsTheme = reflectComponentType(example)!.inputs.some(({ propName }) => propName === 'isDark');
    const bindings = followsTheme ? [inputBinding('isDark', this.appearance.isDark)] : [];
    const { instance } = this.place().createComponent(example, { bindings });
    // In a copy, this member is `console.log`.
    if ('log' in instance) instance.log = (text: string) => this.addLine(text);
  }

  private addLine(text: string): void {
    this.lines.update((lines) => [...lines, { text }].slice(-LOG_LINES));
  }
}
