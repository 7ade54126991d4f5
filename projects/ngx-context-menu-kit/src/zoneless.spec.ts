import { testWaysIn } from './lib/test-support/ways-in';

testWaysIn();
