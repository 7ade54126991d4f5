/** Reads every export of every entry point from the source, with its type and comment. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../docs/page';

export interface Member {
  name: string;
  /** As it is written in code, or for an input or output, in a template. */
  signature: string;
  /** Markdown. */
  comment: string;
  initial?: string;
}

export type Role = 'input' | 'output' | 'method' | 'property';

export interface Export extends Member {
  kind: string;
  members: (Member & { role: Role })[];
}

export interface EntryPoint {
  /** What follows the package's name, such as `/actions`. */
  subpath: string;
  exports: Export[];
  /** The types that its signatures name, and that no entry point exports. */
  helperTypes: Export[];
}

type Named = ts.NamedDeclaration & { type?: ts.TypeNode; questionToken?: ts.Node };

const { exports: manifest } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as {
  exports: Record<string, { types?: string }>;
};
// `/lazy` has the main entry point's names, which `api:check` holds.
const subpaths = Object.keys(manifest)
  .filter((key) => manifest[key].types && key !== './lazy' && !key.startsWith('./private/'))
  .map((key) => key.slice(1));
const fileOf = (subpath: string): string =>
  join(ROOT, 'projects/ngx-context-menu-kit', subpath || 'src', 'public-api.ts');

const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
const program = ts.createProgram(subpaths.map(fileOf), { ...options, pathsBasePath: ROOT, types: [] });
const checker = program.getTypeChecker();
const uncommented: string[] = [];
/** The library's types that the signatures read so far have named. */
const namedTypes = new Set<ts.Symbol>();

/** Throws if a public name has no comment. */
export function readEntryPoints(): EntryPoint[] {
  const exported = subpaths.map((subpath) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(subpath))!)!),
  );
  const listed = new Set(exported.flat().map(resolved));
  const entryPoints = subpaths.map((subpath, index) => {
    const exports = exported[index].map(readExport).sort(byName);
    return { subpath, exports, helperTypes: readHelperTypes(listed).sort(byName) };
  });
  if (uncommented.length) throw new Error(`These public names have no comment:\n${uncommented.join('\n')}`);
  return entryPoints;
}

/** Those that have been named and are not listed yet. To read one may name more, which the loop reaches too. */
function readHelperTypes(listed: Set<ts.Symbol>): Export[] {
  const types: Export[] = [];
  for (const symbol of namedTypes) {
    if (listed.has(symbol)) continue;
    listed.add(symbol);
    const node = symbol.declarations![0];
    const text = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    // A class of the library's own has nothing for an app to read.
    const signature = ts.isClassDeclaration(node) ? '' : textOf(node).replace(/^export /, '');
    types.push({
      name: symbol.name,
      kind: 'type',
      signature,
      comment: text.replace(/\s+/g, ' '),
      members: [],
    });
  }
  return types;
}

function noteNamedTypes(node: ts.Node): void {
  ts.forEachChild(node, noteNamedTypes);
  if (!ts.isIdentifier(node) || node.text === 'Untyped') return;
  if (!ts.isTypeReferenceNode(node.parent) && !ts.isExpressionWithTypeArguments(node.parent)) return;
  const symbol = resolved(checker.getSymbolAtLocation(node)!);
  const file = symbol.declarations?.[0].getSourceFile();
  const isParameter = symbol.flags & ts.SymbolFlags.TypeParameter;
  if (file && !file.isDeclarationFile && !isParameter) namedTypes.add(symbol);
}

function resolved(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function byName(a: Export, b: Export): number {
  return a.name.localeCompare(b.name, 'en');
}

function readExport(alias: ts.Symbol): Export {
  const { name } = alias;
  const symbol = resolved(alias);
  const node = symbol.declarations![0];
  if (symbol.name !== name)
    return {
      name,
      kind: 'alias',
      signature: '',
      comment: `Another name for \`${symbol.name}\`.`,
      members: [],
    };
  const about = { name, ...commentOf(symbol, name) };
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
    const [decorator] = decoratorsOf(node);
    const kind =
      /^(Component|Directive|NgModule)/.exec(decorator ?? '')?.[0] ??
      (ts.isClassDeclaration(node) ? 'class' : 'interface');
    const metadata = decorator?.match(/(selector|exportAs): '.*?'/g) ?? [];
    const head = [name + generics(node), ...(node.heritageClauses ?? []).filter(isExtends).map(textOf)].join(
      ' ',
    );
    return {
      ...about,
      kind: kind.toLowerCase(),
      signature: [head, ...metadata].join('\n'),
      members: membersOf(node, name),
    };
  }
  if (ts.isTypeAliasDeclaration(node))
    return {
      ...about,
      kind: 'type',
      signature: `${name}${generics(node)} = ${textOf(node.type)}`,
      members: [],
    };
  const kind = ts.isFunctionDeclaration(node) ? 'function' : 'constant';
  return { ...about, kind, signature: signatureOf(node as Named), members: [] };
}

function membersOf(
  owner: ts.ClassDeclaration | ts.InterfaceDeclaration,
  ownerName: string,
): Export['members'] {
  const members = new Map<string, Export['members'][number]>();
  for (const node of [...owner.members].filter(isPublic) as Named[]) {
    const name = node.name!.getText();
    const symbol = checker.getSymbolAtLocation(node.name!)!;
    // A getter comes before its setter.
    if (members.has(name)) continue;
    const signature = signatureOf(node);
    const role = roleOf(node, signature);
    members.set(name, { name, signature, role, ...commentOf(symbol, `${ownerName}.${name}`) });
  }
  return [...members.values()];
}

function roleOf(node: Named, signature: string): Role {
  if (signature.startsWith('[')) return 'input';
  if (signature.startsWith('(')) return 'output';
  // In an interface of options, a function that the app gives is a field like the others.
  const isCalled = ts.isMethodDeclaration(node) || (ts.isMethodSignature(node) && !node.questionToken);
  return isCalled ? 'method' : 'property';
}

/** Leaves out constructors, symbols and the hooks that only Angular calls. */
function isPublic(node: ts.ClassElement | ts.TypeElement): boolean {
  return (
    !!node.name &&
    ts.isIdentifier(node.name) &&
    !/^ng[A-Z]/.test(node.name.text) &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !checker
      .getSymbolAtLocation(node.name)
      ?.getJsDocTags()
      .some(({ name }) => name === 'internal')
  );
}

/** A member with no comment of its own has that of the interface which it implements, as in an editor. */
function commentOf(symbol: ts.Symbol, label: string): Pick<Member, 'comment' | 'initial'> {
  const text = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const [comment, initial] = text
    .replace(/\{@link (\w+) ?\}/g, '`$1`')
    .replace(/\s+/g, ' ')
    .split(/ ?Default: /);
  if (!comment) uncommented.push(label);
  return { comment, initial };
}

function signatureOf(node: Named): string {
  const name = node.name!.getText();
  if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isMethodSignature(node)) {
    const prefix = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static ? 'static ' : '';
    const parameters = node.parameters.map(
      (parameter) =>
        `${parameter.dotDotDotToken ? '...' : ''}${ts.isIdentifier(parameter.name) ? parameter.name.text : 'options'}${parameter.questionToken || parameter.initializer ? '?' : ''}: ${typeOf(parameter)}`,
    );
    return `${prefix}${name}${node.questionToken ? '?' : ''}${generics(node)}(${parameters.join(', ')}): ${typeOf(node)}`;
  }
  const [decorator = ''] = decoratorsOf(node);
  const signalInput = /^InputSignal<(.*)>$/.exec(typeOf(node))?.[1];
  if (decorator.startsWith('Input') || signalInput) return `[${name}]: ${signalInput ?? typeOf(node)}`;
  if (decorator.startsWith('Output'))
    return `(${name}): ${typeOf(node).replace(/^(?:EventEmitter<|Emitter<.*?>, )(.*)>$/, '$1')}`;
  return `${name}${node.questionToken ? '?' : ''}: ${typeOf(node)}`;
}

/** `ContextMenuItem<T>['text']` is spelt out as that field is declared. */
function typeOf(node: Named): string {
  const { type } = node;
  if (!type)
    return tidy(checker.typeToString(checker.getTypeAtLocation(node), node, ts.TypeFormatFlags.NoTruncation));
  if (!ts.isIndexedAccessTypeNode(type)) return textOf(type);
  const field = checker.getTypeAtLocation(type.objectType).getProperty(type.indexType.getText().slice(1, -1));
  return field?.valueDeclaration ? typeOf(field.valueDeclaration) : textOf(type);
}

function generics({ typeParameters }: { typeParameters?: readonly ts.Node[] }): string {
  return typeParameters ? `<${typeParameters.map(textOf).join(', ')}>` : '';
}

function decoratorsOf(node: ts.Node): string[] {
  return ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || []).map(({ expression }) =>
    expression.getText(),
  );
}

function isExtends({ token }: ts.HeritageClause): boolean {
  return token === ts.SyntaxKind.ExtendsKeyword;
}

function textOf(node: ts.Node): string {
  noteNamedTypes(node);
  return tidy(node.getText());
}

/** One line, with the names that an app knows. */
function tidy(code: string): string {
  return code
    .replace(/\/\*\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/^\| |(?<=[<(]) |,? (?=[>)])/g, '')
    .replace(/NoInfer<(\w+)>/g, '$1')
    .replace(/\bUntyped\b/g, 'any');
}
