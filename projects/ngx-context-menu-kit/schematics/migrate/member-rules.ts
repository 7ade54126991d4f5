import type { Editor, Span } from '../workspace/text-file';

export interface Argument extends Span {
  /** Present for an object literal whose keys are all plain names. */
  properties?: { name: string; key: Span; end: number; shorthand: boolean }[];
}

/** One use of a member, in terms that code and templates share. */
export interface MemberUse {
  name: Span;
  /** Where the expression begins, with its receiver. */
  start: number;
  call?: { args: Argument[]; end: number };
  /** The text of the file that the positions point into. */
  text: string;
}

export interface MemberRule {
  /** What to tell the user where the rule cannot be applied. */
  advice: string;
  /** The member's new name, when that is all that changes. */
  newName?: string;
  /** Returns false, having changed nothing, if this use is not safe to rewrite. */
  rewrite?(use: MemberUse, editor: Editor): boolean;
}

export function applyRule(rule: MemberRule, use: MemberUse, editor: Editor): void {
  if (rule.newName) {
    editor.replace(use.name, rule.newName);
  } else if (!rule.rewrite?.(use, editor)) {
    editor.note(use.name.start, rule.advice);
  }
}

export function list(advice: string): MemberRule {
  return { advice };
}

export function rename(newName: string): MemberRule {
  return { advice: `Use \`${newName}\` here.`, newName };
}

/** A getter that has become a method. */
export const call: MemberRule = {
  advice: 'This is now a method: call it.',
  rewrite({ name }, editor) {
    editor.insert(name.end, '()');
    return true;
  },
};

export const closeAll: MemberRule = {
  advice: 'Use `closeAllContextMenus()` for `closeAll()`.',
  rewrite(use, editor) {
    // Passed as a callback, the new method would take its caller's argument for a closing event.
    if (use.call) {
      editor.replace(use.name, 'closeAllContextMenus');
    }
    return !!use.call;
  },
};

export const hasOpenMenu: MemberRule = {
  advice: 'Use `current() !== null` for `hasOpenMenu()`.',
  rewrite({ name, start, call, text }, editor) {
    // A member access binds tighter than `!!`, and `??` would never see a missing value again.
    if (!call || /^\s*(\.|\?[.?])/.test(text.slice(call.end))) {
      return false;
    }
    if (text[start - 1] !== '!') {
      editor.insert(start, '!!');
    }
    editor.replace(name, 'current');
    return true;
  },
};

export const show: MemberRule = {
  advice: 'Use `open(menu, { anchor: { x, y }, subject })` for `show(menu, { x, y, value })`.',
  rewrite({ name, call, text }, editor) {
    // In an app that is halfway between the fork's two APIs, the older one's `show` is already ours.
    if (/^\s*[?!]?\.\s*(next|subscribe|pipe|asObservable)\b/.test(text.slice(name.end))) {
      return true;
    }
    const [menu, options] = call?.args ?? [];
    if (!menu || (options && !rewriteShowOptions(options, editor))) {
      return false;
    }
    if (!options) {
      editor.wrap(menu, '', ', { anchor: { x: 0, y: 0 } }');
    }
    editor.replace(name, 'open');
    return true;
  },
};

function rewriteShowOptions({ properties = [] }: Argument, editor: Editor): boolean {
  if (!/^(value,)?(x,y|y,x)(,value)?$/.test(properties.map(({ name }) => name).join())) {
    return false;
  }
  const [first, second] = properties.filter(({ name }) => name !== 'value');
  editor.wrap({ start: first.key.start, end: second.end }, 'anchor: { ', ' }');
  const value = properties.find(({ name }) => name === 'value');
  if (value) {
    editor.replace(value.key, value.shorthand ? 'subject: value' : 'subject');
  }
  return true;
}
