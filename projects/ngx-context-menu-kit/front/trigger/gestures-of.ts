import type { Settings } from '../model/settings';
import type { Gesture, TriggerFeatures } from './gesture';
import { contextMenu } from './gestures/context-menu';
import { focus } from './gestures/focus';
import { hover } from './gestures/hover';
import { menuButton } from './gestures/menu-button';
import { namedEvent } from './gestures/named-event';

/** The gesture for each value of `openOn`. It also keeps those made for DOM events, so that each has one. */
const gestures = /* @__PURE__ */ new Map<string, Gesture>([
  ['contextmenu', contextMenu],
  ['click', menuButton],
  ['hover', hover],
  ['focus', focus],
  ['none', { listen: () => ({}) }],
]);

/** The gestures that a trigger with these settings answers, a feature's among them. */
export function gesturesOf({ openOn, features }: Settings): Gesture[] {
  const named = [openOn].flat().map(gestureNamed);
  const { gesture } = features as TriggerFeatures;
  return gesture ? [...named, gesture] : named;
}

function gestureNamed(name: string): Gesture {
  const gesture = gestures.get(name) ?? namedEvent(name);
  gestures.set(name, gesture);
  return gesture;
}
