import { parseArgs } from 'node:util';
import { BARE, CONTENDERS, type Contender } from './contenders';
import { MEASURES, type Measure } from './measures';

export interface Options {
  readonly contenders: Contender[];
  readonly measures: Measure[];
  /** Which apps to build again. One that was never built is built in any case. */
  readonly build: string;
  /** Builds, and measures nothing. */
  readonly buildOnly: boolean;
  readonly rounds?: number;
  readonly write: boolean;
}

const BUILDS = ['all', 'library', 'none'];

export function readOptions(): Options {
  const { values } = parseArgs({
    options: {
      only: { type: 'string' },
      measure: { type: 'string' },
      build: { type: 'string', default: 'all' },
      'build-only': { type: 'boolean', default: false },
      rounds: { type: 'string' },
      write: { type: 'boolean', default: false },
    },
  });
  const { only, measure, build, write } = values;
  const rounds = values.rounds === undefined ? undefined : Number(values.rounds);
  if (!BUILDS.includes(build)) throw new Error(`--build takes ${BUILDS.join(', ')}, and got "${build}".`);
  if (rounds !== undefined && !(Number.isInteger(rounds) && rounds > 0)) {
    throw new Error(`--rounds takes a whole number above 0, and got "${values.rounds}".`);
  }
  if (write && only) throw new Error('--write records every app of a measure: leave out --only.');
  return {
    // What a menu adds is measured against the page without one.
    contenders: pick('--only', CONTENDERS, only && `${only},${BARE.name}`),
    measures: pick('--measure', MEASURES, measure),
    build,
    buildOnly: values['build-only'],
    rounds,
    write,
  };
}

function pick<T extends { name: string }>(flag: string, all: T[], list?: string): T[] {
  const known = all.map(({ name }) => name);
  const names = list?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`${flag} takes ${known.join(', ')}, and got "${unknown}".`);
  return all.filter(({ name }) => names.includes(name));
}
