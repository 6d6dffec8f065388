import type { Point } from '../../../shared/base/geometry';
import {
  mappedRiversOf,
  resolveRivers,
  type RiverSettings,
  riverSettingsOf,
} from '../../../shared/document/written-rivers';
import { catchmentOutline } from '../../../shared/land/rivers/catchment-outline';
import { type MappedRivers, networkOf } from '../../../shared/land/rivers/derive-network';
import { nodeNear, type Rivers } from '../../../shared/land/rivers/rivers';
import { nodeOfOpening, sourceOfFlood, streamFacts } from '../../../shared/land/rivers/stream-facts';
import type { TileAddress } from '../../../shared/wire/map-tile';
import { type HeldLand, surroundedGround } from '../project/surroundings';
import { type HeldBrief, projectIn } from './held-brief';
import { floodPixels, streamVectors } from './river-tiles';

export interface HeldRivers extends HeldLand {
  /** Names the terrain. */
  site: string;
  /** Of a project whose rivers are on. */
  brief: HeldBrief;
}

/** The part of a project that says where its mapped rivers are. */
export type RiverSources = Parameters<typeof mappedRiversOf>[0];

/** What this thread last worked on. */
let last: { key: string; rivers: Rivers; settings: RiverSettings; mapped: MappedRivers } | undefined;

async function riversIn({ site, brief, ...held }: HeldRivers) {
  const ground = await surroundedGround(held);
  const key = `${site} ${brief.serial}`;
  if (last?.key !== key) {
    const project = projectIn(brief);
    const rivers = resolveRivers(project, ground)!;
    last = {
      key,
      rivers,
      settings: riverSettingsOf(project),
      mapped: mappedRiversOf(project, held.surroundings),
    };
  }
  return { ...last, ground };
}

export const riverTasks = {
  /** Leaves the network in the cache, for the other threads. */
  async deriveRivers({ project, ...held }: HeldLand & { project: RiverSources }) {
    networkOf(await surroundedGround(held), mappedRiversOf(project, held.surroundings));
  },

  async streamTile({ tile, ...held }: HeldRivers & { tile: TileAddress }) {
    const { rivers, settings } = await riversIn(held);
    return streamVectors(held, tile, rivers, settings.falseStreams);
  },

  async floodTile({ tile, ...held }: HeldRivers & { tile: TileAddress }) {
    return floodPixels(held, tile, (await riversIn(held)).rivers);
  },

  async streamAt({ at, catchment, ...held }: HeldRivers & { at: Point; catchment?: number }) {
    const { rivers, settings } = await riversIn(held);
    const node =
      catchment === undefined ? nodeNear(rivers.network, at) : nodeOfOpening(rivers, at, catchment);
    return node < 0 ? undefined : streamFacts(rivers, settings, node);
  },

  async catchmentAt({ at, ...held }: HeldRivers & { at: Point }) {
    const { rivers, ground, mapped } = await riversIn(held);
    const node = nodeNear(rivers.network, at);
    return node < 0 ? [] : catchmentOutline(rivers.network, sourceOfFlood(rivers, node), ground, mapped);
  },
};
