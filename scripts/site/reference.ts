import { parseInline } from 'marked';
import type { Section, SitePage } from '../../projects/demo/src/pages/content';
import { type EntryPoint, type Export, type Member, readEntryPoints, type Role } from './exports';
import { escapeHtml, heading } from './html';
import { weightOf, WEIGHTS } from './search-weights';

const PACKAGE = 'ngx-context-menu-kit';

/** The directives and the builder repeat their fields, so search puts these first. */
const MAIN_TYPES = ['ContextMenuItem', 'ContextMenuOptions'];

export const ENTRY_POINTS = readEntryPoints();

const fileOf = ({ subpath }: EntryPoint): string => `api${subpath.replace('/', '-')}.html`;

/** The address of each export and helper type, by its name. */
export const ADDRESSES = new Map(
  ENTRY_POINTS.flatMap((entry) =>
    [...entry.helperTypes, ...entry.exports].map(({ name }) => [name, `${fileOf(entry)}#${name}`] as const),
  ),
);

function linked(code: string, own = ''): string {
  return code.replace(/\w+/g, (word) =>
    word !== own && ADDRESSES.has(word) ? `<a href="${ADDRESSES.get(word)}">${word}</a>` : word,
  );
}

function prose({ comment, initial }: Member): string {
  const render = (text: string): string =>
    parseInline(text, { async: false }).replace(/(?<=<code>)\w+(?=<\/code>)/g, (name) => linked(name));
  return `<p>${render(comment)}</p>${initial ? `<p class="muted">Default: ${render(initial)}</p>` : ''}`;
}

const GROUPS: [Role, string][] = [
  ['input', 'Inputs'],
  ['output', 'Outputs'],
  ['method', 'Methods'],
  ['property', 'Properties'],
];

function memberHtml(owner: string, member: Member): string {
  const id = `${owner}.${member.name}`;
  const [before, ...after] = escapeHtml(member.signature).split(member.name);
  const code = `${before}<a class="self" href="#${id}">${member.name}</a>${linked(after.join(member.name))}`;
  return `<div id="${id}"><dt><code>${code}</code></dt><dd>${prose(member)}</dd></div>`;
}

/** Each kind of member has a heading, where there are several. */
function membersHtml({ name, members }: Export): string {
  const groups = GROUPS.filter(([role]) => members.some((member) => member.role === role));
  const lists = groups.map(([role, title]) => {
    const rows = members.filter((member) => member.role === role).map((member) => memberHtml(name, member));
    const head = groups.length > 1 ? heading(3, `${name}-${title.toLowerCase()}`, title) : '';
    return `${head}<dl class="members">${rows.join('')}</dl>`;
  });
  return lists.join('');
}

function signatureHtml({ name, signature }: Export): string {
  return signature && `<p class="signature"><code>${linked(escapeHtml(signature), name)}</code></p>`;
}

function exportHtml(entry: Export): string {
  const title = heading(2, entry.name, `${entry.name} <small>${entry.kind}</small>`);
  return title + signatureHtml(entry) + prose(entry) + membersHtml(entry);
}

function helperTypesHtml({ helperTypes }: EntryPoint): string {
  if (!helperTypes.length) return '';
  return [
    heading(2, 'helper-types', 'Helper types'),
    '<p>The signatures above name these types. They cannot be imported.</p>',
    ...helperTypes.map((type) => heading(3, type.name, type.name) + prose(type) + signatureHtml(type)),
  ].join('');
}

export function referencePages(): SitePage[] {
  const links = ENTRY_POINTS.map((entry) => ({ href: fileOf(entry), title: entry.subpath || PACKAGE }));
  return ENTRY_POINTS.map((entry) => {
    const title = PACKAGE + entry.subpath;
    const lazy = entry.subpath
      ? ''
      : ` <a href="lazy-loading.html"><code>${PACKAGE}/lazy</code></a> has the same names.`;
    return {
      file: fileOf(entry),
      title: `API of ${title}`,
      description: `Every export of ${title}.`,
      area: 'API',
      nav: [{ title: 'Entry points', links }],
      outline: entry.exports.map(({ name }) => ({ href: `#${name}`, title: name })),
      html: `<h1>${title}</h1><p class="lead">Every export of this entry point.${lazy}</p>${entry.exports.map(exportHtml).join('')}${helperTypesHtml(entry)}`,
    };
  });
}

const sentence = ({ comment, initial }: Member): string => comment + (initial ? ` Default: ${initial}` : '');

export function referenceSections(): Section[] {
  const section = (href: string, page: string, member: Member): Section => ({
    href,
    page,
    title: member.name,
    weight: MAIN_TYPES.includes(page) ? WEIGHTS.mainType : weightOf(href.split('#')[0]),
    passages: [sentence(member).replaceAll('`', '')],
    code: member.signature,
  });
  return ENTRY_POINTS.flatMap(({ exports }) => exports).flatMap((entry) => {
    const href = ADDRESSES.get(entry.name)!;
    return [
      section(href, 'API', entry),
      ...entry.members.map((member) => section(`${href}.${member.name}`, entry.name, member)),
    ];
  });
}

export function referenceMarkdown(): string {
  return ENTRY_POINTS.flatMap(({ subpath, exports }) => [
    `# API of ${PACKAGE}${subpath}`,
    ...exports.flatMap((entry) => [
      `## ${entry.name} (${entry.kind})`,
      entry.signature && `\`\`\`ts\n${entry.signature}\n\`\`\``,
      sentence(entry),
      entry.members.map((member) => `- \`${member.signature}\`: ${sentence(member)}`).join('\n'),
    ]),
  ])
    .filter(Boolean)
    .join('\n\n');
}
