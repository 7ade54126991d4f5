import { test } from '@playwright/test';
import { rm } from 'node:fs/promises';
import { WORK } from './support/paths';

test('remove the apps', () => rm(WORK, { recursive: true, force: true }));
