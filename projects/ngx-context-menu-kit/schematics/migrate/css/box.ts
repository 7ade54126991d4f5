// `.ngx-contextmenu` is two wrappers here, and the box that a person sees is the list inside them. Paint that
// is left on the wrappers is drawn twice, and behind the list.
import type { Span } from '../../workspace/text-file';
import type { MenuMarkup } from './menu-markup';
import type { Selector, Statement, StyleRule } from './rules';

export const BOX = '.ngx-contextmenu .dropdown-menu';
const LIST = ' .dropdown-menu';

/** The properties that belong on the box. What matches is the family, within which they override each other. */
const BOX_PROPERTY =
  /^(background|border(?=-.*radius)-|border|box-shadow|padding|(min-|max-)?(width|height)$|overflow(?!-wrap)|scrollbar|color$|font|line-height|letter-spacing|text-transform)/;
/** These laid out the fork's rows or applied once. Neither the wrappers nor the list can take them as they are. */
const PLACING_PROPERTY =
  /^(display|flex|grid|(row-|column-)?gap|columns|margin|opacity|transform$|filter|zoom|animation)/;

const MOVE = `The menu's box is \`${BOX}\` now: put`;

export interface BoxContext {
  markup: MenuMarkup;
  /** Whether the app comes from the fork's own API, whose markup differs from ours. */
  isFork: boolean;
  /** Whether Bootstrap may have drawn the list, over what the app gave the wrapper. */
  hasBootstrap: boolean;
}

/** Moves what an app's rules paint on `.ngx-contextmenu` to the box, and lists what cannot be moved safely. */
export function migrateBox(rules: StyleRule[], context: BoxContext): void {
  const isList = (selector: string): boolean =>
    /^ul\b|[.-]dropdown-menu(?![\w-])/.test(context.markup.targetOf(selector)?.inside.at(-1) ?? '');
  const setOnList = new Set(
    rules
      .filter(({ selectors }) => selectors.some(({ resolved }) => resolved.some(isList)))
      .flatMap(({ statements }) => statements.map(familyOf)),
  );
  rules.forEach((rule) => migrateRule(rule, setOnList, context));
}

function migrateRule(rule: StyleRule, setOnList: Set<string | undefined>, context: BoxContext): void {
  const { markup, isFork, hasBootstrap } = context;
  const { file, selectors, statements } = rule;
  const isWrapper = (selector: string): boolean => {
    const target = markup.targetOf(selector);
    return (
      !!target && !target.inside.length && /^(div)?[.[](?!.*(::|:before|:after|\[role))/.test(target.wrapper)
    );
  };
  const wrappers = selectors.filter(({ resolved }) => resolved.some(isWrapper));
  if (!wrappers.length) {
    return;
  }
  const isOnlyMenus = ({ resolved }: Selector): boolean =>
    resolved.every((selector) => isWrapper(selector) && !markup.targetOf(selector)?.isShared);
  const canEdit =
    !file.path.endsWith('.sass') &&
    !(hasBootstrap && !isFork) &&
    wrappers.every(isOnlyMenus) &&
    (isFlat(rule) || wrappers.length === selectors.length);

  const paint = statements.filter(familyOf);
  const movable = paint.filter((statement) => isMovable(statement, setOnList));
  const moved = canEdit ? movable : [];
  // With the original's markup, paint that is not movable goes on doing what it did.
  const left = (isFork ? paint : movable).filter((statement) => !moved.includes(statement));
  for (const statement of statements.filter((other) => !paint.includes(other))) {
    listOther(rule, statement, isFork);
  }
  if (left.length) {
    const names = new Set(left.map(({ property }) => `\`${property}\``));
    file.note(left[0].start, `${MOVE} ${[...names].join(', ')} there.`);
  }
  if (!moved.length) {
    return;
  }
  if (isFlat(rule)) {
    splitRule(rule, moved, wrappers);
  } else {
    nestInRule(rule, moved);
  }
}

/** Paint stays on the wrappers if the app paints the list in the same way, or if it only makes them see-through. */
function isMovable(statement: Statement, setOnList: Set<string | undefined>): boolean {
  const family = familyOf(statement);
  const isSeeThrough = family === 'background' && /^(none|transparent)\b/i.test(statement.value);
  return !setOnList.has(family) && !isSeeThrough;
}

/** Lists a statement that is no paint, if it may hold some, as a mixin does, or if it laid out the fork's menu. */
function listOther({ file }: StyleRule, { property, start }: Statement, isFork: boolean): void {
  if (!property) {
    file.note(start, `${MOVE} this there if it sets a background, border, padding, colour or font.`);
  } else if (isFork && PLACING_PROPERTY.test(property)) {
    file.note(
      start,
      `\`${property}\` now goes to two wrappers around the menu. Remove it, or put it on \`${BOX}\`.`,
    );
  }
}

function familyOf({ property = '' }: Statement): string | undefined {
  return BOX_PROPERTY.exec(property)?.[0];
}

/** Whether the rule can be cut in two: nothing is nested in it, and it declares no Sass or Less variable. */
function isFlat({ isAtRule, children, statements }: StyleRule): boolean {
  return !isAtRule && !children.length && !statements.some(({ property = '' }) => /^[$@]/.test(property));
}

/** Starts a new rule wherever moved and unmoved statements meet. Plain CSS then needs no nesting. */
function splitRule(
  { file, start, selectors, statements }: StyleRule,
  moved: Statement[],
  wrappers: Selector[],
): void {
  if (moved.includes(statements[0])) {
    wrappers.forEach(({ end }) => file.insert(end, LIST));
  }
  statements.forEach((statement, index) => {
    const isMoved = moved.includes(statement);
    const previous = statements[index - 1];
    if (previous && moved.includes(previous) !== isMoved) {
      const prelude = selectors
        .map((it) => file.text.slice(it.start, it.end) + (isMoved && wrappers.includes(it) ? LIST : ''))
        .join(', ');
      const [, lineBreak] = /^.*?(\r\n|\r|\n)/.exec(file.text.slice(previous.end, statement.start)) ?? [];
      const gap = lineBreak ? lineBreak + indentOf(file.text, start) : ' ';
      // After a comment that ends the line, so that it stays with its statement.
      const position = lineBreak ? file.text.indexOf(lineBreak, previous.end) : previous.end;
      const isInComment = /\/\*(?!.*\*\/)/.test(file.text.slice(previous.end, position));
      file.insert(isInComment ? previous.end : position, `${gap}}${gap}${prelude} {`);
    }
  });
}

/** Puts each run of moved statements in a nested rule. */
function nestInRule({ file, start, statements, children }: StyleRule, moved: Statement[]): void {
  const { text } = file;
  const items: Pick<Span, 'start'>[] = [...statements, ...children].sort((a, b) => a.start - b.start);
  const isMoved = (index: number): boolean => moved.some((statement) => statement === items[index]);
  for (const statement of moved) {
    const index = items.indexOf(statement);
    const indent = indentOf(text, statement.start);
    const hasOwnLine = /[\r\n]/.test(text[statement.start - indent.length - 1]);
    const gap = hasOwnLine ? file.lineEnding + indent : ' ';
    const step = hasOwnLine ? indent.slice(indentOf(text, start).length) : '';
    file.insert(statement.start, isMoved(index - 1) ? step : `&${LIST} {${gap}${step}`);
    if (!isMoved(index + 1)) {
      file.insert(statement.end, `${gap}}`);
    }
  }
}

/** The indentation of the line that a position is on. */
function indentOf(text: string, position: number): string {
  const lineStart = Math.max(text.lastIndexOf('\n', position), text.lastIndexOf('\r', position)) + 1;
  return /^[ \t]*/.exec(text.slice(lineStart, position))?.[0] ?? '';
}
