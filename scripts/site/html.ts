const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => ENTITIES[sign]);

/** A heading that is a link to itself. */
export const heading = (depth: number, id: string, html: string): string =>
  `<h${depth} id="${id}"><a class="self" href="#${id}">${html}</a></h${depth}>`;

/** A place that a script fills: see `start-parts.ts` of the site. The text stands there until it has. */
export const part = (name: string, text: string, attributes = ''): string =>
  `<div data-part="${name}" ${attributes}><noscript><p class="muted">${text}</p></noscript></div>`;
