import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { items, setUp } from '../test-support/menus';
import { ContextMenuHarness } from 'ngx-context-menu-kit/testing';

@Component({ template: '' })
class Page {}

test('a harness finds the heading, and each section with its items', async () => {
  const { open } = setUp();
  const loader = TestbedHarnessEnvironment.documentRootLoader(TestBed.createComponent(Page));
  await open(
    [
      { type: 'section', children: items('Cut', 'Copy') },
      { text: 'Rename' },
      { type: 'section', text: 'Share', children: items('Mail') },
    ],
    { heading: '3 files' },
  );
  const menu = await loader.getHarness(ContextMenuHarness);
  const contents = [];
  for (const section of await menu.getSections())
    contents.push([
      await section.getName(),
      ...(await Promise.all((await section.getItems()).map((item) => item.getText()))),
    ]);
  expect(contents).toEqual([
    ['', 'Cut', 'Copy'],
    ['Share', 'Mail'],
  ]);
  expect(await menu.getSections({ name: 'Share' })).toHaveLength(1);
  expect([await menu.getHeading(), await menu.getLabel()]).toEqual(['3 files', '3 files']);
});
