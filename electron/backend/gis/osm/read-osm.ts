// Reads an extract a block at a time, in three passes: nodes and relations; ways; and last the few nodes outside the
// terrain that its ways and areas turned out to need.
import { overlaps } from '../../../../shared/base/bounds';
import type { Bounds, Point } from '../../../../shared/base/geometry';
import { InputError } from '../../../../shared/text/input-error';
import { type Message, say } from '../../../../shared/text/message';
import { type Bytes, type DataFile, withBytes } from '../../data-files/data-file';
import { cutOff, decoding } from '../../data-files/file-errors';
import {
  areaMeanings,
  isArea,
  isTaggedOnWays,
  lineMeaning,
  nameOf,
  placeMeaning,
  type Tags,
} from './classes';
import { type Nodes, readElements, type Relation, type Way } from './elements';
import type { OsmFeatures } from './osm-features';
import { ALL_SIDES, lastUpTo, NodeStore, sideOf } from './node-store';
import { type BlockPlace, listBlocks, readBlock, readHeader } from './pbf-blocks';
import { chainsOf, knownPieces, ringsOf } from './rings';

/** About 60 million nodes on the terrain, which would make too many features. */
const MOST_NODE_BYTES = 360e6;
/** The share of the time at which each pass ends, in a country's extract. */
const PASS_ENDS = [0.45, 0.85, 1];
/** An extract whose box covers less of the terrain is remarked on. */
const LEAST_COVER = 0.8;

interface Member {
  nodes: number[];
  /** The edges of the box that all of it lies beyond. */
  sides: number;
  /** Only if it stands for an area. */
  tags?: Tags;
}

class ExtractReader {
  /** Areas that the extract has too little of. */
  brokenAreas = 0;

  private readonly store = new NodeStore();
  private readonly nodeBlocks: (BlockPlace & { firstId: number; lastId: number })[] = [];
  private readonly wayBlocks: BlockPlace[] = [];
  private areas: Relation[] = [];
  /** By id: the ways that areas are made of, once they are read. */
  private readonly members = new Map<number, Member | undefined>();
  /** Ways that wait for nodes outside the box, or to learn whether an area stands for them. */
  private readonly waiting: Way[] = [];
  private readonly outerNodes = new Map<number, Point | undefined>();
  private lastId = -Infinity;

  constructor(
    private readonly file: DataFile,
    private readonly bytes: Bytes,
    private readonly features: OsmFeatures,
    private readonly onProgress: (fraction: number) => void,
  ) {}

  read(blocks: BlockPlace[]): void {
    this.pass(0, blocks, (block) => {
      const { nodes, ways, relations } = this.elementsIn(block, 'nodes', 'relations');
      if (nodes.ids.length > 0) this.takeNodes(block, nodes);
      if (ways.length > 0) this.wayBlocks.push(block);
      for (const relation of relations) this.takeRelation(relation);
    });
    this.store.close();
    if (this.wayBlocks.length === 0) throw cutOff(this.file, say('osm.noWays'));
    this.pass(1, this.wayBlocks, (block) => {
      const part = say('osm.block', { offset: block.offset });
      for (const decode of this.elementsIn(block).ways) this.takeWay(decoding(this.file, part, decode));
    });
    this.areas = this.areas.filter(
      ({ ways }) =>
        !ways.reduce((sides, { id }) => sides & (this.members.get(id)?.sides ?? ALL_SIDES), ALL_SIDES),
    );
    this.readOuterNodes();
    const standsFor = new Set(this.areas.flatMap((area) => this.addArea(area)));
    for (const way of this.waiting) this.addWay(way, way.nodes.map(this.placeOf), standsFor);
  }

  private pass<Block>(number: number, blocks: Block[], take: (block: Block) => void): void {
    const [from = 0, to] = [PASS_ENDS[number - 1], PASS_ENDS[number]!];
    blocks.forEach((block, index) => {
      this.onProgress(from + ((to - from) * index) / blocks.length);
      take(block);
    });
  }

  private elementsIn(block: BlockPlace, ...kinds: Parameters<typeof readElements>[1]) {
    return readBlock(this.file, this.bytes, block, (reader) => readElements(reader, kinds));
  }

  private takeNodes(block: BlockPlace, { ids, longitudes, latitudes, tags }: Nodes): void {
    const { store, features, file } = this;
    for (let at = 0; at < ids.length; at++) {
      const id = ids[at]!;
      if (id <= this.lastId) throw new InputError(say('osm.unsorted', { file: file.label }));
      this.lastId = id;
      store.add(id, longitudes[at]!, latitudes[at]!, sideOf(features.box, longitudes[at]!, latitudes[at]!));
    }
    if (store.bytes > MOST_NODE_BYTES) throw new InputError(say('maps.tooMuch', { file: file.label }));
    this.nodeBlocks.push({ ...block, firstId: ids[0]!, lastId: this.lastId });
    for (const [at, own] of tags) {
      const meaning = placeMeaning(own);
      if (meaning)
        features.addPlace(`n${ids[at]}`, meaning, own.name!, { x: longitudes[at]!, y: latitudes[at]! });
    }
  }

  private takeRelation(relation: Relation): void {
    const { tags, ways } = relation;
    if (!isArea(tags) || (areaMeanings(tags).length === 0 && !isTaggedOnWays(tags))) return;
    this.areas.push(relation);
    for (const { id } of ways) this.members.set(id, undefined);
  }

  private takeWay(way: Way): void {
    const { id, tags, nodes } = way;
    const isMember = this.members.has(id);
    const hasArea = areaMeanings(tags).length > 0;
    const isWanted = hasArea || lineMeaning(tags) !== undefined;
    if (nodes.length < 2 || !(isMember || isWanted)) return;
    const { store } = this;
    const points: Point[] = [];
    let sides = ALL_SIDES;
    for (const node of nodes) {
      const side = store.find(node);
      if (side === 0) points.push({ x: store.x, y: store.y });
      if (side >= 0) sides &= side;
    }
    if (isMember) {
      // Beyond one edge of the box, a straight line between its ends encloses the same part of the box.
      const kept = sides ? [nodes[0]!, nodes.at(-1)!] : nodes;
      this.members.set(id, { nodes: kept, sides, tags: hasArea ? tags : undefined });
    }
    if (sides || !isWanted) return;
    if (points.length < nodes.length || (isMember && hasArea)) this.waiting.push(way);
    else this.addWay(way, points);
  }

  private readOuterNodes(): void {
    const { outerNodes, store } = this;
    const members = this.areas.flatMap(({ ways }) => ways.flatMap(({ id }) => this.members.get(id) ?? []));
    for (const { nodes } of [...this.waiting, ...members])
      for (const node of nodes) if (store.find(node) > 0) outerNodes.set(node, undefined);
    const wanted = Float64Array.from(outerNodes.keys()).sort();
    const blocks = this.nodeBlocks.filter(
      ({ firstId, lastId }) => (wanted[lastUpTo(wanted, wanted.length, lastId)] ?? -Infinity) >= firstId,
    );
    this.pass(2, blocks, (block) => {
      const { ids, longitudes, latitudes } = this.elementsIn(block, 'nodes').nodes;
      for (let next = lastUpTo(wanted, wanted.length, block.lastId); wanted[next]! >= block.firstId; next--) {
        const at = lastUpTo(ids, ids.length, wanted[next]!);
        if (ids[at] === wanted[next]) outerNodes.set(ids[at]!, { x: longitudes[at]!, y: latitudes[at]! });
      }
    });
  }

  private readonly placeOf = (node: number): Point | undefined =>
    this.store.find(node) === 0 ? { x: this.store.x, y: this.store.y } : this.outerNodes.get(node);

  private addWay({ id, tags, nodes }: Way, points: (Point | undefined)[], standsFor?: Set<string>): void {
    const [key, name, pieces] = [`w${id}`, nameOf(tags), knownPieces(points)];
    const line = lineMeaning(tags);
    if (line) for (const piece of pieces) this.features.addLine(key, line, name, piece);
    const meanings = areaMeanings(tags).filter((meaning) => !standsFor?.has(`${id} ${meaning.class}`));
    if (meanings.length === 0 || nodes[0] !== nodes.at(-1)) return;
    const isWhole = pieces[0]?.length === nodes.length;
    const rings = isWhole ? [pieces[0]!.slice(0, -1)] : ringsOf(pieces, []);
    if (rings.length === 0) this.brokenAreas++;
    this.features.addArea(line ? `${key}a` : key, meanings, name, rings);
  }

  /** Gives each of its ways with each class for which the area stands, so that no way is counted again. */
  private addArea({ id, tags: own, ways }: Relation): string[] {
    const found = [...new Map(ways.map((way) => [way.id, way])).values()].flatMap((way) => {
      const member = this.members.get(way.id);
      return member ? { ...way, ...member } : [];
    });
    const tags = isTaggedOnWays(own)
      ? { ...found.find((way) => !way.isInner && way.tags)?.tags, ...own }
      : own;
    const meanings = areaMeanings(tags);
    if (meanings.length === 0) return [];
    const piecesOf = (isInner: boolean): Point[][] =>
      chainsOf(found.filter((way) => way.isInner === isInner).map(({ nodes }) => nodes)).flatMap((chain) =>
        knownPieces(chain.map(this.placeOf)),
      );
    const rings = ringsOf(piecesOf(false), piecesOf(true));
    if (rings.length === 0) {
      if (found.some(({ sides }) => sides === 0)) this.brokenAreas++;
      return [];
    }
    this.features.addArea(`r${id}`, meanings, nameOf(tags), rings);
    // A hole with tags of its own is a thing in itself, as a wood of another kind within a wood is.
    return found
      .filter(({ isInner }) => !isInner || isTaggedOnWays(own))
      .flatMap((way) => meanings.map((meaning) => `${way.id} ${meaning.class}`));
  }
}

function spanOf({ west, south, east, north }: Bounds): Message {
  const rounded = (degrees: number): number => Number(degrees.toFixed(2));
  return say('osm.span', {
    west: rounded(west),
    east: rounded(east),
    south: rounded(south),
    north: rounded(north),
  });
}

function shareCovered(terrain: Bounds, by: Bounds): number {
  const width = Math.min(terrain.east, by.east) - Math.max(terrain.west, by.west);
  const height = Math.min(terrain.north, by.north) - Math.max(terrain.south, by.south);
  return (
    (Math.max(0, width) * Math.max(0, height)) /
    (terrain.east - terrain.west) /
    (terrain.north - terrain.south)
  );
}

/** Hands all that lies on the terrain to `features`, and gives what the user should know. `onProgress` may throw, to stop. */
export function readExtract(
  file: DataFile,
  features: OsmFeatures,
  onProgress: (fraction: number) => void,
): Message[] {
  return withBytes(file, (bytes) => {
    const { header, data } = listBlocks(file, bytes);
    const claimed = readBlock(file, bytes, header, (reader) => readHeader(file, reader));
    const { degrees } = features;
    const terrain = spanOf(degrees);
    if (claimed && !overlaps(claimed, degrees))
      throw new InputError(say('osm.elsewhere', { file: file.label, extract: spanOf(claimed), terrain }));
    const reader = new ExtractReader(file, bytes, features, onProgress);
    reader.read(data);
    if (features.isEmpty) throw new InputError(say('osm.nothing', { file: file.label, terrain }));
    const cover = claimed ? shareCovered(degrees, claimed) : 1;
    const notes = [
      cover < LEAST_COVER && say('osm.partCover', { file: file.label, percent: Math.ceil(100 * cover) }),
      reader.brokenAreas > 0 && say('osm.brokenAreas', { file: file.label, count: reader.brokenAreas }),
    ];
    return notes.filter((note) => note !== false);
  });
}
