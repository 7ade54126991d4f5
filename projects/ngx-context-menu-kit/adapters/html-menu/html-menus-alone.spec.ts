import { TestBed } from '@angular/core/testing';
import { provideHtmlMenus } from 'ngx-context-menu-kit/adapters';

// In a file of its own, as any import of the main entry point would bring the engine.
it('opens its menus in an app that imports nothing else', async () => {
  document.body.innerHTML = '<p contextmenu="m">Photo</p><menu id="m"><menuitem label="Rotate"></menu>';
  TestBed.configureTestingModule({ providers: [provideHtmlMenus()] }).tick();
  const click = new MouseEvent('contextmenu', { bubbles: true, cancelable: true, button: 2 });
  document.querySelector('p').dispatchEvent(click);
  expect([click.defaultPrevented, document.querySelector('[role=menu]')]).toEqual([true, null]);
  await new Promise((resolve) => setTimeout(resolve));
  expect(document.querySelector('[role=menu]').textContent).toBe('Rotate');
});
