import { afterNextRender, Component, computed, inject, Injector, signal } from '@angular/core';
import { returnToPlace, setQuery } from '../parts/place';
import { searchField } from '../parts/search-field';
import { SiteIndex } from './site-index';

const MOST_RESULTS = 30;

/** Lists what the header's field finds in the manual, the examples and the reference, as one types. */
@Component({
  selector: 'demo-search-part',
  template: `
    <p class="muted" role="status">{{ status() }}</p>
    <ol class="results">
      @for (result of results(); track result.href) {
        <li>
          <a [href]="result.href">{{ result.title }}</a> <small>{{ result.page }}</small>
          <p>{{ result.excerpt }}</p>
        </li>
      }
    </ol>
  `,
})
export class SearchPart {
  private readonly injector = inject(Injector);
  private readonly index = signal<SiteIndex | 'loading' | 'failed'>('loading');
  private readonly query = signal('');

  protected readonly results = computed(() => {
    const index = this.index();
    return typeof index === 'string' ? [] : index.search(this.query(), MOST_RESULTS);
  });

  protected readonly status = computed(() => {
    const { length } = this.results();
    if (this.index() === 'failed') return 'The index could not load. Reload the page to try again.';
    if (this.index() === 'loading') return 'Loading…';
    if (!this.query().trim()) return 'Type a question, such as “disable an item”, or a name from the API.';
    if (length === MOST_RESULTS) return `The best ${length} results`;
    return length === 1 ? '1 result' : `${length || 'No'} results`;
  });

  constructor() {
    this.followField(searchField());
    this.loadIndex().catch(() => this.index.set('failed'));
  }

  private followField(field: HTMLInputElement): void {
    const ask = (): void => {
      this.query.set(field.value);
      setQuery(new URLSearchParams({ q: field.value }));
    };
    // The reader may have typed before this script came.
    field.value ||= new URLSearchParams(location.search).get('q') ?? '';
    ask();
    field.focus({ preventScroll: true });
    field.form!.addEventListener('submit', (event) => event.preventDefault());
    field.addEventListener('input', () => {
      ask();
      // The best answers to the new question are at the top.
      scrollTo(0, 0);
    });
  }

  private async loadIndex(): Promise<void> {
    const response = await fetch('search.json');
    this.index.set(new SiteIndex(await response.json()));
    afterNextRender(returnToPlace, { injector: this.injector });
  }
}
