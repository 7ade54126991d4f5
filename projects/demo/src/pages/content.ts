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
  text: string;
}

/** One of the menu's CSS variables, with its defaults. */
export interface ThemeVariable {
  /** Without `--context-menu-`. */
  name: string;
  sets: string;
  /** As the manual words it. */
  initial: string;
  colors?: { light: string; dark: string };
}
