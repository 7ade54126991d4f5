import { startParts } from './parts/start-parts';

async function start(): Promise<void> {
  const examples =
    document.querySelector('[data-part=example]') &&
    (await import('./examples/providers').catch(console.error));
  await startParts(
    {
      'file-manager': async () => (await import('./parts/files-part')).FilesPart,
      example: async () => (await import('./parts/example-part')).ExamplePart,
      search: async () => (await import('./search/search-part')).SearchPart,
      'theme-builder': async () => (await import('./theme-builder/theme-builder')).ThemeBuilder,
    },
    examples?.providers,
  );
}

start().catch(console.error);
