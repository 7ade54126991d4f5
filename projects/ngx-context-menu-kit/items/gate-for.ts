import type { ContextMenuItem } from 'ngx-context-menu-kit/private/front';
import type { Inquiry } from './answers/inquiry';
import { followingPaths, rememberingPaths } from './followed-paths';
import type { ItemPath } from './item-path';
import { mayRun, type Ruling } from './may-run';
import { successorOf } from './records/successor';

export type Gate = (path: ItemPath) => Ruling & {
  /** What to run, as it has the answers that were given. */
  path: ItemPath;
  /** Whether the item may run for its own records, so that the ruling is about the one that the trigger now holds. */
  isAboutSuccessor: boolean;
};

/** The gate for one inquiry, which may ask it many times. Unless it `waits`, it subscribes to nothing of its own. */
export function gateFor(inquiry: Inquiry, waits: boolean): Gate {
  const equip = waits ? followingPaths(inquiry) : rememberingPaths();
  const equipSuccessor = followingPaths(inquiry);
  const successors = new Map<ContextMenuItem, ItemPath>();

  const ruleOnSuccessor = (path: ItemPath): Ruling => {
    const successor = successors.get(path.item) ?? successorOf(path);
    if (successor === 'same') return { verdict: true };
    if (successor === 'gone') return { verdict: false, blockedBy: path.item };
    successors.set(path.item, successor);
    const { verdict } = mayRun(equipSuccessor(successor), inquiry);
    return { verdict, blockedBy: verdict === true ? undefined : path.item };
  };

  return (plain) => {
    const path = equip(plain);
    const ruling = mayRun(path, inquiry);
    const isAboutSuccessor = ruling.verdict === true;
    return { ...(isAboutSuccessor ? ruleOnSuccessor(path) : ruling), path, isAboutSuccessor };
  };
}
