import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const SETTINGS = {
  speechServerFactory: '',
  enableBraille: false,
  enableSound: false,
  enableKeyEcho: false,
  sayAllOnLoad: false,
  pageSummaryOnLoad: false,
  enablePositionSpeaking: true,
  enableMnemonicSpeaking: true,
};

/** The screen reader, with no voice. What it would say is read from its log. */
export class Orca {
  readonly #folder = mkdtempSync(join(tmpdir(), 'orca-'));
  readonly #log = join(this.#folder, 'log');
  readonly #process: ChildProcess;
  #from = 0;

  constructor() {
    const profiles = { default: { ...SETTINGS, profile: ['Default', 'default'] } };
    const write = (name: string, text: string) => writeFileSync(join(this.#folder, name), text);
    write(
      'user-settings.conf',
      JSON.stringify({ general: SETTINGS, profiles, pronunciations: {}, keybindings: {} }),
    );
    write(
      'orca-customizations.py',
      'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n',
    );
    write('log', '');
    const options = ['--user-prefs', this.#folder, '--disable', 'braille', '--debug-file', this.#log];
    this.#process = spawn('orca', options, { stdio: ['ignore', 'ignore', 'inherit'] });
  }

  /** What it has said since `forget()`. */
  speech() {
    const log = readFileSync(this.#log, 'utf8').slice(this.#from);
    return [...log.matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:\{|voice=|$)/gm)].map(([, words]) => words).join(' ');
  }

  /** Waits until it has dealt with every event, as a person lets it finish, and forgets what it has said. */
  async forget() {
    for (let length; length !== this.#from;) {
      length = this.#from;
      await new Promise((resolve) => setTimeout(resolve, 300));
      this.#from = readFileSync(this.#log, 'utf8').length;
    }
  }

  async stop() {
    // It handles a gentler signal only at its next event.
    if (this.#process.kill('SIGKILL')) await once(this.#process, 'exit');
    rmSync(this.#folder, { recursive: true });
  }
}
