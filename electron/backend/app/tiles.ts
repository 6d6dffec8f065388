import type { Services } from './services';

const ROUTE =
  /^\/tiles\/([\w-]+)(?:\/preview)?\/(heights|filled|backdrop-(\d+))\/(1?\d|2[0-4])\/(\d{1,8})\/(\d{1,8})$/;

/**
 * Answers `tiles/<site>/<layer>/<z>/<x>/<y>`: heights as 32-bit floats, laid out as `heightTileFrame` says, and
 * the other layers as RGBA, north row first.
 */
export async function tileAt(route: string, { sites, view }: Services): Promise<Response | undefined> {
  const [, site, layer, backdrop, z, x, y] = ROUTE.exec(route) ?? [];
  if (!site) return undefined;
  const input = { ...sites.get(site), tile: { z: Number(z), x: Number(x), y: Number(y) } };
  const cells = backdrop
    ? await view.run('backdropTile', { ...input, backdrop: sites.backdrop(Number(backdrop)) })
    : await view.run(layer === 'filled' ? 'filledTile' : 'heightTile', input);
  return new Response(cells as Uint8Array<ArrayBuffer>, {
    headers: { 'content-type': 'application/octet-stream' },
  });
}
