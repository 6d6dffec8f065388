import type { WrittenTrain, WrittenVehicle } from '../../document/written-train';
import { InputError } from '../../text/input-error';
import { say, type Message } from '../../text/message';
import { badKey, chosenFrom, entryOf, listOf, numberIn, parseYaml, textOf } from './yaml-file';
import type { Entry, Place } from './yaml-file';

const TYPES = {
  'traction unit': 'locomotive',
  'multiple unit': 'multipleUnit',
  freight: 'freight',
  passenger: 'passenger',
} as const;
const POWER_TYPES = { electric: 'electric', diesel: 'diesel', steam: 'steam' } as const;
/** Our key, the schema's, and the range. */
const OPTIONAL_FIGURES = [
  ['load', 'load_limit', 0, 100_000],
  ['drivenMass', 'mass_traction', 0.1, 100_000],
  ['rotatingMass', 'rotation_mass', 1, 2],
  ['maxSpeed', 'speed_limit', 1, 1000],
  ['baseResistance', 'base_resistance', 0, 1000],
  ['rollingResistance', 'rolling_resistance', 0, 1000],
  ['airResistance', 'air_resistance', 0, 1000],
] as const;
const MOST_VEHICLES = 1000;

function choiceIn<Value>(at: Place, key: string, entry: Entry, choices: Record<string, Value>): Value {
  const written = textOf(entry[key]).trim().toLowerCase();
  if (Object.hasOwn(choices, written)) return choices[written]!;
  throw badKey(at, key, say('trainFile.oneOf', { known: Object.keys(choices) }));
}

function effortCurveOf(at: Place, written: unknown): [number, number][] {
  const key = 'tractive_effort';
  const points = listOf(written)
    .map((pair): [number, number] => {
      const [speed, force] = listOf(pair);
      if (listOf(pair).length !== 2) throw badKey(at, key, say('trainFile.effort'));
      return [numberIn(at, key, speed, 0, 1000), numberIn(at, key, force, 0, 1e8) / 1000];
    })
    .sort(([a], [b]) => a - b);
  if (points.length < 2 || new Set(points.map(([speed]) => speed)).size < points.length)
    throw badKey(at, key, say('trainFile.effort'));
  return points;
}

function vehicleOf(entry: Entry, file: string): WrittenVehicle {
  const at = { file, place: say('trainFile.vehicle', { name: textOf(entry.id) }) };
  const has = (key: string): boolean => (entry[key] ?? undefined) !== undefined;
  const vehicle: WrittenVehicle = {
    name: textOf(entry.name) || textOf(entry.id),
    type: choiceIn(at, 'vehicle_type', entry, TYPES),
    count: 1,
    mass: numberIn(at, 'mass', entry.mass, 0.1, 100_000),
    length: numberIn(at, 'length', entry.length, 0, 10_000),
  };
  for (const [ours, key, least, most] of OPTIONAL_FIGURES) {
    if (has(key)) vehicle[ours] = numberIn(at, key, entry[key], least, most);
  }
  if (has('a_braking')) {
    // The schema gives it a minus sign, which is often left out.
    const braking = entry.a_braking;
    const signed = typeof braking === 'number' ? -Math.abs(braking) : braking;
    vehicle.braking = -numberIn(at, 'a_braking', signed, -10, -0.01);
  }
  if (has('power_type')) vehicle.powerType = choiceIn(at, 'power_type', entry, POWER_TYPES);
  if (has('tractive_effort')) vehicle.effortCurve = effortCurveOf(at, entry.tractive_effort);
  return vehicle;
}

/** As `readRollingStock`, with a note on which train was taken if the file has several and none was `wanted`. */
export function takeRollingStock(
  text: string,
  file: string,
  wanted?: string,
): { train: WrittenTrain; notes: Message[] } {
  const content = parseYaml(text, file);
  const trains = listOf(content.trains);
  if (trains.length === 0) throw new InputError(say('trainFile.noTrain', { file }));
  const { entry, name, notes } = chosenFrom(trains, file, wanted);
  const formation = listOf(entry.formation).map(textOf);
  if (formation.length === 0 || formation.length > MOST_VEHICLES || formation.includes('')) {
    const at = { file, place: say('trainFile.named', { name }) };
    throw badKey(at, 'formation', say('trainFile.formation', { most: MOST_VEHICLES }));
  }
  const stock = listOf(content.vehicles).map(entryOf);
  const vehicles = [...new Set(formation)].map((id) => {
    const vehicle = stock.find((each) => textOf(each.id) === id);
    if (!vehicle) throw new InputError(say('trainFile.noVehicle', { file, train: name, id }));
    return { ...vehicleOf(vehicle, file), count: formation.filter((each) => each === id).length };
  });
  const pulls = ({ type, effortCurve }: WrittenVehicle): boolean =>
    (type === 'locomotive' || type === 'multipleUnit') && !!effortCurve?.some(([, force]) => force > 0);
  if (!vehicles.some(pulls)) throw new InputError(say('trainFile.noTraction', { file, train: name }));
  return { train: { name, vehicles }, notes };
}

/** The file's first train, or the one with the `wanted` name or id. The result's `name` says which it is. */
export function readRollingStock(text: string, fileName: string, wanted?: string): WrittenTrain {
  return takeRollingStock(text, fileName, wanted).train;
}
