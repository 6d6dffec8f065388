import { addProtocol } from 'maplibre-gl';
import type { TileRecipe, TileReply, TileRequest } from './tile-request';

const SCHEME = 'zeroline';

/** A MapLibre tile template. `recipe.source` is relative to the page. */
export function tileUrl(recipe: TileRecipe): string {
  const source = new URL(recipe.source, document.baseURI).href;
  return `${SCHEME}://{z}/{x}/{y}/${encodeURIComponent(JSON.stringify({ ...recipe, source }))}`;
}

/** Has a worker make the tiles that `tileUrl` names, so that the page's own thread stays free. */
export function serveTiles(): void {
  const worker = new Worker(new URL('./tile-worker.ts', import.meta.url), { type: 'module' });
  const send = (request: TileRequest): void => worker.postMessage(request);
  const waiting = new Map<number, (reply: TileReply) => void>();
  let lastId = 0;
  worker.onmessage = ({ data: reply }: MessageEvent<TileReply>) => {
    waiting.get(reply.id)?.(reply);
    waiting.delete(reply.id);
  };

  addProtocol(SCHEME, async ({ url }, { signal }) => {
    const [z, x, y, recipe] = url.slice(`${SCHEME}://`.length).split('/');
    const id = ++lastId;
    signal.addEventListener('abort', () => send({ id, cancel: true }));
    const tile = { z: Number(z), x: Number(x), y: Number(y) };
    send({ id, tile, recipe: JSON.parse(decodeURIComponent(recipe!)) as TileRecipe });
    const reply = await new Promise<TileReply>((resolve) => waiting.set(id, resolve));
    signal.throwIfAborted();
    if ('failure' in reply) throw new Error(reply.failure);
    return { data: reply.data };
  });
}
