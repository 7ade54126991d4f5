/** Puts the two builds of the site together. */
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../docs/page';

const SITE = join(ROOT, 'out/demo');

// Angular writes the route `items.html` as `items.html/index.html`. As a file, it needs no base path and no redirect.
for (const entry of readdirSync(SITE, { withFileTypes: true })) {
  if (!entry.isDirectory() || !entry.name.endsWith('.html')) continue;
  const path = join(SITE, entry.name);
  const html = readFileSync(join(path, 'index.html'));
  rmSync(path, { recursive: true });
  writeFileSync(path, html);
}
for (const unused of ['index.csr.html', 'prerendered-routes.json', 'front/prerendered-routes.json'])
  rmSync(join(SITE, unused), { force: true });

const front = join(SITE, 'index.html');
const ownScript = readFileSync(front, 'utf8')
  .replace(/<link rel="modulepreload".*?>/g, '')
  .replace('src="main.js"', 'src="front/main.js"');
writeFileSync(front, ownScript);
