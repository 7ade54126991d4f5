import { InjectionToken } from '@angular/core';

/** Writes a line under the example. */
export const LOG = new InjectionToken<(line: string) => void>('log');
