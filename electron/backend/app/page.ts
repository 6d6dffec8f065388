import path from 'node:path';
import { readFile } from 'node:fs/promises';
import { builtFile } from '../../install/built-files';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** The page may load only its own files and call only its own backend, which also keeps it offline. */
const POLICY = [
  "default-src 'none'",
  ...['script', 'worker', 'style', 'font', 'frame', 'connect'].map((kind) => `${kind}-src 'self'`),
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** The built page, or one of its assets; undefined for any other path. */
export async function pageFile(route: string): Promise<Response | undefined> {
  const name = route === '/' ? 'index.html' : /^\/(assets\/[\w-][\w.-]*)$/.exec(route)?.[1];
  const type = name && CONTENT_TYPES[path.extname(name)];
  if (!type) return undefined;
  const content = await readFile(builtFile(`window/${name}`)).catch(() => undefined);
  const headers = {
    'content-type': type,
    'content-security-policy': POLICY,
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'same-origin',
  };
  return content && new Response(new Uint8Array(content), { headers });
}
