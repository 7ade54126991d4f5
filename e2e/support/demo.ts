import { test as base, expect } from './test';

export { expect };

/** For the demo, which has no error handler of its own and is served from a folder. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults: string[] = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => {
      if (!request.url().startsWith(`${baseURL}/demo/`))
        faults.push(`Outside the base path: ${request.url()}`);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});
