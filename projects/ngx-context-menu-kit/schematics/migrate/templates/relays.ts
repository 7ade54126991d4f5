import ts from 'typescript';
import { propertyOf, textOf } from '../../workspace/json';
import { isForkEvent } from '../code/event-reads';
import type { Source } from '../code/program';
import { findAll, metadataOf } from '../code/syntax';

/** How the app itself hands the fork's events around. */
export interface Relays {
  /** Whether any code names the fork's event type, and so reads `item` once it is migrated. */
  hasTypedReaders: boolean;
  /** The outputs of the app's components that emit that type, as `selector (output)`. */
  outputs: ReadonlySet<string>;
}

export function findRelays(sources: Source[], checker: ts.TypeChecker): Relays {
  const typed = sources.filter(({ file }) => file.text.includes('ContextMenuOpenEvent'));
  const outputs = typed
    .flatMap(({ syntax }) => findAll(syntax, ts.isClassDeclaration))
    .flatMap((component) => {
      const selector = textOf(propertyOf(metadataOf(component, 'Component'), 'selector')?.initializer);
      return component.members
        .filter(ts.isPropertyDeclaration)
        .filter((member) =>
          isForkEvent((checker.getTypeAtLocation(member) as ts.TypeReference).typeArguments?.[0]),
        )
        .map(({ name }) => `${selector} (${textOf(name)})`);
    });
  return { hasTypedReaders: typed.length > 0, outputs: new Set(outputs) };
}
