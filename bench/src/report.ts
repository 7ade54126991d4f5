import { BARE, KIT, KIT_DATA, PRIMENG, type Contender } from './contenders';
import type { Metric, Samples, Summary } from './samples';

interface Line {
  readonly title: string;
  readonly metric: Metric;
  /** Shown less the page without a menu. */
  readonly added?: boolean;
  /** The ratio to the best peer that must be reached, and the one aimed for. */
  readonly target?: readonly [must: number, aim: number];
  /** Not a candidate for best peer. */
  readonly except?: Contender;
}

const LINES: Line[] = [
  { title: 'Gzipped JS and CSS added, kB', metric: 'size', added: true, target: [0.9, 0.75] },
  { title: 'Open 10 items, ms', metric: 'open10', target: [1, 0.8] },
  { title: 'Open 1,000 items, ms', metric: 'open1000', target: [0.4, 0.15] },
  // PrimeNG has no directive for a row: the app writes a listener.
  {
    title: 'Time added to 10,000 rows, ms',
    metric: 'rowsTime',
    added: true,
    target: [0.4, 0.2],
    except: PRIMENG,
  },
  { title: 'Heap added per row, B', metric: 'rowHeap', added: true, target: [0.25, 0.1], except: PRIMENG },
  { title: 'Listeners added with 10,000 rows', metric: 'listeners', added: true },
  { title: 'Open 10 items, all main-thread work, ms', metric: 'open10Total' },
  { title: 'First opening on a page, ms', metric: 'firstOpen' },
  { title: 'Arrow key in 1,000 items, ms', metric: 'arrow' },
  { title: 'Checks of each row per arrow key', metric: 'arrowRowChecks' },
];

/** The run as Markdown tables: every figure, the ratios to the best peer, and the library's own limits. */
export function report(samples: Samples, contenders: Contender[]): string {
  return [figures(samples, contenders), ratios(samples, contenders), limits(samples)]
    .filter(Boolean)
    .join('\n\n');
}

function summarize(samples: Samples, { metric, added }: Line, { name }: Contender): Summary | undefined {
  return samples.summary(metric, name, added ? BARE.name : undefined);
}

function figures(samples: Samples, contenders: Contender[]): string {
  const columns = contenders.filter((contender) => contender !== BARE && contender !== KIT_DATA);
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
    const ours = summarize(samples, line, KIT);
    const [best] = contenders
      .filter((contender) => contender.kind === 'peer' && contender !== line.except)
      .map((peer) => ({ peer, median: summarize(samples, line, peer)?.median ?? NaN }))
      .sort((a, b) => a.median - b.median);
    if (!line.target || !ours || !best) return [];
    const ratio = ours.median / best.median;
    const verdicts = line.target.map((limit) => `${limit}× ${verdict(ratio <= limit)}`);
    return [[line.title.replace(/, \w+$/, ''), best.peer.title, `**${ratio.toFixed(2)}×**`, ...verdicts]];
  });
  return table(['Against the best peer', 'Peer', 'Ratio', 'Must reach', 'Aim'], rows);
}

function limits(samples: Samples): string {
  const median = (metric: Metric, app: Contender, baseline?: Contender): number =>
    samples.summary(metric, app.name, baseline?.name)?.median ?? NaN;
  const worst = (metric: Metric, app: Contender): number => Math.max(...samples.list(metric, app.name));
  const row = (title: string, value: number, unit: string, limit: number, detail = ''): string[][] =>
    Number.isFinite(value)
      ? [[title, `**${round(value)}${unit}** ${detail}`, `${limit}${unit} ${verdict(value <= limit)}`]]
      : [];
  const ratioRow = (title: string, over: number, under: number, unit: string, limit: number): string[][] =>
    row(title, over / under, '×', limit, `(${round(over)} to ${round(under)} ${unit})`);

  const delegated = samples.summary('rowsTime', KIT_DATA.name, BARE.name);
  return table(
    ['This library alone', 'Measured', 'At most'],
    [
      ...row('Listeners added with 10,000 rows', median('listeners', KIT, BARE), '', 10),
      ...row('`selector`: heap added per row', median('rowHeap', KIT_DATA, BARE), ' B', 1),
      ...row(
        "`selector`: time added to 10,000 rows, of the page's own",
        (100 * (delegated?.median ?? NaN)) / median('rowsTime', BARE),
        '%',
        10,
        `(${spread(delegated)} ms of ${round(median('rowsTime', BARE))})`,
      ),
      ...ratioRow(
        'Data menu: opening 10,000 items against 100',
        median('dataOpen10k', KIT_DATA),
        median('dataOpen100', KIT_DATA),
        'ms',
        2,
      ),
      ...row('Data menu: longest later task, in any round', worst('longestTask', KIT_DATA), ' ms', 50),
      ...ratioRow(
        '100,000 rows against 10,000: script time',
        median('script100k', KIT),
        median('script10k', KIT),
        'ms',
        12,
      ),
      ...ratioRow(
        '100,000 rows against 10,000: heap added',
        median('heap100k', KIT, BARE),
        median('heap10k', KIT, BARE),
        'MB',
        12,
      ),
      ...ratioRow(
        '1,000 items: an arrow key against opening',
        median('arrow', KIT),
        median('open1000', KIT),
        'ms',
        0.25,
      ),
      ...row('1,000 items: checks of each row, for any arrow key', worst('arrowRowChecks', KIT), '', 0),
    ],
  );
}

function verdict(isMet: boolean): string {
  return isMet ? 'met' : '**missed**';
}

function round(value: number): string {
  const size = Math.abs(value);
  return value.toLocaleString('en', { maximumFractionDigits: size >= 100 ? 0 : size >= 1 ? 1 : 2 });
}

function spread(summary?: Summary): string {
  if (!summary) return '';
  const halfRange = round((summary.high - summary.low) / 2);
  return round(summary.median) + (halfRange === '0' ? '' : ` ±${halfRange}`);
}

function table(head: string[], rows: string[][]): string {
  if (!rows.length) return '';
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
