import type { MenuHandle } from '../menu-handle';

/** Milliseconds after the opening in which the app may still focus the row or bring it into view. */
export const OPENING_TIME = 100;
/**
 * Frames that count too, as they may take longer: one for the app to render and scroll, three for Chromium to tell of
 * a smooth scroll, and one to spare. At 60 Hz they end within the time above.
 */
const OPENING_FRAMES = 5;

/** Gives a test of whether what the page does now is still its answer to the opening. */
export function watchOpeningTime({ lifetime }: MenuHandle): () => boolean {
  const start = performance.now();
  let frames = 0;
  let request = requestAnimationFrame(function count() {
    frames++;
    if (frames < OPENING_FRAMES) request = requestAnimationFrame(count);
  });
  lifetime.add(() => cancelAnimationFrame(request));
  return () => frames < OPENING_FRAMES || performance.now() - start < OPENING_TIME;
}
