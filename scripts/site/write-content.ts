/** Turns the manual, the examples and the library's comments into what the site is prerendered from. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONTENT_FILE } from '../../projects/demo/src/pages/content';
import { ROOT } from '../docs/page';
import { exampleSections, gallery } from './examples';
import { packInto } from './install';
import { readManual } from './manual';
import { frontPage, SEARCH_PAGE, themesPage } from './other-pages';
import { ADDRESSES, referencePages, referenceSections } from './reference';
import { WEIGHTS } from './search-weights';
import { llmsIndex, wholeManual } from './text-files';

const manual = readManual(ADDRESSES);
const reference = referencePages();
const homes = new Map(
  manual.flatMap(({ file, examples }) => examples.map((example) => [example, file] as const)),
);
const themes = themesPage(manual.find(({ path }) => path === 'docs/styling.md')!);
const pages = [frontPage(manual[0]), ...manual, gallery(homes), ...reference, themes, SEARCH_PAGE];
const sections = [
  ...manual.flatMap((page) => page.sections),
  ...exampleSections(homes),
  ...referenceSections(),
  {
    href: themes.file,
    title: themes.title,
    page: 'Themes',
    weight: WEIGHTS.manual,
    passages: [themes.description],
    code: '',
  },
];

const assets = join(ROOT, dirname(CONTENT_FILE), 'assets');
// An earlier version's tarball may be there.
rmSync(assets, { recursive: true, force: true });
mkdirSync(assets, { recursive: true });
packInto(assets);
writeFileSync(
  join(ROOT, CONTENT_FILE),
  JSON.stringify(pages, (key, value) => (key === 'tokens' ? undefined : value)),
);
writeFileSync(join(assets, 'search.json'), JSON.stringify(sections));
writeFileSync(join(assets, 'llms.txt'), llmsIndex(manual, reference));
writeFileSync(join(assets, 'llms-full.txt'), wholeManual(manual));
