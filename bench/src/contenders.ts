import type { App } from '../../scripts/size/build-app';

export interface Contender extends App {
  readonly title: string;
  /** A reference is shown for scale and is never the best peer. */
  readonly kind: 'library' | 'peer' | 'reference';
}

function contender(name: string, title: string, kind: Contender['kind'], styles?: string): Contender {
  return { name, title, kind, main: `bench/apps/${name}.ts`, styles: styles ? [`bench/apps/${styles}`] : [] };
}

export const KIT = contender('kit', 'This library', 'library');
export const KIT_LAZY: Contender = { ...KIT, name: 'kit-lazy', title: 'Through `/lazy`', isLazy: true };
export const KIT_DATA = contender('kit-data', 'This library, by `selector`', 'library');
export const KIT_SEARCH: Contender = {
  ...KIT_DATA,
  name: 'kit-search',
  start: 'bench/apps/start-with-search.ts',
};
export const KIT_SELECTION = contender('kit-selection', 'This library, with a selection', 'library');
export const KIT_WAYS = contender('kit-ways', 'This library, by each way in', 'library');
export const CDK = contender('cdk', 'CDK menu', 'peer', 'plain-menu.css');
export const MATERIAL = contender('material', 'Material', 'peer', 'material.css');
export const PRIMENG = contender('primeng', 'PrimeNG', 'peer');
export const OVERLAY = contender('overlay', 'Bare overlay', 'reference', 'plain-menu.css');
export const BARE = contender('bare', 'No menu', 'reference');

export const CONTENDERS = [
  KIT,
  KIT_LAZY,
  KIT_DATA,
  KIT_SEARCH,
  KIT_SELECTION,
  KIT_WAYS,
  CDK,
  MATERIAL,
  PRIMENG,
  contender('fork', '@perfectmemory', 'peer', 'fork.scss'),
  OVERLAY,
  BARE,
];

/** The same page with zone.js, and with rows that are costly to check. */
export function asBusy(contender: Contender): Contender {
  return {
    ...contender,
    name: `${contender.name}-busy`,
    start: 'bench/apps/start-with-zone.ts',
    rowContent: 'bench/apps/row-content-busy.ts',
    polyfills: ['zone.js'],
  };
}

/** The page on which each row has a button that opens the menu. */
export function withButtons(contender: Contender): Contender {
  return { ...contender, name: `${contender.name}-buttons`, main: `bench/apps/buttons/${contender.name}.ts` };
}

/** These have no counterpart among the peers. */
export function isDataApp({ main }: Contender): boolean {
  return [KIT_DATA, KIT_SELECTION, KIT_WAYS].some((app) => app.main === main);
}
