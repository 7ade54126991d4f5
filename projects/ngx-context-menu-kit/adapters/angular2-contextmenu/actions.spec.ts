import { fromActions } from 'ngx-context-menu-kit/adapters';
import { entriesOf, read } from '../test-support/read-source';

describe('fromActions', () => {
  it('refuses anything but a list at the call', () => {
    expect(() => fromActions({} as never)).toThrow(
      'fromActions() takes an array of { html, click }, but got an object',
    );
  });

  it('fails only the action whose html is no function', () => {
    const [wrong, fine] = entriesOf(
      fromActions([{ html: 'Cut' } as never, { html: () => 'Copy', click: jest.fn() }]),
    );
    expect(() => read(wrong?.text)).toThrow('"html" of action 0 takes a function, but got the string "Cut"');
    expect(read(fine?.enabled)).toBe(true);
  });
});
