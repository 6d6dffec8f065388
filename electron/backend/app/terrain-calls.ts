import type { Handlers } from '../../../shared/api';
import { BACKDROP_EXTENSIONS } from '../gis/backdrop';
import { FEATURE_EXTENSIONS } from '../gis/read-features';
import { fingerprintOf } from '../project/fingerprint';
import { boundsOnSite, placementOf } from '../terrain/held-terrain';
import { TERRAIN_EXTENSIONS } from '../terrain/source-files';
import type { Services } from './services';

export function terrainCalls({ sites, maps, networks, view, allowed, inputs }: Services) {
  return {
    fileExtensions: () => ({
      terrain: TERRAIN_EXTENSIONS,
      backdrop: BACKDROP_EXTENSIONS,
      features: FEATURE_EXTENSIONS,
      map: ['pbf'],
    }),

    sortFiles({ files }) {
      allowed.require(...files);
      return view.run('sortFiles', files);
    },

    previewPoints({ path }) {
      allowed.require(path);
      return view.run('previewPoints', { path });
    },

    surfaceNames({ path }) {
      allowed.require(path);
      return view.run('surfaceNames', { path });
    },

    readLand({ site, path, sourceCrs }) {
      allowed.require(path);
      inputs.add(path);
      const held = sites.get(site);
      return view.run('readLand', { path, sourceCrs, crs: held.crs, within: boundsOnSite(held) });
    },

    openBackdrop({ site, ...source }) {
      allowed.require(source.path);
      inputs.add(source.path);
      return sites.addBackdrop(site, source, view);
    },

    async inspectFiles({ files }) {
      allowed.require(...files);
      const inspected = [];
      for (const path of files) inspected.push({ path, fingerprint: await fingerprintOf(path) });
      return inspected;
    },

    openTerrain({ id, dem, crs }) {
      allowed.require(...dem.map(({ path }) => path));
      inputs.add(...dem.map(({ path }) => path));
      return sites.open(id, dem, crs);
    },

    closeTerrain: () => sites.close(),
    placeOnMap: ({ crs, bounds }) => placementOf(crs, bounds),
    searchSystems: (input) => view.run('searchSystems', input),
    findWater: ({ site, zoned }) => view.run('findWater', { ...sites.get(site), zoned }),
    surveyPoints: ({ site }) => view.run('surveyPoints', sites.get(site)),
    async reproject({ site, project, wanted }) {
      const unplacedFiles = await maps.unplacedIn(site, project);
      return view.run('reproject', { ...sites.get(site), project, wanted, unplacedFiles });
    },
    heightAt: ({ site, x, y }) => view.run('heightAt', { ...sites.get(site), x, y }),

    holdRivers: ({ site, project }) => networks.hold(site, project),
    streamAt: async ({ site, rivers, ...input }) =>
      view.run('streamAt', { ...(await networks.get(site, rivers)), ...input }),
    catchmentAt: async ({ site, rivers, at }) =>
      view.run('catchmentAt', { ...(await networks.get(site, rivers)), at }),
  } satisfies Partial<Handlers>;
}
