import {
  BARE,
  type Contender,
  isDataApp,
  KIT,
  KIT_DATA,
  KIT_LAZY,
  KIT_SEARCH,
  KIT_SELECTION,
  KIT_WAYS,
  PRIMENG,
} from './contenders';
import { GROWTH, SIZE, WAYS } from './measures/ways';
import type { Metric, Samples, Summary } from './samples';
import type { Row, Table } from './table';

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
  { title: 'Busy page: open 10 items, ms', metric: 'busyOpen', isCompared: true },
  { title: 'Busy page: one whole use, ms', metric: 'busyUse', isCompared: true },
  { title: 'Busy page: checks of the app to open', metric: 'busyOpenChecks' },
  { title: 'Busy page: checks in one whole use', metric: 'busyUseChecks' },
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
  {
    title: 'Time added to 10,000 rows with a button, ms',
    metric: 'buttonsTime',
    added: true,
    isCompared: true,
    except: PRIMENG,
  },
  {
    title: 'Heap added per row with a button, B',
    metric: 'buttonHeap',
    added: true,
    isCompared: true,
    except: PRIMENG,
  },
  { title: 'Listeners added with 10,000 buttons', metric: 'buttonListeners', added: true },
  { title: 'Open 10 items, all main-thread work, ms', metric: 'open10Total' },
  { title: 'First opening on a page, ms', metric: 'firstOpen', isCompared: true },
  { title: 'Idle work before it, ms', metric: 'idleWork' },
  { title: 'Longest piece of that work, ms', metric: 'idlePiece' },
  { title: 'First opening with no idle time, ms', metric: 'coldOpen' },
  { title: 'Arrow key in 1,000 items, ms', metric: 'arrow' },
  { title: 'Checks of each row per arrow key', metric: 'arrowRowChecks' },
];

/** The run as tables: every figure, the ratios to the best peer, and how the library scales. */
export function report(samples: Samples, contenders: Contender[]): Table[] {
  return [figures(samples, contenders), ratios(samples, contenders), alone(samples), waysIn(samples)];
}

function summarize(samples: Samples, { metric, added }: Line, { name }: Contender): Summary | undefined {
  return samples.summary(metric, name, added ? BARE.name : undefined);
}

function figures(samples: Samples, contenders: Contender[]): Table {
  const columns = contenders.filter((contender) => contender !== BARE && !isDataApp(contender));
  const rows = LINES.map((line) => [
    line.title,
    ...columns.map((column) => spread(summarize(samples, line, column))),
  ]);
  return { head: ['Measure', ...columns.map(({ title }) => title)], rows };
}

function ratios(samples: Samples, contenders: Contender[]): Table {
  const rows = LINES.filter((line) => line.isCompared).map((line) => {
    const title = line.title.replace(/, \w+$/, '');
    const [best] = contenders
      .filter((contender) => contender.kind === 'peer' && contender !== line.except)
      .map((peer) => ({ peer, median: summarize(samples, line, peer)?.median ?? NaN }))
      .filter(({ median }) => Number.isFinite(median))
      .sort((a, b) => a.median - b.median);
    const ours = [KIT, KIT_LAZY].map((kit) => summarize(samples, line, kit));
    if (!best || !ours.some(Boolean)) return [title];
    const cells = ours.map((summary) => (summary ? `${(summary.median / best.median).toFixed(2)}×` : ''));
    return [title, best.peer.title, ...cells];
  });
  return { head: ['Against the best peer', 'Peer', KIT.title, KIT_LAZY.title], rows };
}

function alone(samples: Samples): Table {
  const median = (metric: Metric, app: Contender, baseline?: Contender): number =>
    samples.summary(metric, app.name, baseline?.name)?.median ?? NaN;
  const worst = (metric: Metric, app: Contender): number => Math.max(...samples.list(metric, app.name));
  const row = (title: string, value: number, unit: string, detail = ''): Row =>
    Number.isFinite(value) ? [title, `${round(value)}${unit} ${detail}`] : [title];
  const ratioRow = (title: string, over: number, under: number, unit: string): Row =>
    row(title, over / under, '×', `(${round(over)} to ${round(under)} ${unit})`);
  const added = (title: string, metric: Metric): Row => [
    title,
    spread(samples.summary(metric, KIT_DATA.name, BARE.name)),
  ];

  return {
    head: ['This library alone', 'Measured'],
    rows: [
      added('`selector`: heap added per row, B', 'rowHeap'),
      added('`selector`: time added to 10,000 rows, ms', 'rowsTime'),
      ratioRow(
        'Data menu: opening 10,000 items against 100',
        median('dataOpen10k', KIT_DATA),
        median('dataOpen100', KIT_DATA),
        'ms',
      ),
      row('Data menu: longest later task, in any round', worst('longestTask', KIT_DATA), ' ms'),
      ratioRow(
        '100,000 rows against 10,000: script time',
        median('script100k', KIT),
        median('script10k', KIT),
        'ms',
      ),
      ratioRow(
        '100,000 rows against 10,000: heap added',
        median('heap100k', KIT, BARE),
        median('heap10k', KIT, BARE),
        'MB',
      ),
      ratioRow(
        '1,000 items: an arrow key against opening',
        median('arrow', KIT),
        median('open1000', KIT),
        'ms',
      ),
      ratioRow(
        'Selection: opening on 10,000 records against one',
        median('selected10k', KIT_SELECTION),
        median('selected1', KIT_SELECTION),
        'ms',
      ),
      ratioRow(
        'Selection: opening on 100,000 records against 10,000',
        median('selected100k', KIT_SELECTION),
        median('selected10k', KIT_SELECTION),
        'ms',
      ),
      ratioRow(
        "Selection: a whole row's heap against one with other options",
        median('rowHeapSelecting', KIT_SELECTION),
        median('rowHeapOtherwise', KIT_SELECTION),
        'B',
      ),
      ratioRow(
        'Search: a keystroke in 10,000 items against 1,000',
        median('search10k', KIT_SEARCH),
        median('search1k', KIT_SEARCH),
        'ms',
      ),
    ],
  };
}

function waysIn(samples: Samples): Table {
  const rows = WAYS.map(({ title }) => {
    const small = samples.summary(`${title} at ${SIZE}`, KIT_WAYS.name);
    const large = samples.summary(`${title} at ${SIZE * GROWTH}`, KIT_WAYS.name);
    if (!small || !large) return [title];
    const growth = `${round(large.median / small.median)}×`;
    return [title, round(small.median), round(large.median), growth];
  });
  return { head: ['Way in', `n = ${round(SIZE)}, ms`, `n = ${round(SIZE * GROWTH)}, ms`, 'Growth'], rows };
}

function round(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: decimalsFor(Math.abs(value)) });
}

function decimalsFor(size: number): number {
  if (size >= 100) return 0;
  return size >= 1 ? 1 : 2;
}

function spread(summary?: Summary): string {
  if (!summary) return '';
  const halfRange = round((summary.high - summary.low) / 2);
  // A menu cannot save the page anything.
  if (summary.median < 0) return 'None measurable';
  return round(summary.median) + (halfRange === '0' ? '' : ` ±${halfRange}`);
}
