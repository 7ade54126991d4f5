import { type App, inMaterial } from '../../scripts/size/build-app';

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
export const PRIMENG = contender('primeng', 'PrimeNG', 'peer');
export const OVERLAY = contender('overlay', 'Bare overlay', 'reference', 'plain-menu.css');
export const BARE = contender('bare', 'No menu', 'reference');

export const CONTENDERS = [
  KIT,
  KIT_LAZY,
  KIT_DATA,
  KIT_SEARCH,
  KIT_SELECTION,
  contender('cdk', 'CDK menu', 'peer', 'plain-menu.css'),
  contender('material', 'Material', 'peer', 'material.css'),
  PRIMENG,
  contender('fork', '@perfectmemory', 'peer', 'fork.scss'),
  OVERLAY,
  BARE,
];

/** The builds of a contender: the bare app, and for its size alone the Material app. */
export function appsOf(contender: Contender): Contender[] {
  return isDataApp(contender) ? [contender] : [contender, inMaterial(contender)];
}

/** These have no counterpart among the peers. */
export function isDataApp({ main }: Contender): boolean {
  return main === KIT_DATA.main || main === KIT_SELECTION.main;
}
