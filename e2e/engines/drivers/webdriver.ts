import type { Driver, Input } from './driver';

/** The code points that the WebDriver standard gives to named keys. */
const KEYS: Record<string, string | undefined> = {
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Escape: '\uE00C',
  ' ': '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  F10: '\uE03A',
};

/** Opens a session on a W3C WebDriver server. It has a keyboard and no mouse. */
export async function openSession(server: string, capabilities: object): Promise<Driver> {
  const { sessionId } = await request<{ sessionId: string }>('POST', `${server}/session`, {
    capabilities: { alwaysMatch: capabilities },
  });
  const session = `${server}/session/${sessionId}`;
  return {
    goto: (url) => request('POST', `${session}/url`, { url }),
    evaluate: (expression) =>
      request('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    perform: (inputs) =>
      request('POST', `${session}/actions`, {
        actions: [{ type: 'key', id: 'keyboard', actions: inputs.map(toKeyAction) }],
      }),
    screenshot: () => request('GET', `${session}/screenshot`),
    close: () => request('DELETE', session),
  };
}

async function request<T>(method: string, url: string, body?: object): Promise<T> {
  const response = await fetch(url, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver ${method} ${url}: ${value.error}: ${value.message}`);
  return value;
}

function toKeyAction(input: Input): object {
  if (!('key' in input)) throw new Error(`"${input.type}" is not a step of the keyboard.`);
  return { type: input.type, value: KEYS[input.key] ?? input.key };
}
