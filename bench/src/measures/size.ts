import { gzippedSize } from '../../../scripts/size/weigh';
import { KIT_DATA } from '../contenders';
import type { Measure } from './measure';

export const size: Measure = {
  name: 'size',
  rounds: 1,
  appliesTo: (contender) => contender !== KIT_DATA,
  take: async ({ contender, record }) => record('size', gzippedSize(contender.name) / 1000),
};
