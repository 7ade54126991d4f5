import type { TestElement } from '@angular/cdk/testing';

/** The text that a person reads, without icons, descriptions and shortcuts. */
export async function readText(element: TestElement): Promise<string> {
  const text = await element.text({
    exclude: '[aria-hidden="true"], [class*="material-icons"], [class*="material-symbols"]',
  });
  return text.replace(/\s+/g, ' ').trim();
}
