// Which of a map's classes an OpenStreetMap element belongs to, by its tags.
import type { MapClass } from '../../../../shared/land/map/map-features';

// prettier-ignore
const KEYS = [
  'name', 'ref', 'addr:street', 'addr:housenumber', 'type', 'place', 'building', 'location', 'landuse', 'amenity',
  'leisure', 'boundary', 'natural', 'water', 'waterway', 'covered', 'highway', 'service', 'footway', 'cycleway', 'path',
  'railway', 'disused', 'abandoned', 'tunnel', 'area',
] as const;

export type Tags = Partial<Record<(typeof KEYS)[number], string>>;

const READ_KEYS = new Set<string>(KEYS);
export const isReadKey = (key: string): key is keyof Tags => READ_KEYS.has(key);

export interface Meaning {
  class: MapClass;
  detail: string;
}

const words = (text: string): Set<string | undefined> => new Set(text.split(' '));

const NO_BUILDINGS = words('no collapsed demolished destroyed razed proposed');
const SETTLED_USES = words(
  'residential commercial industrial retail cemetery religious education institutional',
);
const SETTLED_AMENITIES = words('grave_yard hospital school college university');
const RESERVES = words('protected_area national_park');
/** Running water is passed by its flood, and a basin or a pool needs no bridge. */
const NO_LAKES = words(
  'river canal stream stream_pool rapids ditch drain lock fish_pass basin wastewater pool swimming_pool reflecting_pool fountain',
);
const RIVERS = words('river canal');
const RAILWAYS = words('rail narrow_gauge light_rail subway tram monorail funicular preserved');
const PLACES = words('city town suburb village hamlet');
const PRIVATE_SERVICE = words('driveway parking_aisle drive-through');
const PAVEMENTS = words('sidewalk crossing');

const ROADS = new Map<string | undefined, MapClass>(
  Object.entries({
    motorway: 'motorway motorway_link trunk trunk_link',
    mainRoad: 'primary primary_link secondary secondary_link tertiary tertiary_link',
    street: 'residential unclassified living_street road',
    track: 'service track cycleway path footway bridleway',
  }).flatMap(([kind, values]) => values.split(' ').map((value) => [value, kind as MapClass] as const)),
);

function isLake({ natural, landuse, water, waterway, leisure, amenity, covered }: Tags): boolean {
  const isOther = NO_LAKES.has(water) || NO_LAKES.has(leisure) || NO_LAKES.has(amenity);
  return (
    (natural === 'water' || landuse === 'reservoir') &&
    !isOther &&
    waterway !== 'riverbank' &&
    covered !== 'yes'
  );
}

/** A wood may be a reserve too, and then counts as both. */
export function areaMeanings(tags: Tags): Meaning[] {
  const { building, landuse, amenity, natural, leisure, boundary } = tags;
  const meanings: Meaning[] = [];
  const add = (kind: MapClass, detail: string | undefined) => meanings.push({ class: kind, detail: detail! });
  if (building && !NO_BUILDINGS.has(building) && tags.location !== 'underground')
    add('building', building === 'yes' ? '' : building);
  else if (SETTLED_USES.has(landuse)) add('settlement', landuse);
  else if (SETTLED_AMENITIES.has(amenity)) add('settlement', amenity);
  else if (landuse === 'forest' || natural === 'wood') add('forest', natural === 'wood' ? natural : landuse);
  else if (isLake(tags)) add('lake', tags.water ?? (landuse === 'reservoir' ? landuse : natural));
  if (leisure === 'nature_reserve') add('protected', leisure);
  else if (RESERVES.has(boundary)) add('protected', boundary);
  return meanings;
}

/** A street with a tramway in it counts as the street. */
export function lineMeaning(tags: Tags): Meaning | undefined {
  const { highway, railway, waterway, tunnel = 'no' } = tags;
  // A passage through a building lies on the ground.
  if ((tunnel !== 'no' && tunnel !== 'building_passage') || tags.area === 'yes') return undefined;
  const road = ROADS.get(highway);
  if (road) {
    const isPavement = PAVEMENTS.has(tags.footway ?? tags.path ?? tags.cycleway);
    const isLeftOut = road === 'track' && (isPavement || PRIVATE_SERVICE.has(tags.service));
    return isLeftOut ? undefined : { class: road, detail: highway! };
  }
  if (RAILWAYS.has(railway) && tags.disused !== 'yes' && tags.abandoned !== 'yes')
    return { class: 'railway', detail: railway! };
  return RIVERS.has(waterway) ? { class: 'river', detail: waterway! } : undefined;
}

export function placeMeaning({ place, name }: Tags): Meaning | undefined {
  return name && PLACES.has(place) ? { class: 'place', detail: place! } : undefined;
}

export const isArea = ({ type }: Tags): boolean => type === 'multipolygon' || type === 'boundary';

/** Until 2017 a multipolygon could leave its tags on its outer ways. */
export function isTaggedOnWays(tags: Tags): boolean {
  return tags.type === 'multipolygon' && Object.keys(tags).every((key) => key === 'type' || key === 'name');
}

/** Failing a name, a road goes by its number and a house by its address. */
export function nameOf(tags: Tags): string {
  const street = tags['addr:street'];
  return tags.name ?? tags.ref ?? (street ? `${street} ${tags['addr:housenumber'] ?? ''}`.trim() : '');
}
