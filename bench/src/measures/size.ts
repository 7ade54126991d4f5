import { inMaterial } from '../../../scripts/size/build-app';
import { firstLoadSize, gzippedSize } from '../../../scripts/size/weigh';
import { isDataApp } from '../contenders';
import type { Measure } from './measure';

export const size: Measure = {
  name: 'size',
  rounds: 1,
  appliesTo: (contender) => !isDataApp(contender),
  appsOf: (contender) => [contender, inMaterial(contender)],
  async take({ contender, record }) {
    const { name } = inMaterial(contender);
    record('firstLoad', firstLoadSize(contender.name) / 1000);
    record('size', gzippedSize(contender.name) / 1000);
    record('firstLoadInMaterial', firstLoadSize(name) / 1000);
    record('sizeInMaterial', gzippedSize(name) / 1000);
  },
};
