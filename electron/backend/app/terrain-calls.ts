import type { Handlers } from '../../../shared/api';
import { fingerprintOf } from '../project/fingerprint';
import { TERRAIN_EXTENSIONS } from '../terrain/source-files';
import type { Services } from './services';
import { placementOf } from './sites';

/** Answers `tiles/<site>/heights/<z>/<x>/<y>` with 32-bit floats, as `heightTileFrame` lays them out. */
export async function tileAt(route: string, { sites, view }: Services): Promise<Response | undefined> {
  const [, site, z, x, y] =
    /^\/tiles\/([\w-]+)\/heights\/(1?\d|2[0-4])\/(\d{1,8})\/(\d{1,8})$/.exec(route) ?? [];
  if (!site) return undefined;
  const tile = { z: Number(z), x: Number(x), y: Number(y) };
  const heights = await view.run('heightTile', { ...sites.get(site), tile });
  return new Response(heights as Float32Array<ArrayBuffer>, {
    headers: { 'content-type': 'application/octet-stream' },
  });
}

export function terrainCalls({ sites, view, allowed }: Services) {
  return {
    fileExtensions: () => ({ terrain: TERRAIN_EXTENSIONS }),

    async inspectFiles({ files }) {
      allowed.require(...files);
      const inspected = [];
      for (const path of files) inspected.push({ path, fingerprint: await fingerprintOf(path) });
      return inspected;
    },

    openTerrain({ id, dem, crs }) {
      allowed.require(...dem.map(({ path }) => path));
      return sites.open(id, dem, crs);
    },

    closeTerrain: () => sites.close(),
    placeOnMap: ({ crs, bounds }) => placementOf(crs, bounds),
    searchSystems: (input) => view.run('searchSystems', input),
    findWater: ({ site, within }) => view.run('findWater', { ...sites.get(site), within }),
    heightAt: ({ site, x, y }) => view.run('heightAt', { ...sites.get(site), x, y }),
  } satisfies Partial<Handlers>;
}
