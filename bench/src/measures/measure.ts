import type { Contender } from '../contenders';
import type { Metric } from '../samples';
import type { Tab } from '../tab';

/** One contender's turn in one round. */
export interface Turn {
  readonly contender: Contender;
  /** Runs a scenario on a fresh page whose menu has this many items. */
  visit(items: number, scenario: (tab: Tab) => Promise<void>): Promise<void>;
  record(metric: Metric, value: number): void;
}

export interface Measure {
  readonly name: string;
  readonly rounds: number;
  appliesTo(contender: Contender): boolean;
  /** The builds that it needs of a contender, of which it visits the first. Default: the contender itself. */
  appsOf?(contender: Contender): Contender[];
  take(turn: Turn): Promise<void>;
}

export function appsFor(measure: Measure, contender: Contender): Contender[] {
  return measure.appsOf?.(contender) ?? [contender];
}
