import { exec } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { CHECKOUT, NEWER_NODE, TOOLS } from './paths';

/**
 * The environment of a user's own terminal: none of the settings and tools that `npm run` has added.
 * Nor `CI`, under which pnpm refuses to change a lockfile.
 */
export function userEnvironment(major = 20): NodeJS.ProcessEnv {
  const path = (process.env['PATH'] ?? '').split(delimiter).filter((folder) => !folder.startsWith(CHECKOUT));
  const isOurs = (name: string) =>
    /^(npm_(package|lifecycle)_|npm_config_local_prefix|GIT_(DIR|INDEX_FILE|WORK_TREE)|FORCE_COLOR|PATH$|CI$)/i.test(
      name,
    );
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name))),
    // Angular 22 does not run on Node 20, and 21 is slower there.
    PATH: [...(major > 20 ? [NEWER_NODE] : []), join(TOOLS, 'node_modules/.bin'), ...path].join(delimiter),
    NG_CLI_ANALYTICS: 'false',
    NO_COLOR: '1',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
  };
}

export interface Output {
  stdout: string;
  /** Both streams. */
  all: string;
}

/** Runs a command line. If it fails, the error holds all that it printed. */
export function run(command: string, cwd: string, major?: number): Promise<Output> {
  return new Promise((resolve, reject) =>
    exec(command, { cwd, env: userEnvironment(major), maxBuffer: Infinity }, (error, stdout, stderr) =>
      error
        ? reject(
            new Error(`\`${command}\` failed in ${cwd} (${error.signal ?? error.code}):\n${stdout}${stderr}`),
          )
        : resolve({ stdout, all: stdout + stderr }),
    ),
  );
}
