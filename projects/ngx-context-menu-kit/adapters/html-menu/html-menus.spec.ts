import { PLATFORM_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ContextMenuService } from 'ngx-context-menu-kit';
import { provideHtmlMenus } from 'ngx-context-menu-kit/adapters';

function start(platform: string) {
  TestBed.configureTestingModule({
    providers: [provideHtmlMenus(), { provide: PLATFORM_ID, useValue: platform }],
  });
  document.body.innerHTML = '<p contextmenu="m"></p><menu id="m"><menuitem label="A"></menu>';
  const service = TestBed.inject(ContextMenuService);
  return { service, attach: jest.spyOn(service, 'attach'), element: document.querySelector('p')! };
}

const rightClick = (element: Element) =>
  element.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, button: 2 }));

describe('provideHtmlMenus', () => {
  it('opens with the element for the subject', () => {
    const { service, element } = start('browser');
    rightClick(element);
    expect(service.current()?.subject).toBe(element);
  });

  it('stops listening when the app is destroyed', () => {
    const { attach, element } = start('browser');
    TestBed.resetTestingModule();
    rightClick(element);
    expect(attach).not.toHaveBeenCalled();
  });

  it('does nothing on the server', () => {
    const { attach, element } = start('server');
    rightClick(element);
    expect(attach).not.toHaveBeenCalled();
  });
});
