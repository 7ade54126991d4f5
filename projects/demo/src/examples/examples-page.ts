import { afterRenderEffect, Component, resource } from '@angular/core';
import { CATALOGUE } from './catalogue';
import { ExampleCard } from './example-card';

@Component({
  selector: 'demo-examples-page',
  imports: [ExampleCard],
  templateUrl: './examples-page.html',
  styleUrl: './examples-page.css',
})
export class ExamplesPage {
  protected readonly catalogue = CATALOGUE;

  /** All at once, so that the page does not shift as they arrive. */
  protected readonly sources = resource({
    loader: async () => {
      const files = CATALOGUE.flatMap(({ examples }) =>
        examples.map(({ file }) => file),
      );
      return Object.fromEntries(
        await Promise.all(files.map(async (file) => [file, await fetchSource(file)])),
      );
    },
  });

  constructor() {
    // The example that the address names was not there yet when the browser looked for it.
    afterRenderEffect(() => {
      if (this.sources.hasValue())
        document.getElementById(location.hash.slice(1))?.scrollIntoView();
    });
  }
}

async function fetchSource(file: string): Promise<string> {
  const response = await fetch(`source/${file}.ts`).catch(() => undefined);
  return response?.ok ? response.text() : `// Could not load source/${file}.ts`;
}
