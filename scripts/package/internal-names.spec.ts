import ts from 'typescript';
import { internalNames, namesForLinker } from './internal-names';
import { nodesInCode } from './property-names';

const PLATFORM = `
  interface Element { hidden: boolean; focus(): void }
  declare const element: Element;
  declare const untyped: any;
  declare const anything: object;
  interface Array<T> { at(index: number): T }
  declare const elements: Element[];
  declare function watch(callback: (element: Element) => void): void;
  declare function trap(target: { focus?(): void }): void;
  declare function assign<A, B>(target: A, source: B): A & B;`;

function namesIn(code: string, api = ''): string[] {
  const files: Record<string, string> = { 'lib.d.ts': PLATFORM, 'code.ts': code };
  const program = ts.createProgram(
    ['code.ts'],
    { strict: true, types: [] },
    {
      ...ts.createCompilerHost({}),
      getDefaultLibFileName: () => 'lib.d.ts',
      getSourceFile: (name) => ts.createSourceFile(name, files[name], ts.ScriptTarget.Latest, true),
    },
  );
  return internalNames(program, nodesInCode(api));
}

test("members of the library's own classes and types are internal, however they are used", () => {
  const code = `
    interface Place { depth: number }
    class Level { constructor(readonly place: Place) {} get isRoot() { return !this.place.depth; } draw() {} }
    type Part = Level['place'];
    const { isRoot } = new Level({ depth: 0 });`;
  expect(namesIn(code)).toEqual(['depth', 'place', 'isRoot', 'draw']);
});

test.each([
  ['is read on an object of the platform', 'element.focus();'],
  ['is destructured from one', 'const { focus } = element;'],
  ['is written in an object of its type', 'const own: Element = { hidden: true, focus() {} };'],
  ['is in an object with no type, and the platform has it too', 'assign(element, { focus: 1 });'],
  ['is read on a value with no type', 'untyped.focus;'],
  ['is a key of a record', 'const record: { [name: string]: number } = { focus: 1 };'],
  ['is also a string', "'focus' in new Level();"],
  ["implements the platform's member", 'class Own implements Element { hidden = true; focus() {} }'],
  ['is in a cast', '(untyped as { focus?: number }).focus;'],
  ['is in a declared type', 'declare interface Theirs { focus: number }'],
  ['is on a directive', '@Directive() class Trigger { focus() {} }'],
])('a name is left alone if it %s', (_, use) => {
  expect(namesIn(`class Level { focus() {} draw() {} } ${use}`)).toEqual(['draw']);
});

test.each([
  ['any object', 'const own: Own = anything;'],
  ['a value with no type', 'const own: Own = untyped;'],
  ['a cast', 'declare const given: unknown; given as Own;'],
  ["the platform's object", 'const own: Own | undefined = element;'],
  ['a list of those', 'const own: Own[] = elements;'],
  ['a field that holds one', 'const outer = { element }; const own: { element: Own } = outer;'],
  ["a callback's parameter", 'watch((own: Own) => {});'],
  ["a function's result", 'const get = () => element; const own: () => Own = get;'],
  ["an object that is handed to the platform's code", 'trap(new Level());'],
])("a name is left alone if an own type meets somebody else's through %s", (_, use) => {
  const names = namesIn(`class Level { focus() {} draw() {} } interface Own { focus?(): void } ${use}`);
  expect(names).toContain('draw');
  expect(names).not.toContain('focus');
});

test("own types that meet each other's stay internal", () => {
  const code = `
    class Level { focus() {} }
    interface Own { focus?(): void; draw?(): void }
    const own: Own[] = [new Level(), { draw() {} }, {}];`;
  expect(namesIn(code)).toEqual(['focus', 'draw']);
});

test('a public name is left alone, as is any member of a public class, a hook, and what the library never writes', () => {
  const code = `
    interface Theirs { fork(): void }
    class Builder { private members = []; }
    class Level { close() {} ngOnDestroy() {} draw() {} }`;
  expect(namesIn(code, 'export class Builder {} export interface Ref { close(): void }')).toEqual(['draw']);
});

test("the linker reads the compiler's keys and the words of templates and host bindings, but not of styles", () => {
  const names = namesForLinker(
    nodesInCode(`i0.ɵɵngDeclareComponent({
      isInline: true,
      host: { properties: { title: 'state().hint' } },
      template: '{{ field().config.rows }}',
      styles: ['a { cursor: default }'],
    });
    level.draw();`),
  );
  expect(['isInline', 'hint', 'config', 'cursor', 'draw'].filter((name) => names.has(name))).toEqual([
    'isInline',
    'hint',
    'config',
  ]);
});
