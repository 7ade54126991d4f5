import { menuError } from 'ngx-context-menu-kit/private/front';

// These keep text from becoming script, and so stay in production.

const UNSAFE_ATTRIBUTE =
  /^(on.*|(xlink:)?href|src(set|doc)?|(form)?action|ping|poster|background|cite|data|xml:base)$/i;

export function validateAttribute(name: string): void {
  if (UNSAFE_ATTRIBUTE.test(name) || !/^[a-z][\w:.-]*$/i.test(name)) {
    throw menuError(
      `"attributes" cannot set "${name}".${typeof ngDevMode === 'undefined' || ngDevMode ? ' Use a plain attribute name, "click" for a handler, or "href" for a link.' : ''}`,
    );
  }
}

/** Browsers skip spaces and control characters in a URL's scheme. */
export function runsScript(url: string): boolean {
  return /^javascript:/i.test(url.replace(/[^!-~]/g, ''));
}
