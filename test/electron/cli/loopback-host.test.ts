import { request } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { serveOnLoopback } from '../../../electron/cli/loopback-host';

const host = await serveOnLoopback(
  async (asked) => new Response(`${new URL(asked.url).pathname} ${await asked.text()}`),
);
afterAll(() => host.close());
const { origin, port } = new URL(host.url);

/** `fetch` does not let Host be set. */
const statusOf = (url, headers) =>
  new Promise((resolve) =>
    request(url, { headers }, (response) => resolve(response.resume().statusCode)).end(),
  );

test('a request under the secret reaches the backend without it', async () => {
  expect(host.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
  const response = await fetch(`${host.url}api/start`, { method: 'POST', body: 'ПК', headers: { origin } });
  expect(await response.text()).toBe('/api/start ПК');
});

test.each([
  ['no secret', `${origin}/`, {}],
  ['a wrong secret', `${origin}/${'a'.repeat(32)}/`, {}],
  ['another host name', host.url, { host: `example.test:${port}` }],
  ['another origin', host.url, { origin: 'http://example.test' }],
  ['an opaque origin', host.url, { origin: 'null' }],
])('a request with %s is refused', async (_, url, headers) => {
  expect(await statusOf(url, headers)).toBe(403);
});
