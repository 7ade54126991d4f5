import { testWaysIn } from '../test-support/ways-in';

testWaysIn();
