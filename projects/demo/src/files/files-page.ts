import { Component, inject } from '@angular/core';
import { Appearance } from '../appearance';
import { FileManager } from './file-manager';

@Component({
  selector: 'demo-files-page',
  imports: [FileManager],
  template: `
    <h1>Files</h1>
    <p class="lead">
      Select files, then right-click, long-press or press <kbd>Shift</kbd>+<kbd>F10</kbd>. The toolbar, the
      shortcuts and <kbd>Ctrl</kbd>+<kbd>K</kbd> run the same items.
    </p>
    <demo-file-manager class="card" [dir]="appearance.direction()" />
    <div class="ways">
      <section>
        <h2>Template</h2>
        <p>
          Every row shares one <code>&lt;context-menu&gt;</code>, and the toolbar is made from it. A plug-in
          adds “Compress”.
        </p>
      </section>
      <section>
        <h2>Service</h2>
        <p>
          The button at the end of a row opens that same menu from code, with <code>show.next()</code>. The
          palette calls <code>open()</code>.
        </p>
      </section>
      <section>
        <h2>Builder</h2>
        <p>
          <code>ContextMenuBuilder</code> makes “Move to”, and the menu of the Folder button and the empty
          space.
        </p>
      </section>
    </div>
  `,
  styles: `
    :host {
      display: block;
      max-width: 52rem;
      margin-inline: auto;
    }

    .ways {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr));
      gap: 1rem 2rem;
      margin-top: 1.5rem;
      font-size: 0.875rem;
    }

    h2 {
      font-size: inherit;
    }

    section p {
      color: var(--muted);
    }
  `,
})
export class FilesPage {
  protected readonly appearance = inject(Appearance);
}
