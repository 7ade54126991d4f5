import 'zone.js';
import { provideZoneChangeDetection } from '@angular/core';
import { testWaysIn } from './lib/test-support/ways-in';

testWaysIn(provideZoneChangeDetection());
