import { dataMenu } from './data-menu';
import type { Measure } from './measure';
import { openCold, openLong, openShort } from './open';
import { growth, rows } from './rows';
import { search } from './search';
import { selection } from './selection';
import { size } from './size';

export type { Measure };

export const MEASURES: Measure[] = [
  size,
  openShort,
  openCold,
  openLong,
  rows,
  growth,
  dataMenu,
  search,
  selection,
];
