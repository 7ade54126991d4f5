import { partsOf } from '../../workspace/languages';
import type { TextFile } from '../../workspace/text-file';

const WRAPPER_CLASS = 'ngx-contextmenu';
const MENU_CLASS = /(?<=\s)(?:menuClass=\\?(["'])|\[menuClass\]=\\?["']\\?(["']))(?<names>[\w\s-]*)/g;

/** What a selector picks, in terms of a menu's markup. */
export interface Target {
  /** The part of the selector that names the menu's wrapper. */
  wrapper: string;
  /** The parts after it, without their combinators. None if the wrapper itself is picked. */
  inside: string[];
  /** The first of them must be a child of the wrapper. */
  isChild: boolean;
  /** The wrapper is named only by a `menuClass` that other elements may have too. */
  isShared: boolean;
}

/** Knows the classes by which an app's selectors reach its menus. */
export class MenuMarkup {
  /** Whether every menu leaves its look to Bootstrap, and so has no box of ours. */
  readonly isAllBootstrap: boolean;
  private readonly own = new Set([WRAPPER_CLASS]);
  private readonly shared = new Set<string>();

  constructor(sources: TextFile[]) {
    const code = sources
      .filter(({ text }) => /context-?menu/i.test(text))
      .map((file) => partsOf(file).code)
      .join('\n');
    const menus = code.match(/<context-menu(?![\w-])(?:"[^"]*"|[^>"])*/g) ?? [];
    this.isAllBootstrap =
      /\buseBootstrap4['"]?\s*:\s*true/.test(code) ||
      (menus.length > 0 && menus.every((tag) => /useBootstrap4(?!\]?=.{1,2}false)/.test(tag)));

    const given = [...menus.join(' ').matchAll(MENU_CLASS)].flatMap(
      ({ groups }) => groups?.['names'].match(/\S+/g) ?? [],
    );
    for (const name of new Set(given)) {
      // After a dot, it is a selector.
      const mention = new RegExp(`(?<![\\w-]|(?<!class)\\.)${name}(?![\\w-])`);
      const isShared = sources.some(({ text }) => mention.test(text.replace(MENU_CLASS, '')));
      (isShared ? this.shared : this.own).add(name);
    }
  }

  /** Undefined for a selector that does not go through a menu. */
  targetOf(selector: string): Target | undefined {
    const steps =
      selector
        .replace(/::ng-deep|\/deep\//g, ' ')
        .replace(/:(?:is|where)\(([^(),]*)\)/g, '$1')
        .replace(/\((?:[^()]|\([^()]*\))*\)/g, '')
        .replace(/\s*>\s*/g, ' >')
        .match(/(?:\[[^\]]*\]|[^\s+~[])+/g) ?? [];
    const has = (classes: Set<string>, step: string): boolean =>
      classesOf(step).some((name) => classes.has(name));
    const named = steps.findLastIndex((step) => has(this.own, step) || has(this.shared, step));
    if (named < 0) {
      return undefined;
    }
    // In `.ngx-contextmenu .dropdown`, the second is the inner wrapper.
    const at = classesOf(steps[named + 1] ?? '').includes('dropdown') ? named + 1 : named;
    const [wrapper, ...inside] = steps.slice(at).map((step) => step.replace('>', ''));
    const isShared = !steps.some((step) => has(this.own, step));
    return { wrapper, inside, isChild: !!steps[at + 1]?.startsWith('>'), isShared };
  }
}

function classesOf(compound: string): string[] {
  return compound.match(/(?<=\.)[\w-]+/g) ?? [];
}
