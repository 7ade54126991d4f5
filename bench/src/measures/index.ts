import { busy } from './busy';
import { buttons } from './buttons';
import { dataMenu } from './data-menu';
import type { Measure } from './measure';
import { openCold, openLong, openShort } from './open';
import { growth, rows } from './rows';
import { search } from './search';
import { selection } from './selection';
import { size } from './size';
import { ways } from './ways';

export { appsFor, type Measure } from './measure';

export const MEASURES: Measure[] = [
  size,
  openShort,
  openCold,
  openLong,
  busy,
  rows,
  buttons,
  growth,
  dataMenu,
  search,
  selection,
  ways,
];
