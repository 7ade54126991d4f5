import ts from 'typescript';
import { FORK, OLD_PACKAGES, oldPackageOf, type OldPackage } from '../../packages';
import type { MemberRule } from '../member-rules';
import { OLD_API } from '../old-api';

const FOLDER = '/.old-packages/';

export function declarationsPath(name: OldPackage): string {
  return `${FOLDER}${name}/index.d.ts`;
}

/**
 * Stands in for an old package's typings. The compiler then says which uses are really that package's,
 * whichever version is installed, or none.
 */
export function readDeclarations(path: string): string | undefined {
  const name = OLD_PACKAGES.find((candidate) => declarationsPath(candidate) === path);
  return (
    name &&
    Object.entries(OLD_API[name])
      .map(([owner, members]) => {
        const fields = Object.entries(members).map(([member, { type = 'any' }]) => `${member}: ${type};`);
        return `export declare class ${owner}<T = any> { ${fields.join(' ')} }`;
      })
      .join('\n')
  );
}

export function packageOf(declaration: ts.Node): OldPackage | undefined {
  const { fileName } = declaration.getSourceFile();
  return fileName.startsWith(FOLDER) ? oldPackageOf(fileName.slice(FOLDER.length)) : undefined;
}

/** The name of the fork's class that a symbol stands for. */
export function forkClassOf(symbol: ts.Symbol | undefined): string | undefined {
  const declaration = symbol?.valueDeclaration;
  return declaration && ts.isClassDeclaration(declaration) && packageOf(declaration) === FORK
    ? symbol.name
    : undefined;
}

/** The rule for a member of a type, when an old package declares that member. */
export function ruleFor(type: ts.Type | undefined, member: string): MemberRule | undefined {
  const declarations = type?.getNonNullableType().getProperty(member)?.declarations ?? [];
  const [rule] = declarations.flatMap((declaration) => {
    const name = packageOf(declaration);
    const owner = ts.isClassDeclaration(declaration.parent) && declaration.parent.name?.text;
    return (name && owner && OLD_API[name][owner][member].rule) || [];
  });
  // In a union with some other type, a rewrite would break the other half.
  return rule && declarations.length > 1 ? { advice: rule.advice } : rule;
}

/** The rule that a member of this name would have on the fork's service. */
export function forkServiceRule(member: string): MemberRule | undefined {
  return Object.entries(OLD_API[FORK]['ContextMenuService']).find(([name]) => name === member)?.[1].rule;
}

export function forkClassType(program: ts.Program, name: string): ts.Type | undefined {
  const declaration = program
    .getSourceFile(declarationsPath(FORK))
    ?.statements.filter(ts.isClassDeclaration)
    .find((candidate) => candidate.name?.text === name);
  return declaration && program.getTypeChecker().getTypeAtLocation(declaration);
}
