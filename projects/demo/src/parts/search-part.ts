import { afterNextRender, Component, computed, type ElementRef, signal, viewChild } from '@angular/core';
import MiniSearch from 'minisearch';
import type { Section } from '../pages/content';

const MOST_RESULTS = 30;
const EXCERPT_LENGTH = 170;

/** Searches the manual, the examples and the reference as one types. */
@Component({
  selector: 'demo-search-part',
  template: `
    <form role="search" (submit)="$event.preventDefault()">
      <input
        #field
        type="search"
        aria-label="Search the site"
        placeholder="An option, a name or a task"
        [value]="query()"
        (input)="query.set(field.value)"
      />
    </form>
    <p class="muted" role="status">{{ status() }}</p>
    <ol class="results">
      @for (result of results(); track result.href) {
        <li>
          <a [href]="result.href">{{ result.title }}</a> <small>{{ result.page }}</small>
          <p>{{ result.text }}</p>
        </li>
      }
    </ol>
  `,
})
export class SearchPart {
  private readonly field = viewChild.required<ElementRef<HTMLElement>>('field');
  private readonly index = signal<MiniSearch<Section> | 'loading' | 'failed'>('loading');
  protected readonly query = signal(new URLSearchParams(location.search).get('q') ?? '');

  protected readonly results = computed(() => {
    const index = this.index();
    if (typeof index === 'string') return [];
    return index
      .search(this.query())
      .slice(0, MOST_RESULTS)
      .map(({ id, title, page, text, terms }): Section => ({
        href: id,
        title,
        page,
        text: excerpt(text, terms),
      }));
  });

  protected readonly status = computed(() => {
    const { length } = this.results();
    if (this.index() === 'failed') return 'The index could not load. Reload the page to try again.';
    if (this.index() === 'loading') return 'Loading…';
    if (!this.query().trim()) return '';
    if (length === MOST_RESULTS) return `The best ${length} results`;
    return length === 1 ? '1 result' : `${length || 'No'} results`;
  });

  constructor() {
    afterNextRender(() => this.field().nativeElement.focus({ preventScroll: true }));
    loadIndex().then(this.index.set, () => this.index.set('failed'));
    // Safari allows few changes of the address, so it gets the query only when that is about to be needed.
    for (const type of ['change', 'focusout', 'beforeunload'])
      addEventListener(type, () =>
        history.replaceState(history.state, '', `?q=${encodeURIComponent(this.query())}`),
      );
  }
}

async function loadIndex(): Promise<MiniSearch<Section>> {
  const fields = ['title', 'page', 'text'];
  const index = new MiniSearch<Section>({
    idField: 'href',
    fields,
    storeFields: fields,
    // `withSearch` is found by "search" too.
    processTerm: (term) =>
      [...new Set([term, ...term.split(/(?<=[a-z])(?=[A-Z])/)])].map((part) => stem(part)),
    searchOptions: {
      processTerm: stem,
      prefix: true,
      fuzzy: 0.15,
      combineWith: 'AND',
      boost: { title: 4 },
      // A page that explains comes before the many members of the same name.
      boostDocument: (href: string) => (href.startsWith('api') ? 0.5 : 1),
    },
  });
  index.addAll(await (await fetch('search.json')).json());
  return index;
}

/** A plural finds its singular, and the other way round. */
function stem(word: string): string {
  return word.toLowerCase().replace(/(?<=..[^s])s$/, '');
}

/** The text around the first match. */
function excerpt(text: string, [term]: string[]): string {
  const start = text.lastIndexOf(' ', text.toLowerCase().indexOf(term) - 40) + 1;
  const end = text.indexOf(' ', start + EXCERPT_LENGTH);
  return (start ? '…' : '') + (end < 0 ? text.slice(start) : `${text.slice(start, end)}…`);
}
