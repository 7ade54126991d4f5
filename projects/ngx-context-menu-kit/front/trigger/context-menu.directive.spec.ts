import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, Directive } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ContextMenuButtonDirective, ContextMenuDirective } from 'ngx-context-menu-kit';
import { ContextMenuTriggerHarness } from 'ngx-context-menu-kit/testing';

@Directive({ selector: '[appMenu]' })
class OwnTrigger extends ContextMenuDirective {
  readonly element = 'own';
  readonly injector = 'own';
  readonly emit = jest.fn();
  readonly watchesOpening = jest.fn();
}

@Component({
  imports: [ContextMenuButtonDirective, OwnTrigger],
  template: `
    <p appMenu [contextMenu]="menu" contextMenuSubject="Budget" (contextMenuOpened)="opened($event.subject)">
      <button contextMenuButton>More</button>
    </p>
  `,
})
class Page {
  readonly opened = jest.fn();
  readonly copy = jest.fn();
  readonly menu = [{ text: 'Copy', click: this.copy }];
}

async function setUp(selector: string) {
  const fixture = TestBed.createComponent(Page);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const trigger = await loader.getHarness(ContextMenuTriggerHarness.with({ selector }));
  return { page: fixture.componentInstance, trigger };
}

it("works in a subclass, whatever that one's members are called", async () => {
  const { page, trigger } = await setUp('p');
  await trigger.pick('Copy');
  expect(page.opened).toHaveBeenCalledWith('Budget');
  expect(page.copy).toHaveBeenCalledWith('Budget', expect.anything());
});

it('has a button that a harness can open, ask, pick from and close', async () => {
  const { page, trigger: button } = await setUp('button');
  await button.open('click');
  expect(await button.isOpen()).toBe(true);
  await button.close();
  expect(await button.isOpen()).toBe(false);

  await button.open('click');
  await button.pick('Copy');
  expect(page.copy).toHaveBeenCalledWith('Budget', expect.anything());
});
