import type { TileAddress } from '../../../shared/wire/map-tile';
import type { Services } from './services';

const ROUTE =
  /^\/tiles\/([\w-]+)(?:\/preview)?\/(?:(heights|filled)|(backdrop|streams|flood|map|values|classes)-(\d+))\/(1?\d|2[0-4])\/(\d{1,8})\/(\d{1,8})$/;

async function cellsOf(site: string, layer: string, serial: number, tile: TileAddress, services: Services) {
  const { sites, maps, networks, view } = services;
  if (layer === 'streams' || layer === 'flood')
    return view.run(layer === 'flood' ? 'floodTile' : 'streamTile', {
      ...(await networks.get(site, serial)),
      tile,
    });
  const input = { ...sites.get(site), tile };
  if (layer === 'map') return view.run('featureTile', { ...input, ...(await maps.merged.bySerial(serial)) });
  if (layer === 'values' || layer === 'classes')
    return view.run(layer === 'values' ? 'valueTile' : 'classTile', {
      ...input,
      raster: await maps.rasters.bySerial(serial),
    });
  if (layer === 'backdrop') return view.run('backdropTile', { ...input, backdrop: sites.backdrop(serial) });
  return view.run(layer === 'filled' ? 'filledTile' : 'heightTile', input);
}

/**
 * Answers `tiles/<site>/<layer>/<z>/<x>/<y>`: heights as 32-bit floats, laid out as `heightTileFrame` says; streams and
 * maps as vector tiles; the flood and a raster's values as a byte a cell, and the other layers as RGBA, north row first.
 */
export async function tileAt(route: string, services: Services): Promise<Response | undefined> {
  const [, site, single, numbered, serial, z, x, y] = ROUTE.exec(route) ?? [];
  if (!site) return undefined;
  const tile = { z: Number(z), x: Number(x), y: Number(y) };
  const cells = await cellsOf(site, single ?? numbered!, Number(serial), tile, services);
  return new Response(cells as Uint8Array<ArrayBuffer>, {
    headers: { 'content-type': 'application/octet-stream' },
  });
}
