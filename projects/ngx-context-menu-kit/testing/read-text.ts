import type { TestElement } from '@angular/cdk/testing';

/** The text that a person reads, without icons and shortcuts. */
export async function readText(element: TestElement): Promise<string> {
  const text = await element.text({ exclude: '[aria-hidden="true"], .material-icons' });
  return text.replace(/\s+/g, ' ').trim();
}
