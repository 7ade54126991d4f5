/** The text as a value for the property, or nothing if the browser would not take it. */
export function cssValueOf(text: string, property: string): string | undefined {
  // A pasted value often has its declaration's semicolon.
  const value = text.trim().replace(/[;\s]+$/, '');
  if (!CSS.supports(property, value) || !isClosed(value)) return undefined;
  // The menu adds up some lengths, and in `calc()` even zero needs a unit.
  return value === '0' && CSS.supports(property, '0px') ? '0px' : value;
}

/** `CSS.supports` forgives an open bracket, quote or comment, which would swallow the declarations after it. */
function isClosed(value: string): boolean {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`a { --value: ${value}; --end: 1 }`);
  const { style } = sheet.cssRules[0] as CSSStyleRule;
  return style.length === 2 && style[1] === '--end';
}
