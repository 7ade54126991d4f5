import { forkComponent, migrate } from '../test-support/run';

const html = (input: string) => `<p>Größe</p>\r\n<a [contextMenu]="m"\n [${input}]="1"></a>\r`;

describe('migrating files as editors save them', () => {
  it.each<[string, (text: string) => Buffer]>([
    ['UTF-8', (text) => Buffer.from(`😀${text}`)],
    ['UTF-8 with a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16 LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16 BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['a legacy code page', (text) => Buffer.from(text, 'latin1')],
  ])('keeps every other byte of %s', async (_, encode) => {
    const result = await migrate({ 'app.ts': forkComponent(), 'app.html': encode(html('contextMenuValue')) });
    expect(result.bytes['app.html'].toString('hex')).toBe(encode(html('contextMenuSubject')).toString('hex'));
  });

  it('keeps the mark, tabs and line endings of package.json', async () => {
    const manifest = (extra: string) =>
      `\uFEFF{\r\n\t"dependencies": {\r\n\t\t"@angular/cdk": "21",\r\n\t\t"ngx-context-menu-kit": "1"${extra}\r\n\t}\r\n}\r\n`;
    const result = await migrate({ 'package.json': manifest(',\r\n\t\t"ngx-contextmenu": "6"') });
    expect(result.bytes['package.json'].toString()).toBe(manifest(''));
  });

  it('leaves and lists a file whose encoding is not marked', async () => {
    const bytes = Buffer.from(`import { ContextMenuModule } from 'ngx-contextmenu';`, 'utf16le');
    const result = await migrate({ 'a.ts': bytes });
    expect(result.bytes['a.ts'].equals(bytes)).toBe(true);
    expect(result.notes).toEqual([expect.stringMatching(/^a\.ts:1: The encoding/)]);
  });
});
