import type { Gesture } from '../gesture';

/** Any DOM event that `openOn` names. */
export function namedEvent(type: string): Gesture {
  return { listen: (dispatch) => ({ [type]: (event: Event) => dispatch.offer(event) }) };
}
