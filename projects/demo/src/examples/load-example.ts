import type { Type } from '@angular/core';

/** The bundler makes a chunk of each file that fits, so one that is slow holds up no other. */
export async function loadExample(file: string): Promise<Type<object>> {
  const [folder, name] = file.split('/');
  const exports: Record<string, Type<object>> = await import(`./${folder}/${name}.ts`);
  return exports[Object.keys(exports).find((key) => key.endsWith('Example'))!];
}
