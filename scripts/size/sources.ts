import { LIBRARY_NAME } from './build-app';

/** The part that a source belongs to: a folder of the library, an Angular package, or the page. */
const PART = /(front|engine)\/\w+|kit\/(lazy|items|rows)|packages\/\w+|cdk|rxjs|bench/;

export function sizeOfFolder(sizes: Map<string, number>, folder: string): number {
  return [...sizes]
    .filter(([source]) => source.includes(`projects/${LIBRARY_NAME}/${folder}/`))
    .reduce((sum, [, size]) => sum + size, 0);
}

export function printAddedSources(
  title: string,
  sizes: Map<string, number>,
  baseline: Map<string, number>,
): void {
  const added = [...sizes].map(([source, size]) => ({ source, size: size - (baseline.get(source) ?? 0) }));
  const parts = new Map<string, number>();
  for (const { source, size } of added) {
    const part = PART.exec(source)?.[0] ?? 'other';
    parts.set(part, (parts.get(part) ?? 0) + size);
  }
  console.log(
    `${title}: minified bytes added, by part:`,
    Object.fromEntries([...parts].filter(([, size]) => size)),
  );
  for (const { source, size } of added.filter(({ size }) => size >= 50).sort((a, b) => b.size - a.size)) {
    console.log(
      String(size).padStart(7),
      source.replace(/^.*\/(bin|projects|node_modules)\/|^(\.\.\/)+/, ''),
    );
  }
}
