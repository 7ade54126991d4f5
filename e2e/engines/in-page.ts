// These functions are sent to the page as text, so each stands alone.

export interface Sight {
  /** How many levels are open. */
  levels: number;
  /** The text of the highlighted item of each level. */
  highlighted: string[];
  /** `menu`, else the focused element's id, else its tag. */
  focus: string;
  /** What the items and the page have logged. */
  log: string[];
  /** The ids of the open dialogs and popovers. */
  layers: string[];
  scrollY: number;
}

/** `x` and `y` are the middle, so that a box is a place to point at. */
export type Box = Record<'left' | 'top' | 'right' | 'bottom' | 'width' | 'height' | 'x' | 'y', number>;

export function lookAtPage(): Sight {
  const all = (selector: string): Element[] => [...document.querySelectorAll(selector)];
  const focused = document.activeElement!;
  return {
    levels: all('[role=menu]').length,
    highlighted: all('[role=menu] li.active').map((item) => item.textContent.trim()),
    focus: focused.closest('[role=menu]') ? 'menu' : focused.id || focused.localName,
    log: kit.lines,
    layers: all('dialog[open], [popover=auto]:popover-open').map(({ id }) => id),
    scrollY,
  };
}

export function findBox(target: string, index: number): Box {
  const element = /^[#[]/.test(target)
    ? document.querySelectorAll(target)[index]
    : [...document.querySelectorAll('[role^=menuitem]')].find((item) => item.textContent.trim() === target);
  if (!element) throw new Error(`"${target}" is not in the page.`);
  const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
  return { left, top, right, bottom, width, height, x: left + width / 2, y: top + height / 2 };
}

export async function untilReady(): Promise<void> {
  while (!('ready' in document.body.dataset)) await new Promise(requestAnimationFrame);
  addEventListener('error', ({ message }) => kit.errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => kit.errors.push(String(reason)));
}

export async function untilAtRest(): Promise<void> {
  do {
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
  } while (document.getAnimations().some(({ playState }) => playState === 'running'));
}
