/** The median of some samples, and the range of their middle half. */
export interface Summary {
  readonly median: number;
  readonly low: number;
  readonly high: number;
}

export function quantile(values: number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

export type Metric =
  | 'firstLoad'
  | 'size'
  | 'firstLoadInMaterial'
  | 'sizeInMaterial'
  | 'firstOpen'
  | 'coldOpen'
  | 'idleWork'
  | 'idlePiece'
  | 'open10'
  | 'open10Total'
  | 'open1000'
  | 'busyOpen'
  | 'busyUse'
  | 'busyOpenChecks'
  | 'busyUseChecks'
  | 'arrow'
  | 'arrowRowChecks'
  | 'rowsTime'
  | 'rowHeap'
  | 'listeners'
  | 'buttonsTime'
  | 'buttonHeap'
  | 'buttonListeners'
  | 'script10k'
  | 'script100k'
  | 'heap10k'
  | 'heap100k'
  | 'dataOpen100'
  | 'dataOpen10k'
  | 'longestTask'
  | 'selected1'
  | 'selected10k'
  | 'selected100k'
  | 'rowHeapSelecting'
  | 'rowHeapOtherwise'
  | 'search1k'
  | 'search10k'
  // A way in, at a size.
  | `${string} at ${number}`;

/** Every figure taken in a run, by metric and app, in the order of the rounds. */
export class Samples {
  private readonly lists = new Map<string, number[]>();

  add(metric: Metric, app: string, value: number): void {
    this.lists.set(`${metric} ${app}`, [...this.list(metric, app), value]);
  }

  list(metric: Metric, app: string): number[] {
    return this.lists.get(`${metric} ${app}`) ?? [];
  }

  /** With a baseline, each sample is taken less the baseline app's of the same round. */
  summary(metric: Metric, app: string, baseline?: string): Summary | undefined {
    const values = this.list(metric, app).map(
      (value, round) => value - (baseline ? this.list(metric, baseline)[round] : 0),
    );
    if (!values.length) return undefined;
    return { median: quantile(values, 0.5), low: quantile(values, 0.25), high: quantile(values, 0.75) };
  }
}
