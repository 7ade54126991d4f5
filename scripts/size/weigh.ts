import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { siteOf } from './build-app';

/** The bytes of a built app's scripts and stylesheets, each gzipped at the highest level. */
export function gzippedSize(app: string, files = filesOf(app, /\.(js|css)$/)): number {
  return files.reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length, 0);
}

/** The same for what a built app needs before it starts: the files that its page names, and all that they import statically. */
export function firstLoadSize(app: string): number {
  return gzippedSize(app, firstLoadFiles(app));
}

export function firstLoadFiles(app: string): string[] {
  const site = siteOf(app);
  const namesIn = (file: string, pattern: RegExp): string[] =>
    [...readFileSync(join(site, file), 'utf8').matchAll(pattern)].map(([, name]) => name);
  const names = new Set(namesIn('index.html', /(?:src|href)="([\w-]+\.(?:js|css))"/g));
  for (const name of names)
    for (const imported of namesIn(name, /(?:from|import)"\.\/([\w-]+\.js)"/g)) names.add(imported);
  return [...names].map((name) => join(site, name));
}

/** How many characters of a built app's minified scripts come from each source file, by its source maps. */
export function sizeBySource(app: string, files = filesOf(app, /\.js$/)): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const file of files.filter((name) => name.endsWith('.js'))) {
    const map = new SourceMap(JSON.parse(readFileSync(`${file}.map`, 'utf8')));
    for (const [line, text] of readFileSync(file, 'utf8').split('\n').entries()) {
      for (let column = 0; column < text.length; column++) {
        const entry = map.findEntry(line, column);
        const source = ('originalSource' in entry && entry.originalSource) || '(unmapped)';
        sizes.set(source, (sizes.get(source) ?? 0) + 1);
      }
    }
  }
  return sizes;
}

function filesOf(app: string, pattern: RegExp): string[] {
  const site = siteOf(app);
  return readdirSync(site)
    .filter((name) => pattern.test(name))
    .map((name) => join(site, name));
}
