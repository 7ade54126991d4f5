import { expectNear } from '../scene';
import { expect, test } from '../test';

/** The same items as the scene's template menu. */
function dataItems(): void {
  const circle =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="teal"/></svg>';
  const icon = { url: `data:image/svg+xml,${encodeURIComponent(circle)}` };
  kit.source.set([
    { text: 'Open', icon, shortcut: 'Ctrl+O' },
    { text: 'Paste as plain text', icon, shortcut: 'Ctrl+Shift+V' },
    { text: 'Wrap lines', type: 'checkbox', checked: true, shortcut: 'Alt+Z' },
    { text: 'Move to', icon, shortcut: 'F6', children: kit.items('Archive') },
  ]);
}

/** Each row's columns, measured in the direction of reading. */
function measureRows() {
  const isRtl = document.documentElement.dir === 'rtl';
  const span = ({ left, right, top, height }: DOMRect) => ({
    start: isRtl ? -right : left,
    end: isRtl ? -left : right,
    middle: top + height / 2,
    height,
  });
  return [...document.querySelectorAll('[role^=menuitem]')].map((row) => {
    const icon = row.querySelector('.ngx-contextmenu-icon')!;
    const shortcut = row.querySelector('.ngx-contextmenu-shortcut')!;
    const text = new Range();
    text.setStartAfter(icon);
    text.setEndBefore(shortcut);
    const arrow = getComputedStyle(row, '::after');
    return {
      row: span(row.getBoundingClientRect()),
      icon: span(icon.getBoundingClientRect()),
      text: span(text.getBoundingClientRect()),
      shortcut: span(shortcut.getBoundingClientRect()),
      arrow: { width: parseFloat(arrow.width) || 0, inset: parseFloat(arrow.insetInlineEnd) || 0 },
    };
  });
}

for (const [kind, trigger] of [
  ['data', '#first'],
  ['template', '#template'],
]) {
  for (const direction of ['ltr', 'rtl']) {
    test(`${kind} items keep icon, text, shortcut and arrow on one line, ${direction}`, async ({
      scene,
      user,
    }) => {
      await scene.load(dataItems);
      await scene.run((direction) => {
        document.documentElement.dir = direction;
      }, direction);
      await user.opensByKey(trigger);
      await scene.shows({ levels: 1 });

      const rows = await scene.run(measureRows);
      expect(rows).toHaveLength(4);
      const [first, , , parent] = rows;
      for (const { row, icon, text, shortcut } of rows) {
        expect(row.height, 'one line').toBeLessThan(2 * first.shortcut.height);
        for (const column of [icon, text, shortcut]) expectNear(column, { middle: row.middle });
        expectNear(text, { start: first.text.start });
        expectNear(shortcut, { end: first.shortcut.end });
        expect(icon.end).toBeLessThan(text.start);
        expectNear({ overlap: Math.max(0, text.end - shortcut.start) }, { overlap: 0 });
      }
      expect(parent.arrow.width).toBeGreaterThan(0);
      expect(parent.shortcut.end).toBeLessThan(parent.row.end - parent.arrow.inset - parent.arrow.width);
    });
  }
}
