import { chromium } from '@playwright/test';
import { launchOptions } from '../../e2e/support/browser';
import { build } from './build';
import { appsFor, type Measure } from './measures';
import { readOptions } from './options';
import { publish, tidy } from './publish';
import { report } from './report';
import { Samples } from './samples';
import { serve } from './server';
import { Tab } from './tab';
import { toMarkdown } from './table';

const options = readOptions();
await build(options);
if (options.buildOnly) process.exit();

const samples = new Samples();
const browser = await chromium.launch(launchOptions());
const server = await serve();
try {
  for (const measure of options.measures) {
    console.error(`Measuring ${measure.name}`);
    const start = Date.now();
    await takeRounds(measure);
    console.error(`  ${Math.round((Date.now() - start) / 1000)} s`);
  }
} finally {
  server.close();
  await browser.close();
  // A run that fails late still shows what it has measured.
  console.log(await tidy(toMarkdown(report(samples, options.contenders))));
}

if (options.write) await publish(report(samples, options.contenders), browser.version());

async function takeRounds(measure: Measure): Promise<void> {
  const field = options.contenders.filter(measure.appliesTo);
  for (let round = 0; round < (options.rounds ?? measure.rounds); round++) {
    // Each round starts with another contender, so that a drift in the machine's speed favours none.
    const first = round % field.length;
    for (const contender of [...field.slice(first), ...field.slice(0, first)]) {
      const [app] = appsFor(measure, contender);
      await measure.take({
        contender,
        visit: (items, scenario) => Tab.with(browser, `${server.urlOf(app.name)}?items=${items}`, scenario),
        record: (metric, value) => samples.add(metric, contender.name, value),
      });
    }
  }
}
