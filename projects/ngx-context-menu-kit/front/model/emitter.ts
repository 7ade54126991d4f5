import type { EventEmitter } from '@angular/core';

/** An output whose listeners get `Sent`. An app's test may emit a hand-made `Given`, which lacks some members. */
export type Emitter<Given, Sent extends Given> = EventEmitter<Sent> &
  Pick<EventEmitter<Given>, 'emit' | 'next'>;
