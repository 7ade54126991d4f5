import {
  BARE,
  type Contender,
  isDataApp,
  KIT,
  KIT_DATA,
  KIT_LAZY,
  KIT_SEARCH,
  KIT_SELECTION,
  PRIMENG,
} from './contenders';
import type { Metric, Samples, Summary } from './samples';

interface Line {
  readonly title: string;
  readonly metric: Metric;
  /** Shown less the page without a menu. */
  readonly added?: boolean;
  /** Has a ratio to the best peer. */
  readonly isCompared?: boolean;
  /** Not a candidate for best peer. */
  readonly except?: Contender;
}

const LINES: Line[] = [
  { title: 'Bare app: first load, kB', metric: 'firstLoad', added: true, isCompared: true },
  { title: 'Bare app: total, kB', metric: 'size', added: true, isCompared: true },
  { title: 'Material app: first load, kB', metric: 'firstLoadInMaterial', added: true, isCompared: true },
  { title: 'Material app: total, kB', metric: 'sizeInMaterial', added: true, isCompared: true },
  { title: 'Open 10 items, ms', metric: 'open10', isCompared: true },
  { title: 'Open 1,000 items, ms', metric: 'open1000', isCompared: true },
  // PrimeNG has no directive for a row: the app writes a listener.
  {
    title: 'Time added to 10,000 rows, ms',
    metric: 'rowsTime',
    added: true,
    isCompared: true,
    except: PRIMENG,
  },
  { title: 'Heap added per row, B', metric: 'rowHeap', added: true, isCompared: true, except: PRIMENG },
  { title: 'Listeners added with 10,000 rows', metric: 'listeners', added: true },
  { title: 'Open 10 items, all main-thread work, ms', metric: 'open10Total' },
  { title: 'First opening on a page, ms', metric: 'firstOpen', isCompared: true },
  { title: 'Idle work before it, ms', metric: 'idleWork' },
  { title: 'Longest piece of that work, ms', metric: 'idlePiece' },
  { title: 'First opening with no idle time, ms', metric: 'coldOpen' },
  { title: 'Arrow key in 1,000 items, ms', metric: 'arrow' },
  { title: 'Checks of each row per arrow key', metric: 'arrowRowChecks' },
];

/** The run as Markdown tables: every figure, the ratios to the best peer, and how the library scales. */
export function report(samples: Samples, contenders: Contender[]): string {
  return [figures(samples, contenders), ratios(samples, contenders), alone(samples)]
    .filter(Boolean)
    .join('\n\n');
}

function summarize(samples: Samples, { metric, added }: Line, { name }: Contender): Summary | undefined {
  return samples.summary(metric, name, added ? BARE.name : undefined);
}

function figures(samples: Samples, contenders: Contender[]): string {
  const columns = contenders.filter((contender) => contender !== BARE && !isDataApp(contender));
  const rows = LINES.map((line) => [
    line.title,
    ...columns.map((column) => spread(summarize(samples, line, column))),
  ]);
  return table(
    ['Measure', ...columns.map(({ title }) => title)],
    rows.filter(([, ...cells]) => cells.some(Boolean)),
  );
}

function ratios(samples: Samples, contenders: Contender[]): string {
  const rows = LINES.flatMap((line) => {
    const [best] = contenders
      .filter((contender) => contender.kind === 'peer' && contender !== line.except)
      .map((peer) => ({ peer, median: summarize(samples, line, peer)?.median ?? NaN }))
      .sort((a, b) => a.median - b.median);
    const ours = [KIT, KIT_LAZY].map((kit) => summarize(samples, line, kit));
    if (!line.isCompared || !ours.some(Boolean) || !best) return [];
    const cells = ours.map((summary) => (summary ? `${(summary.median / best.median).toFixed(2)}×` : ''));
    return [[line.title.replace(/, \w+$/, ''), best.peer.title, ...cells]];
  });
  return table(['Against the best peer', 'Peer', KIT.title, KIT_LAZY.title], rows);
}

function alone(samples: Samples): string {
  const median = (metric: Metric, app: Contender, baseline?: Contender): number =>
    samples.summary(metric, app.name, baseline?.name)?.median ?? NaN;
  const worst = (metric: Metric, app: Contender): number => Math.max(...samples.list(metric, app.name));
  const row = (title: string, value: number, unit: string, detail = ''): string[][] =>
    Number.isFinite(value) ? [[title, `${round(value)}${unit} ${detail}`]] : [];
  const ratioRow = (title: string, over: number, under: number, unit: string): string[][] =>
    row(title, over / under, '×', `(${round(over)} to ${round(under)} ${unit})`);

  const added = (title: string, metric: Metric): string[][] => {
    const summary = samples.summary(metric, KIT_DATA.name, BARE.name);
    return summary ? [[title, spread(summary)]] : [];
  };

  return table(
    ['This library alone', 'Measured'],
    [
      ...added('`selector`: heap added per row, B', 'rowHeap'),
      ...added('`selector`: time added to 10,000 rows, ms', 'rowsTime'),
      ...ratioRow(
        'Data menu: opening 10,000 items against 100',
        median('dataOpen10k', KIT_DATA),
        median('dataOpen100', KIT_DATA),
        'ms',
      ),
      ...row('Data menu: longest later task, in any round', worst('longestTask', KIT_DATA), ' ms'),
      ...ratioRow(
        '100,000 rows against 10,000: script time',
        median('script100k', KIT),
        median('script10k', KIT),
        'ms',
      ),
      ...ratioRow(
        '100,000 rows against 10,000: heap added',
        median('heap100k', KIT, BARE),
        median('heap10k', KIT, BARE),
        'MB',
      ),
      ...ratioRow(
        '1,000 items: an arrow key against opening',
        median('arrow', KIT),
        median('open1000', KIT),
        'ms',
      ),
      ...ratioRow(
        'Selection: opening on 10,000 records against one',
        median('selected10k', KIT_SELECTION),
        median('selected1', KIT_SELECTION),
        'ms',
      ),
      ...ratioRow(
        'Selection: opening on 100,000 records against 10,000',
        median('selected100k', KIT_SELECTION),
        median('selected10k', KIT_SELECTION),
        'ms',
      ),
      ...ratioRow(
        "Selection: a whole row's heap against one with other options",
        median('rowHeapSelecting', KIT_SELECTION),
        median('rowHeapOtherwise', KIT_SELECTION),
        'B',
      ),
      ...ratioRow(
        'Search: a keystroke in 10,000 items against 1,000',
        median('search10k', KIT_SEARCH),
        median('search1k', KIT_SEARCH),
        'ms',
      ),
      ...ratioRow(
        'Search: that keystroke against opening 1,000 items',
        median('search10k', KIT_SEARCH),
        median('open1000', KIT),
        'ms',
      ),
    ],
  );
}

function round(value: number): string {
  const size = Math.abs(value);
  return value.toLocaleString('en', { maximumFractionDigits: size >= 100 ? 0 : size >= 1 ? 1 : 2 });
}

function spread(summary?: Summary): string {
  if (!summary) return '';
  const halfRange = round((summary.high - summary.low) / 2);
  // A menu cannot save the page anything.
  if (summary.median < 0) return 'None measurable';
  return round(summary.median) + (halfRange === '0' ? '' : ` ±${halfRange}`);
}

function table(head: string[], rows: string[][]): string {
  if (!rows.length) return '';
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
