import type { Token, Tokens } from 'marked';
import type { ThemeVariable } from '../../projects/demo/src/pages/content';
import { plainText } from './markdown';

/** It takes one length that is not negative, and no keyword. */
const LENGTH = 'shape-margin';

/** For each variable that is no colour, a property that takes the same values. */
const PROPERTIES: Record<string, string> = {
  shadow: 'box-shadow',
  'font-family': 'font-family',
  'font-size': 'font-size',
  padding: 'padding',
  'item-padding': 'padding',
  'item-height': LENGTH,
  radius: 'border-radius',
  'item-radius': 'border-radius',
  'min-width': LENGTH,
  'max-width': LENGTH,
  'max-height': 'max-height',
  'icon-size': LENGTH,
  gap: LENGTH,
  'submenu-arrow': 'content',
  backdrop: 'background',
  'z-index': 'z-index',
  'animation-duration': 'transition-duration',
  'animation-direction': 'order',
};

/** The colours that have another's until they are set. */
const FOLLOWED: Record<string, string> = { 'divider-color': 'border-color' };

/** Reads the variables from the page on styling: each row of a table with the columns name, "Default" and what it sets. */
export function readThemeVariables(tokens: Token[]): ThemeVariable[] {
  const tables = tokens.filter((token): token is Tokens.Table => token.type === 'table');
  const rows = tables.filter(({ header }) => header[1]?.text === 'Default').flatMap(({ rows }) => rows);
  if (!rows.length) throw new Error('docs/styling.md has no table whose second column is "Default".');
  const variables: ThemeVariable[] = [];
  for (const cells of rows) {
    const [label, initial, sets] = cells.map(plainText);
    const name = label.replace(/^--context-menu-| .*/g, '');
    const follows = FOLLOWED[name];
    const isColor = /(color|background)$/.test(name);
    const property = isColor ? 'color' : PROPERTIES[name];
    if (!property)
      throw new Error(`scripts/site/theme-variables.ts has no property for the variable "${name}".`);
    const followed = variables.find((variable) => variable.name === follows);
    const colors = isColor ? (followed?.colors ?? colorsIn(initial)) : undefined;
    variables.push({ name, initial, sets, property, colors, follows });
  }
  return variables;
}

/** One for light and one for dark, with six digits each, as a colour input needs. */
function colorsIn(text: string): ThemeVariable['colors'] {
  const colors = text.match(/#\w+/g)?.map((color) => color.replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3'));
  if (!colors) throw new Error(`docs/styling.md gives "${text}" as a default, where a colour is expected.`);
  return { light: colors[0], dark: colors[1] ?? colors[0] };
}
