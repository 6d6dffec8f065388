// Writes OpenStreetMap .osm.pbf files, whole or a block at a time.
import { deflateSync } from 'node:zlib';
import { PbfWriter } from 'pbf';
import { LON_LAT } from '../../shared/terrain/crs/coordinate-system';
import { createTransform } from '../../shared/terrain/crs/transform';

const PER_BLOCK = 8000;
/** The field of a block that holds its data, by how that is packed. */
const PACKINGS = { raw: 1, zlib: 3, lzma: 4, lz4: 6, zstd: 7 };

function message(write) {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

const differences = (values) => values.map((value, at) => value - (values[at - 1] ?? 0));
const inUnits = (degrees) => Math.round(degrees * 1e7);

/** Only `raw` and `zlib` are truly packed as they say. */
function framed(type, content, packing = 'zlib') {
  const blob = message((pbf) => {
    if (packing !== 'raw') pbf.writeVarintField(2, content.length);
    pbf.writeBytesField(PACKINGS[packing], packing === 'raw' ? content : deflateSync(content, { level: 1 }));
  });
  const header = message((pbf) => {
    pbf.writeStringField(1, type);
    pbf.writeVarintField(3, blob.length);
  });
  const length = Buffer.alloc(4);
  length.writeUInt32BE(header.length);
  return Buffer.concat([length, header, blob]);
}

/** `box` is in degrees. */
export function headerBlock({ box, required = [], optional = [], packing } = {}) {
  const content = message((pbf) => {
    const sides = box ? [box.west, box.east, box.north, box.south] : [];
    const written = message((inner) =>
      sides.forEach((side, at) => inner.writeSVarintField(at + 1, 100 * inUnits(side))),
    );
    if (box) pbf.writeBytesField(1, written);
    for (const feature of ['OsmSchema-V0.6', 'DenseNodes', ...required]) pbf.writeStringField(4, feature);
    for (const feature of optional) pbf.writeStringField(5, feature);
  });
  return framed('OSMHeader', content, packing);
}

/**
 * One block of one kind: `nodes` as `{id, lon, lat, tags}`, `ways` as `{id, nodes, tags}`, or `relations` as
 * `{id, members: [[way, role]], tags}`.
 */
export function dataBlock({ nodes = [], ways = [], relations = [] }, { packing, dense = true } = {}) {
  const strings = new Map([['', 0]]);
  const indexOf = (text) => strings.get(text) ?? strings.set(text, strings.size).get(text);
  const writeTags = (pbf, tags = {}) => {
    pbf.writePackedVarint(2, Object.keys(tags).map(indexOf));
    pbf.writePackedVarint(3, Object.values(tags).map(indexOf));
  };
  const writeDense = (_, pbf) => {
    pbf.writePackedSVarint(1, differences(nodes.map(({ id }) => id)));
    pbf.writePackedSVarint(8, differences(nodes.map(({ lat }) => inUnits(lat))));
    pbf.writePackedSVarint(9, differences(nodes.map(({ lon }) => inUnits(lon))));
    if (nodes.some(({ tags }) => tags))
      pbf.writePackedVarint(
        10,
        nodes.flatMap(({ tags = {} }) => [...Object.entries(tags).flat().map(indexOf), 0]),
      );
  };
  const writeNode = ({ id, lon, lat, tags }, pbf) => {
    pbf.writeSVarintField(1, id);
    writeTags(pbf, tags);
    pbf.writeSVarintField(8, inUnits(lat));
    pbf.writeSVarintField(9, inUnits(lon));
  };
  const writeWay = ({ id, nodes: ids, tags }, pbf) => {
    pbf.writeVarintField(1, id);
    writeTags(pbf, tags);
    pbf.writePackedSVarint(8, differences(ids));
  };
  const writeRelation = ({ id, members, tags }, pbf) => {
    pbf.writeVarintField(1, id);
    writeTags(pbf, tags);
    pbf.writePackedVarint(
      8,
      members.map(([, role]) => indexOf(role)),
    );
    pbf.writePackedSVarint(9, differences(members.map(([way]) => way)));
    pbf.writePackedVarint(
      10,
      members.map(() => 1),
    );
  };
  const group = message((pbf) => {
    if (dense && nodes.length > 0) pbf.writeMessage(2, writeDense, undefined);
    else for (const node of nodes) pbf.writeMessage(1, writeNode, node);
    for (const way of ways) pbf.writeMessage(3, writeWay, way);
    for (const relation of relations) pbf.writeMessage(4, writeRelation, relation);
  });
  const content = message((pbf) => {
    pbf.writeBytesField(
      1,
      message((table) => strings.forEach((_, text) => table.writeStringField(1, text))),
    );
    pbf.writeBytesField(2, group);
  });
  return framed('OSMData', content, packing);
}

/**
 * An extract that is drawn in the coordinates of `crs`. Each method gives the id of what it adds.
 *
 *     const osm = new OsmDrawing('EPSG:32632');
 *     osm.rectangle(500_100, 5_500_100, 12, 9, { building: 'yes' });
 *     osm.way([[500_000, 5_500_000], [501_000, 5_500_400]], { highway: 'primary', name: 'High Road' });
 *     writeFileSync('region.osm.pbf', osm.bytes());
 */
export class OsmDrawing {
  nodes = [];
  ways = [];
  relations = [];

  constructor(crs) {
    this.toDegrees = createTransform(crs, LON_LAT);
  }

  node([east, north], tags?) {
    const { x: lon, y: lat } = this.toDegrees(east, north);
    return this.nodes.push({ id: this.nodes.length + 1, lon, lat, tags });
  }

  /** Each of `points` is `[x, y]`, or the id of a node. */
  way(points, tags?) {
    const nodes = points.map((point) => (Array.isArray(point) ? this.node(point) : point));
    return this.ways.push({ id: this.ways.length + 1, nodes, tags });
  }

  ring([start, ...rest], tags?) {
    const first = this.node(start);
    return this.way([first, ...rest, first], tags);
  }

  rectangle(west, south, width, height, tags?) {
    const [east, north] = [west + width, south + height];
    return this.ring(
      [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
      ],
      tags,
    );
  }

  multipolygon(outer, inner, tags) {
    const members = [...outer.map((way) => [way, 'outer']), ...inner.map((way) => [way, 'inner'])];
    return this.relations.push({
      id: this.relations.length + 1,
      members,
      tags: { type: 'multipolygon', ...tags },
    });
  }

  /** Takes the options of `headerBlock` and `dataBlock`. */
  bytes({ perBlock = PER_BLOCK, ...options } = {}) {
    const blocks = [headerBlock(options)];
    for (const kind of ['nodes', 'ways', 'relations']) {
      for (let first = 0; first < this[kind].length; first += perBlock)
        blocks.push(dataBlock({ [kind]: this[kind].slice(first, first + perBlock) }, options));
    }
    return Buffer.concat(blocks);
  }
}
