import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { KEPT_EXPORTS } from './old-api';
import { VARIABLES } from './variables';

const SOURCE = join(__dirname, '../../src');

describe('what the migration moves an app to', () => {
  it('is exported by the library', () => {
    const entry = join(SOURCE, 'public-api.ts');
    const program = ts.createProgram([entry], { noLib: true, types: [] });
    const checker = program.getTypeChecker();
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.Node) as ts.Symbol;
    const exported = checker.getExportsOfModule(module).map(({ name }) => name);
    expect(KEPT_EXPORTS.filter((name) => !exported.includes(name))).toEqual([]);
  });

  it("is read by the library's styles", () => {
    const styles = readFileSync(join(SOURCE, '../engine/panel/menu-styles.css'), 'utf8');
    expect([...VARIABLES.values()].filter((name) => !styles.includes(`var(--context-menu-${name},`))).toEqual(
      [],
    );
  });
});
