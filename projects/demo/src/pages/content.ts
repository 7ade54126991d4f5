/** Where `scripts/site` leaves the pages for prerendering, from the repository's root. */
export const CONTENT_FILE = 'out/site/content.json';

export interface Link {
  href: string;
  title: string;
}

export interface LinkGroup {
  title: string;
  links: Link[];
}

export interface SitePage {
  /** Every page is in one folder, so relative links work under any path. */
  file: string;
  title: string;
  description: string;
  /** The tab of the header that it is under. */
  area?: 'Manual' | 'Examples' | 'API' | 'Themes';
  html: string;
  /** The pages beside it. */
  nav?: LinkGroup[];
  /** Its own headings. */
  outline?: Link[];
}

/** What search finds: the text under one heading. */
export interface Section extends Link {
  page: string;
  /** How much a match here counts. It is 1 for the pages that teach. */
  weight: number;
  /** Its paragraphs, list items and table rows. */
  passages: string[];
  /** Its blocks of code. */
  code: string;
}

/** One of the menu's CSS variables, with its defaults. */
export interface ThemeVariable {
  /** Without `--context-menu-`. */
  name: string;
  sets: string;
  /** As the manual words it. */
  initial: string;
  /** A CSS property that takes the same values. */
  property: string;
  colors?: { light: string; dark: string };
  /** The variable whose colour it has until it gets its own. */
  follows?: string;
}
