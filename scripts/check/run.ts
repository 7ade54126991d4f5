/** Runs the named steps and those that they need, side by side where it can, and prints how long each took. */
import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { delimiter } from 'node:path';
import { parseArgs } from 'node:util';
import { STEPS } from './steps';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { done: { type: 'string', multiple: true, default: [] } },
});

const passed = new Set(values.done);
const running = new Map<string, Promise<void>>();
const failed: string[] = [];

function withNeeds(name: string): string[] {
  if (!STEPS[name])
    throw new Error(`There is no step "${name}". Use one of: ${Object.keys(STEPS).join(', ')}.`);
  return [name, ...(STEPS[name].needs ?? []).flatMap(withNeeds)];
}

function canStart(name: string): boolean {
  const { needs = [], runsAlone } = STEPS[name];
  const room =
    runsAlone || [...running.keys()].some((other) => STEPS[other].runsAlone) ? 1 : availableParallelism();
  return running.size < room && needs.every((need) => passed.has(need));
}

function secondsSince(start: number): string {
  return `${Math.round((performance.now() - start) / 1000)} s`;
}

function environmentOf(name: string): NodeJS.ProcessEnv {
  const { NEWER_NODE, PATH } = process.env;
  return NEWER_NODE && !STEPS[name].keepsNode
    ? { ...process.env, PATH: NEWER_NODE + delimiter + PATH }
    : process.env;
}

/** Output is held back until the step ends, unless nothing else can write between its lines. */
async function run(name: string): Promise<void> {
  const { command, runsAlone } = STEPS[name];
  const start = performance.now();
  const child = spawn(command, {
    shell: true,
    env: environmentOf(name),
    stdio: runsAlone ? 'inherit' : 'pipe',
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (output += text));
  const hasPassed = (await new Promise((resolve) => child.on('close', resolve))) === 0;
  if (hasPassed) passed.add(name);
  else failed.push(name);
  if (!hasPassed || positionals.join() === name) console.log(output);
  console.log(`${hasPassed ? 'ok  ' : 'FAIL'} ${name}: ${secondsSince(start)}`);
  running.delete(name);
}

const start = performance.now();
const wanted = new Set(positionals.flatMap(withNeeds));
const waiting = new Set(Object.keys(STEPS).filter((name) => wanted.has(name) && !passed.has(name)));

do {
  for (const name of waiting) {
    if (failed.length || !canStart(name)) continue;
    waiting.delete(name);
    running.set(name, run(name));
  }
  if (running.size) await Promise.race(running.values());
} while (running.size || (waiting.size && !failed.length));

console.log(`${failed.length ? `Failed: ${failed.join(', ')}` : 'Passed'}, after ${secondsSince(start)}.`);
if (failed.length) process.exitCode = 1;
