import type { SceneName } from '../../apps/ways';
import { KIT_WAYS } from '../contenders';
import { closeMenu, isShown, pointAtRow, rightClick, showRows } from '../gestures';
import type { Tab } from '../tab';
import type { Measure } from './measure';

/** Each way is timed at this size, and at `GROWTH` times that. */
export const SIZE = 1000;
export const GROWTH = 10;
/** A first, unmeasured turn at this size has the code compiled. */
const WARM_UP_SIZE = 50;

/** One thing that a person or the app's code does, and the state of the page that it must lead to. */
interface Step {
  /** Not measured. */
  before?(tab: Tab): Promise<unknown>;
  perform(tab: Tab): Promise<unknown>;
  readonly outcome: string;
}

interface Way {
  readonly title: string;
  readonly scene: SceneName;
  readonly step: Step;
}

const FINISHED = `page.lastAction === 'Finished Row 3'`;
const FIRST_IS_ENABLED = `document.querySelector('[role=menuitem]:not([aria-disabled=true])')?.textContent.trim().startsWith('Tag1')`;

const OPEN: Step = { before: pointAtRow, perform: rightClick, outcome: FIRST_IS_ENABLED };
const CALL: Step = { perform: act, outcome: FINISHED };
const OPEN_BY_CALL: Step = { perform: act, outcome: FIRST_IS_ENABLED };
const SHORTCUT: Step = {
  before: (tab) => tab.read(`document.querySelectorAll('.row')[2].focus()`),
  perform: (tab) => tab.page.keyboard.press('F2'),
  outcome: FINISHED,
};
const ARROW: Step = {
  before: open,
  perform: (tab) => tab.page.keyboard.press('ArrowDown'),
  outcome: `document.activeElement.role === 'menuitem'`,
};
const TYPE: Step = { before: open, perform: (tab) => tab.page.keyboard.press('l'), outcome: isShown('Last') };

export const WAYS: Way[] = [
  way('Template: open n items', 'template', OPEN),
  way('Array: open n items', 'array', OPEN),
  way('Service: open n items', 'service', OPEN_BY_CALL),
  way('Builder: open n items', 'builder', OPEN),
  way('Builder: add, `get()` and change n items', 'building', CALL),
  way('Builder: read and set n values', 'builderValues', CALL),
  way('Toolbar: read n actions, and run one', 'toolbar', CALL),
  way('Shortcut: the last of n items', 'array', SHORTCUT),
  way('Search: the first letter in n items', 'search', TYPE),
  way('Shared menu: add n sources and n overrides', 'sharing', CALL),
  way('Shared menu: open those', 'shared', OPEN),
  way('Shared menu: an arrow key in those', 'shared', ARROW),
  way('Shared menu: a shortcut among those', 'shared', SHORTCUT),
  way('n records, async `enabled`: open', 'selection', OPEN),
  way('n records, async `enabled`: a shortcut', 'selection', SHORTCUT),
  way('n records, async `enabled`: a toolbar', 'toolbarSelection', CALL),
  way("n records: a builder's `click()`", 'builderSelection', CALL),
];

/** Work that grows faster than its input shows as a growth of more than `GROWTH`. */
export const ways: Measure = {
  name: 'ways',
  rounds: 3,
  appliesTo: (contender) => contender === KIT_WAYS,
  async take({ visit, record }) {
    for (const way of WAYS) {
      await visit(10, async (tab) => {
        await showRows(tab, 10);
        await time(tab, way, WARM_UP_SIZE);
        for (const size of [SIZE, SIZE * GROWTH]) {
          record(`${way.title} at ${size}`, await time(tab, way, size));
        }
      });
    }
  },
};

function way(title: string, scene: SceneName, step: Step): Way {
  return { title, scene, step };
}

/** It counts all the main thread's work, as answers that come later are handled in microtasks. */
async function time(tab: Tab, { title, scene, step }: Way, size: number): Promise<number> {
  await tab.read(`page.prepare('${scene}', ${size})`);
  await tab.twoFrames();
  await step.before?.(tab);
  const { total } = await tab.cost(async () => {
    await step.perform(tab);
    await tab.until(`/* ${title} at ${size} */ ${step.outcome}`);
  });
  await closeMenu(tab);
  return total;
}

/** In a timer, as the time of a script that the protocol runs is not counted. */
function act(tab: Tab): Promise<void> {
  return tab.read('new Promise((done) => { setTimeout(() => page.act()); setTimeout(done); })');
}

async function open(tab: Tab): Promise<void> {
  await pointAtRow(tab);
  await rightClick(tab);
  await tab.until(FIRST_IS_ENABLED);
  await tab.twoFrames();
}
