import ts from 'typescript';
import { FORK, oldPackageOf, type OldPackage } from '../../packages';
import type { TextFile } from '../../workspace/text-file';
import type { Workspace } from '../../workspace/workspace';
import { declarationsPath, readDeclarations } from './declarations';

export interface Source {
  file: TextFile;
  syntax: ts.SourceFile;
}

/** Parsing the typings of packages is most of the work, and they do not change between runs. */
const installed = new Map<string, ts.SourceFile | undefined>();

const isInstalled = (path: string): boolean => path.includes('/node_modules/');

/** Type-checks the app as it is before the migration, with the given API for the fork's package. */
export function analyse(
  workspace: Workspace,
  forkApi: OldPackage,
): { program: ts.Program; sources: Source[] } {
  const files = workspace.files(/\.[cm]?tsx?$/);
  const readFile = (path: string): string | undefined =>
    readDeclarations(path) ?? (isInstalled(path) ? ts.sys.readFile(path) : workspace.file(path)?.text);
  const fileExists = (path: string): boolean =>
    isInstalled(path) ? ts.sys.fileExists(path) : readFile(path) !== undefined;

  const options: ts.CompilerOptions = {
    ...pathMappings({ readFile, fileExists, readDirectory: () => [], useCaseSensitiveFileNames: true }),
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    strict: true,
    types: [],
  };
  const cache = ts.createModuleResolutionCache('/', (path) => path, options);
  const resolve = (name: string, from: string): ts.ResolvedModuleFull | undefined => {
    const old = oldPackageOf(name);
    if (old) {
      return {
        resolvedFileName: declarationsPath(old === FORK ? forkApi : old),
        extension: ts.Extension.Dts,
      };
    }
    return (
      ts.resolveModuleName(name, from, options, { readFile, fileExists }, cache).resolvedModule ??
      // The tree does not say where on the disk it is, but this file is installed among the app's packages.
      (name.startsWith('.')
        ? undefined
        : ts.resolveModuleName(name, __filename, options, ts.sys, cache).resolvedModule)
    );
  };

  const program = ts.createProgram([declarationsPath(FORK), ...files.map(({ path }) => path)], options, {
    ...ts.createCompilerHost(options),
    readFile,
    fileExists,
    getCurrentDirectory: () => '/',
    // Without it, the compiler reads a package's manifest again for each of its files.
    getModuleResolutionCache: () => cache,
    getSourceFile: (path, version) => {
      const text = installed.has(path) ? undefined : readFile(path);
      const syntax =
        text === undefined ? installed.get(path) : ts.createSourceFile(path, text, version, true);
      if (isInstalled(path)) {
        installed.set(path, syntax);
      }
      return syntax;
    },
    resolveModuleNameLiterals: (names, from) =>
      names.map(({ text }) => ({ resolvedModule: resolve(text, from) })),
  });
  return {
    program,
    sources: files.flatMap((file) => {
      const syntax = program.getSourceFile(file.path);
      return syntax ? [{ file, syntax }] : [];
    }),
  };
}

/** The workspace's `baseUrl` and `paths`, without which its own imports would not resolve. */
function pathMappings(host: ts.ParseConfigHost): ts.CompilerOptions {
  const path = ['/tsconfig.base.json', '/tsconfig.json'].find(host.fileExists);
  const config: unknown = path && ts.readConfigFile(path, host.readFile).config;
  return config ? ts.parseJsonConfigFileContent(config, host, '/', undefined, path).options : {};
}
