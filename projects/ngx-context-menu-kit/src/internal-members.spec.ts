import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as main from 'ngx-context-menu-kit';
import * as actions from 'ngx-context-menu-kit/actions';
import * as testing from 'ngx-context-menu-kit/testing';
import * as ts from 'typescript';

const LIBRARY = join(__dirname, '..');
const EXPORTED = Object.keys({ ...main, ...actions, ...testing });

function exportedClasses(): ts.ClassDeclaration[] {
  return readdirSync(LIBRARY, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts') && !/spec|schematics/.test(path))
    .map((path) =>
      ts.createSourceFile(path, readFileSync(join(LIBRARY, path), 'utf8'), ts.ScriptTarget.Latest, true),
    )
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration))
    .filter(({ name }) => EXPORTED.includes(name?.text ?? ''));
}

function isInternal(member: ts.ClassElement): boolean {
  const isPrivate = (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) !== 0;
  return isPrivate || ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal');
}

// A subclass replaces a hidden member of the same name unawares, and does not compile beside a `private` one.
it('gives no internal member of an exported class a name that a subclass might choose', () => {
  const internals = exportedClasses().flatMap(({ members }) => members.filter(isInternal));
  const names = internals.map(({ name }) => name?.getText() ?? '');
  expect(names).not.toEqual([]);
  expect(names.filter((name) => !/^(#|ɵ|contextMenu)/.test(name))).toEqual([]);
});
