import 'zone.js';
import { provideZoneChangeDetection } from '@angular/core';
import { testWaysIn } from '../test-support/ways-in';

testWaysIn(provideZoneChangeDetection());
