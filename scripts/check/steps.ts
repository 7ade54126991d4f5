export interface Step {
  command: string;
  /** The steps whose output it reads. */
  needs?: string[];
  /** It drives a browser with real timers, and so gets the machine to itself. */
  runsAlone?: boolean;
  /** It does not get the quicker Node in the folder `NEWER_NODE`. */
  keepsNode?: boolean;
}

const browser = (configAndFlags: string, ...needs: string[]): Step => ({
  command: `playwright test -c ${configAndFlags}`,
  needs,
  runsAlone: true,
});

/** Every check and what it is built from. Of those that can start, the first does, so the long ones come early. */
export const STEPS: Record<string, Step> = {
  library: { command: 'npm run build' },
  unit: { command: 'jest' },
  // conda-forge's Node has another zlib, whose sizes differ by tens of bytes.
  size: { command: 'tsx scripts/check-size.ts', needs: ['library'], keepsNode: true },
  format: { command: 'prettier --check --cache .' },
  lint: { command: 'ng lint' },
  types: { command: 'ngc -p tsconfig.source.json' },
  api: { command: 'tsx scripts/package/api-reports.ts', needs: ['library'] },
  docs: { command: 'tsx scripts/check-docs.ts', needs: ['library'] },
  fixture: { command: 'ng build fixture', needs: ['library'] },
  'real-app': { command: 'ng build real-app', needs: ['library'] },
  demo: { command: 'npm run build:site' },
  'production-apps': {
    command: 'ng build fixture -c production && ng build real-app -c production',
    needs: ['library'],
  },
  'lazy-app': { command: 'ng build fixture -c lazy', needs: ['library'] },
  browser: browser('e2e', 'fixture', 'real-app', 'demo'),
  'browser-without-site': browser('e2e --grep-invert demo-', 'fixture', 'real-app'),
  production: browser('e2e/production', 'production-apps'),
  lazy: browser('e2e/lazy', 'lazy-app'),
  engines: browser('e2e/engines', 'fixture'),
  // Alone also as its `npm pack` builds the library anew, which tries the build on an older Node too.
  package: { ...browser('e2e/package'), keepsNode: true },
};
