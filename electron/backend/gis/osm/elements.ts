// The nodes, ways and relations in one block of an .osm.pbf file.
import type { PbfReader } from 'pbf';
import { isReadKey, type Tags } from './classes';
import { endOfField, readFields } from './pbf-blocks';

/** OpenStreetMap's own precision. */
export const UNITS_PER_DEGREE = 1e7;

/** In columns, since a file has tens of millions. */
export interface Nodes {
  ids: number[];
  /** In `UNITS_PER_DEGREE`. */
  longitudes: number[];
  latitudes: number[];
  /** By place in the columns; only for those with a tag that is read. */
  tags: Map<number, Tags>;
}

export interface Way {
  id: number;
  tags: Tags;
  nodes: number[];
}

export interface Relation {
  id: number;
  tags: Tags;
  ways: { id: number; isInner: boolean }[];
}

export interface Elements {
  nodes: Nodes;
  /** Each decodes one. A whole block of them would outlive the young heap, and pile up as garbage. */
  ways: (() => Way)[];
  relations: Relation[];
}

type Kind = 'nodes' | 'relations';

const WAY_MEMBER = 1;
const NANODEGREES_PER_UNIT = 1e9 / UNITS_PER_DEGREE;

/** Most strings of a block are never looked at, so each is decoded when it first is. */
class Strings {
  private readonly starts: number[] = [];
  private readonly texts: (string | undefined)[] = [];
  private readonly keys: (keyof Tags | null | undefined)[] = [];

  constructor(private readonly reader: PbfReader) {}

  read(): void {
    readFields(this.reader, endOfField(this.reader), () => {
      this.starts.push(this.reader.pos);
      this.texts.push(undefined);
      this.keys.push(undefined);
    });
  }

  at(index: number | undefined): string {
    const { reader, starts, texts } = this;
    if (index === undefined || index >= starts.length) throw new RangeError('There is no such string.');
    if (texts[index] === undefined) {
      const { pos } = reader;
      reader.pos = starts[index]!;
      texts[index] = reader.readString();
      reader.pos = pos;
    }
    return texts[index];
  }

  /** Null for a key that is of no interest. */
  keyAt(index: number): keyof Tags | null {
    if (this.keys[index] === undefined) {
      const text = this.at(index);
      this.keys[index] = isReadKey(text) ? text : null;
    }
    return this.keys[index];
  }

  tagsOf(keys: number[], values: number[]): Tags {
    const tags: Tags = {};
    keys.forEach((index, at) => {
      const key = this.keyAt(index);
      if (key) tags[key] = this.at(values[at]);
    });
    return tags;
  }
}

/** A list in which each number is written as its difference from the last. */
function readRunning(reader: PbfReader, values: number[]): void {
  let value = 0;
  for (const end = endOfField(reader); reader.pos < end;) values.push((value += reader.readSVarint()));
}

function readDenseNodes(reader: PbfReader, strings: Strings, nodes: Nodes): void {
  let node = nodes.ids.length;
  readFields(reader, endOfField(reader), (field) => {
    if (field === 1) readRunning(reader, nodes.ids);
    else if (field === 8) readRunning(reader, nodes.latitudes);
    else if (field === 9) readRunning(reader, nodes.longitudes);
    else if (field === 10) {
      for (const end = endOfField(reader); reader.pos < end;) {
        const index = reader.readVarint();
        if (index === 0) node++;
        else {
          const [key, value] = [strings.keyAt(index), reader.readVarint()];
          if (key === 'place' || key === 'name')
            nodes.tags.set(node, { ...nodes.tags.get(node), [key]: strings.at(value) });
        }
      }
    }
  });
}

/** Reads what every element has, and leaves its other fields to `readOther`. */
function readElement(reader: PbfReader, strings: Strings, readOther: (field: number) => void): Tags {
  const [keys, values]: [number[], number[]] = [[], []];
  readFields(reader, endOfField(reader), (field) => {
    if (field === 2) reader.readPackedVarint(keys);
    else if (field === 3) reader.readPackedVarint(values);
    else readOther(field);
  });
  return strings.tagsOf(keys, values);
}

function readNode(reader: PbfReader, strings: Strings, nodes: Nodes): void {
  const tags = readElement(reader, strings, (field) => {
    if (field === 1) nodes.ids.push(reader.readSVarint());
    else if (field === 8) nodes.latitudes.push(reader.readSVarint());
    else if (field === 9) nodes.longitudes.push(reader.readSVarint());
  });
  if (tags.place) nodes.tags.set(nodes.ids.length - 1, tags);
}

function readWay(reader: PbfReader, strings: Strings, start: number): Way {
  reader.pos = start;
  let id = 0;
  const nodes: number[] = [];
  const tags = readElement(reader, strings, (field) => {
    if (field === 1) id = reader.readVarint(true);
    else if (field === 8) readRunning(reader, nodes);
  });
  return { id, tags, nodes };
}

function readRelation(reader: PbfReader, strings: Strings): Relation {
  let id = 0;
  const [roles, members, types]: [number[], number[], number[]] = [[], [], []];
  const tags = readElement(reader, strings, (field) => {
    if (field === 1) id = reader.readVarint(true);
    else if (field === 8) reader.readPackedVarint(roles);
    else if (field === 9) readRunning(reader, members);
    else if (field === 10) reader.readPackedVarint(types);
  });
  const ways = members.flatMap((member, at) =>
    types[at] === WAY_MEMBER ? { id: member, isInner: strings.at(roles[at]) === 'inner' } : [],
  );
  return { id, tags, ways };
}

/** The ways, and those of the other kinds that are `wanted`. Throws whatever the decoder does, if the block is damaged. */
export function readElements(reader: PbfReader, wanted: readonly Kind[]): Elements {
  const strings = new Strings(reader);
  const groups: number[] = [];
  let [granularity, latitudeOffset, longitudeOffset] = [100, 0, 0];
  readFields(reader, reader.length, (field) => {
    if (field === 1) strings.read();
    else if (field === 2) groups.push(reader.pos);
    else if (field === 17) granularity = reader.readVarint();
    else if (field === 19) latitudeOffset = reader.readVarint(true);
    else if (field === 20) longitudeOffset = reader.readVarint(true);
  });
  const nodes: Nodes = { ids: [], longitudes: [], latitudes: [], tags: new Map() };
  const found: Elements = { nodes, ways: [], relations: [] };
  for (const start of groups) {
    reader.pos = start;
    readFields(reader, endOfField(reader), (field) => {
      if (field === 1 && wanted.includes('nodes')) readNode(reader, strings, nodes);
      else if (field === 2 && wanted.includes('nodes')) readDenseNodes(reader, strings, nodes);
      else if (field === 3) found.ways.push(readWay.bind(undefined, reader, strings, reader.pos));
      else if (field === 4 && wanted.includes('relations'))
        found.relations.push(readRelation(reader, strings));
    });
  }
  const toUnits = (values: number[], offset: number, limit: number): void => {
    if (values.length !== nodes.ids.length) throw new RangeError('A node lacks a coordinate.');
    for (let at = 0; at < values.length; at++) {
      values[at] = Math.round((offset + granularity * values[at]!) / NANODEGREES_PER_UNIT);
      if (Math.abs(values[at]!) > limit * UNITS_PER_DEGREE) throw new RangeError('A node is off the globe.');
    }
  };
  toUnits(nodes.longitudes, longitudeOffset, 180);
  toUnits(nodes.latitudes, latitudeOffset, 90);
  return found;
}
