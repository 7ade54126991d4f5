import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { type Driver, findProgram, type Input, type Point } from './driver';

const BUTTONS = { left: '1', right: '3', wheelDown: '5' };
/** The least that one notch of the wheel scrolls, in pixels. */
const NOTCH = 20;
/** Screen positions inside and outside the browser's window, which opens in the top left corner. */
const INSIDE = { x: 300, y: 300 };
const OUTSIDE = { x: 1500, y: 1100 };

export const SCREEN = '1600x1200x24';

/** What the page has heard of the mouse. */
interface Heard extends Point {
  screenX: number;
  buttonEvents: number;
  /** Not a count, because the browser merges notches. */
  wheel: boolean;
}

declare global {
  var heard: Heard | undefined;
}

/**
 * Uses the X server's own mouse, and leaves the rest to `driver`. WebKitWebDriver releases the
 * left button whichever was pressed, so that the right one stays down for good, and never focuses its window.
 */
export async function withXMouse(driver: Driver, env: NodeJS.ProcessEnv): Promise<Driver> {
  const program = findProgram('xdotool');
  const xdotool = (...words: string[]) => promisify(execFile)(program, words, { env });
  const inPage = <A, R>(run: (argument: A) => R, argument?: A) =>
    driver.evaluate(`(${run})(${JSON.stringify(argument)})`) as Promise<Awaited<R>>;

  await inPage(startHearing);
  await xdotool('search', '--sync', '--onlyvisible', '--class', 'MiniBrowser', 'windowfocus', '--sync');
  await xdotool(...moveTo(INSIDE));
  const probe = await inPage(untilHeard, { screenX: INSIDE.x });
  const toScreen = ({ x, y }: Point): Point => ({ x: x + INSIDE.x - probe.x, y: y + INSIDE.y - probe.y });

  return {
    ...driver,
    async goto(url) {
      // A scenario that failed may have left a button down.
      await xdotool(...moveTo(OUTSIDE), 'mouseup', BUTTONS.left, 'mouseup', BUTTONS.right);
      await driver.goto(url);
    },
    async perform(inputs) {
      if (!inputs.every(({ type }) => /move|press|release|wheel/.test(type))) return driver.perform(inputs);
      await inPage(startHearing);
      await xdotool(...inputs.flatMap((input) => wordsFor(input, toScreen)));
      const moves = inputs.filter((input) => input.type === 'move');
      const buttonEvents = inputs.filter((input) => 'button' in input).length;
      const wheel = inputs.some(({ type }) => type === 'wheel') || undefined;
      await inPage(untilHeard, { ...moves.at(-1)?.to, buttonEvents, wheel });
    },
  };
}

function moveTo({ x, y }: Point): string[] {
  return ['mousemove', `${x}`, `${y}`];
}

function wordsFor(input: Input, toScreen: (point: Point) => Point): string[] {
  if (input.type === 'move') return moveTo(toScreen(input.to));
  if (input.type === 'wheel') {
    return ['click', '--repeat', `${Math.ceil(input.down / NOTCH)}`, '--delay', '0', BUTTONS.wheelDown];
  }
  if (!('button' in input)) throw new Error(`"${input.type}" is not a step of the mouse.`);
  return [input.type === 'press' ? 'mousedown' : 'mouseup', BUTTONS[input.button]];
}

/** Runs in the page. */
function startHearing(): void {
  if (globalThis.heard) {
    Object.assign(globalThis.heard, { buttonEvents: 0, wheel: false });
    return;
  }
  const state = {
    x: NaN,
    y: NaN,
    screenX: NaN,
    buttonEvents: 0,
    wheel: false as boolean,
  };
  globalThis.heard = state;
  addEventListener('wheel', () => (state.wheel = true), { capture: true, passive: true });
  for (const view of [window, ...Array.from(window)]) {
    for (const type of ['pointermove', 'pointerdown', 'pointerup'] as const) {
      const hear = ({ clientX, clientY, screenX }: PointerEvent): void => {
        const { x = 0, y = 0 } = view.frameElement?.getBoundingClientRect() ?? {};
        Object.assign(state, { x: Math.round(x + clientX), y: Math.round(y + clientY), screenX });
        if (type !== 'pointermove') state.buttonEvents++;
      };
      view.addEventListener(type, hear, true);
    }
  }
}

/** Runs in the page. X does not say when input has arrived, so the page does. */
async function untilHeard(expected: Partial<Heard>): Promise<Heard> {
  const state = globalThis.heard!;
  const differs = ([name, value]: [string, unknown]): boolean => state[name as keyof Heard] !== value;
  while (Object.entries(expected).some(differs)) await new Promise(requestAnimationFrame);
  return state;
}
