import type { ActivatedRoute, Router, UrlSegmentGroup, UrlTree } from '@angular/router';

/** A group such as `(aux:chat)` or `(list//aux:chat)`, with none inside it, at the end of a path. */
const OUTLETS = /\(((?:[^()]*\/\/)?[a-z][\w-]*:[^()]*)\)(?=$|[)\ue000\ue001]|\/\/)/i;

/** A bracket that is left over is escaped, and those that stood aside come back. */
const FINAL_SIGNS: Record<string, string> = { '(': '%28', ')': '%29', '\ue000': '(', '\ue001': ')' };

/** The tree of a URL, which may be relative to a route. */
export function treeOfUrl(url: string, router: Router, relativeTo: ActivatedRoute | null): UrlTree {
  const [given] = url.split(/[?#]/);
  const rest = escapePercents(url.slice(given.length));
  const path = escapeBrackets(escapePercents(given));
  if (path.startsWith('/')) return router.parseUrl(path + rest);

  // Only commands can be relative, and they hold neither a query nor a fragment.
  const { ups, below } = resolveDots(path);
  // The parser wants a segment before any parameter.
  const slash = /^[^;(]/.test(below) ? '/' : '';
  const { root, queryParams, fragment } = router.parseUrl(`/_${slash}${below}${rest}`);
  const commands = commandsBelow(root);
  return router.createUrlTree(path ? [ups || './', ...commands] : [], {
    relativeTo,
    queryParams,
    fragment: fragment ?? undefined,
  });
}

/** Splits a relative path into the `../` that leave the route, and what is left of it with no dots. */
function resolveDots(path: string): { ups: string; below: string } {
  let ups = '';
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part !== '..') {
      parts.push(part);
      continue;
    }
    const undone = parts.pop();
    if (!undone) ups += '../';
  }
  return { ups, below: parts.filter((part) => part !== '.').join('/') };
}

/** The commands that follow the first segment, which is only there for the parser. */
function commandsBelow(root: UrlSegmentGroup): unknown[] {
  const { primary, ...outlets } = outletsOf(root);
  const own = primary.slice(1).filter((command) => command !== '');
  if (!Object.keys(outlets).length) return own;
  return [{ outlets: own.length ? { primary: own, ...outlets } : outlets }];
}

function outletsOf({ children }: UrlSegmentGroup): Record<string, unknown[]> {
  const commandsOf = (group: UrlSegmentGroup): unknown[] => [
    ...group.segments.flatMap(({ path, parameters }) =>
      Object.keys(parameters).length ? [path, parameters] : path,
    ),
    ...(group.hasChildren() ? [{ outlets: outletsOf(group) }] : []),
  ];
  return Object.fromEntries(Object.entries(children).map(([name, group]) => [name, commandsOf(group)]));
}

/** A percent sign that starts no character stands for itself. */
function escapePercents(text: string): string {
  return text.replace(/(%[\da-f]{2})+|%/gi, (run) => {
    try {
      decodeURIComponent(run);
      return run;
    } catch {
      return run.replaceAll('%', '%25');
    }
  });
}

/** The router ends a name at any bracket. Those of outlets stand aside, as private characters, while the rest are escaped. */
function escapeBrackets(path: string): string {
  for (let before; before !== path;) {
    before = path;
    path = path.replace(OUTLETS, '\ue000$1\ue001');
    if (path === before) path = path.replace(/\(([^()]*)\)/, '%28$1%29');
  }
  return path.replace(/[()\ue000\ue001]/g, (sign) => FINAL_SIGNS[sign]);
}
