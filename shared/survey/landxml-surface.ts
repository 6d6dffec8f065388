import { FOOT, US_SURVEY_FOOT } from '../base/length-units';
import { InputError } from '../text/input-error';
import { type Param, type Message, say } from '../text/message';

/** A surface of a LandXML file, in metres. */
export interface LandXmlSurface {
  /** Easting, northing and height of each point in turn. */
  coordinates: Float64Array;
  /** Absent if the file gives only points. */
  triangles?: Uint32Array;
  crs?: string;
  verticalDatum?: string;
}

const METRES_PER_UNIT: Record<string, number> = {
  millimeter: 0.001,
  centimeter: 0.01,
  meter: 1,
  kilometer: 1000,
  foot: FOOT,
  feet: FOOT,
  ussurveyfoot: US_SURVEY_FOOT,
  inch: 0.0254,
};
const ENTITIES: Record<string, string> = { quot: '"', apos: "'", amp: '&', lt: '<', gt: '>' };

interface Element {
  attributes: string;
  content: string;
}

/**
 * The elements of one name, which must not nest. A surface has millions of elements, and a tree of them all would
 * take ten times the memory of the file.
 */
function* elementsOf(text: string, name: string): Generator<Element> {
  const [opening, closing] = [
    new RegExp(`<(?:\\w+:)?${name}(\\s[^<>]*)?>`, 'g'),
    new RegExp(`</(?:\\w+:)?${name}\\s*>`, 'g'),
  ];
  for (let start = opening.exec(text); start; start = opening.exec(text)) {
    const attributes = start[1] ?? '';
    closing.lastIndex = opening.lastIndex;
    const end = attributes.endsWith('/') ? opening.lastIndex : (closing.exec(text)?.index ?? text.length);
    yield { attributes, content: text.slice(opening.lastIndex, end) };
    opening.lastIndex = end;
  }
}

function attributeOf(element: Element | undefined, name: string): string | undefined {
  const value = new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, 's').exec(element?.attributes ?? '')?.[2];
  return value ? value.replace(/&(\w+);/g, (entity, word: string) => ENTITIES[word] ?? entity) : undefined;
}

const firstOf = (text: string, name: string) => elementsOf(text, name).next().value as Element | undefined;
const wordsOf = ({ content }: Element) => content.trim().split(/\s+/);

export const isLandXml = (start: string) => /<(\w+:)?LandXML[\s>]/.test(start);

const withoutComments = (text: string): string => text.replace(/<!--.*?(-->|$)/gs, '');

function surfacesIn(text: string): Element[] {
  return [...elementsOf(text, 'Surface')].filter(({ content }) => /<(\w+:)?(P|PntList3D)[\s>]/.test(content));
}

export function surfaceNamesIn(text: string): string[] {
  return surfacesIn(withoutComments(text)).flatMap((surface) => attributeOf(surface, 'name') ?? []);
}

function chooseSurface(label: Param, text: string, wanted?: string): Element {
  const surfaces = surfacesIn(text);
  if (!surfaces.length) throw new InputError(say('surface.none', { file: label }));
  const chosen = surfaces.filter((surface) =>
    wanted
      ? attributeOf(surface, 'name') === wanted
      : surfaces.length === 1 || attributeOf(surface, 'state') === 'existing',
  );
  if (chosen.length === 1 || (wanted && chosen.length)) return chosen[0]!;
  const names = surfaces.map((surface) => JSON.stringify(attributeOf(surface, 'name') ?? '')).join(', ');
  throw new InputError(say('surface.several', { file: label, names }));
}

export function readLandXmlSurface(label: Param, wholeText: string, wanted?: string): LandXmlSurface {
  const damaged = (cause: Message) => new InputError(say('surface.damaged', { file: label, cause }));
  if (!/<\/(\w+:)?LandXML\s*>/.test(wholeText.slice(-4096))) throw damaged(say('damage.cutOff'));
  const text = withoutComments(wholeText);
  const { content } = chooseSurface(label, text, wanted);
  const units = firstOf(text, '(?:Metric|Imperial)');
  const unitName = attributeOf(units, 'linearUnit') ?? 'meter';
  const metres = METRES_PER_UNIT[unitName.toLowerCase()];
  if (!metres) throw damaged(say('damage.unit', { unit: unitName }));

  const coordinates: number[] = [];
  const addPoint = (words: string[]) => {
    const [northing = NaN, easting = NaN, height = NaN] = words.map(
      (word) => Number(word.replace(',', '.') || NaN) * metres,
    );
    if (!Number.isFinite(northing + easting + height))
      throw damaged(say('damage.point', { point: coordinates.length / 3 + 1 }));
    return coordinates.push(easting, northing, height) / 3 - 1;
  };
  const indexOfId = new Map<string | undefined, number>();
  for (const point of elementsOf(content, 'P'))
    indexOfId.set(/\sid\s*=\s*["']\s*([^"'\s]*)/.exec(point.attributes)?.[1], addPoint(wordsOf(point)));
  if (!coordinates.length) {
    for (const words of [...elementsOf(content, 'PntList3D')].map(wordsOf)) {
      for (let at = 0; at < words.length; at += 3) addPoint(words.slice(at, at + 3));
    }
  }

  const triangles: number[] = [];
  for (const face of elementsOf(content, 'F')) {
    // An invisible face lies outside the boundary, or in a hole.
    if (/\si\s*=\s*["'](1|true)/.test(face.attributes)) continue;
    const corners = wordsOf(face).map((id) => indexOfId.get(id));
    if (corners.length < 3 || corners.includes(undefined))
      throw damaged(say('damage.face', { face: face.content.trim().slice(0, 30) }));
    for (let at = 2; at < corners.length; at++) triangles.push(corners[0]!, corners[at - 1]!, corners[at]!);
  }
  const system = firstOf(text, 'CoordinateSystem');
  const code = attributeOf(system, 'epsgCode');
  return {
    coordinates: Float64Array.from(coordinates),
    triangles: firstOf(content, 'F') && Uint32Array.from(triangles),
    crs: Number(code) ? `EPSG:${Number(code)}` : attributeOf(system, 'ogcWktCode'),
    verticalDatum:
      attributeOf(system, 'verticalCoordinateSystemName') ?? attributeOf(system, 'verticalDatum'),
  };
}
