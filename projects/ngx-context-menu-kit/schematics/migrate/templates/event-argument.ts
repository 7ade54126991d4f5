import ts from 'typescript';
import { EventReads, membersOf, UNKNOWN, type Receiver } from '../code/event-reads';

export type Output = 'execute' | 'open';

/** The receiver needs more than the new event can give. */
export const LISTED = Symbol();

/** What the fork's `open` event had, and ours has not. */
export const LOST_ON_OPEN = ['anchoredTo', 'parentContextMenu', 'x', 'y', UNKNOWN];

/**
 * What to pass for a whole `$event`, so that the receiver gets the members that it reads, in a shape that its type
 * accepts. Undefined if `$event` will do as it is.
 */
export function eventArgument(
  output: Output,
  receiver: Receiver,
  hasTypedReaders: boolean,
  checker: ts.TypeChecker,
): string | typeof LISTED | undefined {
  const reads = new EventReads(checker).by(receiver);
  if (output === 'open' && reads.some((name) => LOST_ON_OPEN.includes(name))) {
    return LISTED;
  }
  if (!reads.includes('value') && !reads.includes(UNKNOWN)) {
    return undefined;
  }
  if (reads.includes(UNKNOWN) && hasTypedReaders) {
    reads.push('item');
  }
  const declared = membersOf(receiver.type);
  const passable = output === 'open' ? ['item', 'contextMenu', 'anchorElement'] : ['item'];
  const keys = [...passable.filter((name) => reads.includes(name)), 'value'];
  if (reads.includes('event') || (output === 'execute' && !declared)) {
    keys.unshift('event');
  }
  const members = keys.map((key) => (key === 'value' ? 'value: $event.item' : `${key}: $event.${key}`));
  const literal = `{ ${members.join(', ')} }`;
  return !declared || fits(keys, declared) ? literal : `$any(${literal})`;
}

/** Unlike `$event`, an object literal is checked even where templates are not strict, and may hold nothing extra. */
function fits(keys: string[], members: ts.Symbol[]): boolean {
  return (
    keys.every((key) => members.some(({ name }) => name === key)) &&
    members.every(({ name, flags }) => keys.includes(name) || flags & ts.SymbolFlags.Optional)
  );
}
