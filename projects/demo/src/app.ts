import { Component, computed, inject, signal } from '@angular/core';
import { Appearance } from './appearance';
import { ExamplesPage } from './examples/examples-page';
import { FilesPage } from './files/files-page';

@Component({
  selector: 'demo-app',
  imports: [ExamplesPage, FilesPage],
  templateUrl: './app.html',
  styleUrl: './app.css',
  host: { '(window:hashchange)': 'readAddress()' },
})
export class App {
  protected readonly appearance = inject(Appearance);
  /** The page is in the fragment, so any static host can serve the site from any folder. */
  private readonly fragment = signal(location.hash);
  protected readonly showsExamples = computed(() => this.fragment().startsWith('#examples'));

  protected readAddress(): void {
    this.fragment.set(location.hash);
  }
}
