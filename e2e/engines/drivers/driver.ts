import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export interface Point {
  x: number;
  y: number;
}

export type Button = 'left' | 'right';

/** One step of real input. A key is a character or a `KeyboardEvent.key` name. */
export type Input =
  | { type: 'move'; to: Point }
  | { type: 'press' | 'release'; button: Button }
  | { type: 'wheel'; down: number }
  | { type: 'keyDown' | 'keyUp'; key: string };

/** All that the scenarios need of a browser. */
export interface Driver {
  goto(url: string): Promise<void>;
  /** Evaluates an expression in the page, and awaits it. */
  evaluate(expression: string): Promise<unknown>;
  /** Sends the steps with no pause between them. */
  perform(inputs: Input[]): Promise<void>;
  /** A PNG of the viewport, in base64. */
  screenshot(): Promise<string>;
  close(): Promise<void>;
}

export const VIEWPORT = { width: 1000, height: 700 };

/** The path of the first of these programs that is on the `PATH`. */
export function findProgram(...names: string[]): string {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (path) return path;
  throw new Error(`${names.join(' or ')} is not on the PATH. On Debian, .ci/install-engines installs it.`);
}
