import { item, items, levels, setUp } from '../../test-support/menus';

const numbered = (count) => Array.from({ length: count }, (_, index) => ({ text: `Item ${index + 1}` }));
const place = (text) => ['aria-posinset', 'aria-setsize'].map((name) => item(text).getAttribute(name));

test('a long level tells the true position and count, headers and separators aside', async () => {
  await setUp().open([{ type: 'header', text: 'All' }, ...numbered(1000), null, ...items('End')]);
  expect(levels()[0].children.length).toBeLessThan(100);
  expect(place('Item 1')).toEqual(['1', '1001']);
  expect(place('End')).toEqual(['1001', '1001']);
});

test('the longest text is drawn wherever it is, so that the width holds while scrolling', async () => {
  await setUp().open(numbered(1000).with(600, { text: 'By far the longest' }));
  expect(place('By far the longest')).toEqual(['601', '1000']);
});

test('one icon, even on a row that is not drawn, gives every row the column', async () => {
  const { open } = setUp();
  await open(numbered(1000));
  expect(item('Item 1').querySelector('.ngx-contextmenu-icon')).toBeNull();
  await open([...numbered(600), { text: 'Star', icon: 'star' }, ...numbered(400)]);
  expect(item('Item 1').querySelector('.ngx-contextmenu-icon')).not.toBeNull();
});
