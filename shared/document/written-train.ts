import { sum } from 'd3-array';
import { z } from 'zod';
import type { Train } from '../problem/train';
import { GRAVITY, pullAt } from '../train/forces';
import { InputError } from '../text/input-error';
import { say } from '../text/message';

const positive = z.number().positive().max(1e6);
const perMille = z.number().min(0).max(1000);
const share = z.number().min(0).max(1);

/** Pairs of km/h and kN, by rising speed. */
const effortCurveSchema = z
  .array(z.tuple([z.number().min(0).max(1000), z.number().min(0).max(1e5)]))
  .min(2)
  .refine(
    (points) => points.every(([speed], at) => at === 0 || speed > points[at - 1]![0]),
    'train.risingSpeeds',
  );

export const VEHICLE_TYPES = ['locomotive', 'multipleUnit', 'freight', 'passenger'] as const;

/** In tonnes, metres, km/h and per mille of the weight, as the railtoolkit schema has them. */
export const vehicleSchema = z.strictObject({
  name: z.string().default(''),
  type: z.enum(VEHICLE_TYPES),
  count: z.int().min(1).max(1000).default(1),
  mass: positive,
  load: z.number().min(0).max(1e6).optional(),
  length: z.number().min(0).max(10_000),
  /** On the driven axles; all of it if not given. */
  drivenMass: positive.optional(),
  rotatingMass: z.number().min(1).max(2).optional(),
  maxSpeed: positive.optional(),
  braking: positive.optional(),
  baseResistance: perMille.optional(),
  rollingResistance: perMille.optional(),
  airResistance: perMille.optional(),
  effortCurve: effortCurveSchema.optional(),
  powerType: z.enum(['electric', 'diesel', 'steam']).optional(),
});

/** A name stands for a built-in train, or for a file until the project is opened. */
export const trainSchema = z.preprocess(
  (written) => (typeof written === 'string' ? { preset: written } : written),
  z
    .strictObject({
      preset: z.string().min(1),
      name: z.string(),
      vehicles: z.array(vehicleSchema).min(1),
      ...{ mass: positive, power: positive, tractiveEffort: positive, maxSpeed: positive, braking: positive },
      ...{ rollingResistance: z.number().min(0), airResistance: z.number().min(0) },
      effortCurve: effortCurveSchema,
      length: z.number().min(0).max(10_000),
      locomotiveMass: positive,
      ratedSpeed: z.number().min(1).max(1000),
      efficiency: share.positive(),
      regeneration: share,
      /** Seconds at each named station. Without it the train does not call. */
      dwell: z.number().min(0).max(86_400),
    })
    .partial(),
);

export type WrittenTrain = z.infer<typeof trainSchema>;
export type WrittenVehicle = z.infer<typeof vehicleSchema>;

/** A locomotive with six coaches, as a point. */
export const DEFAULT_TRAIN = {
  mass: 400,
  power: 4000,
  tractiveEffort: 280,
  maxSpeed: 160,
  braking: 0.5,
  rollingResistance: 1.5,
  airResistance: 3,
};

export const TRAIN_UNITS: Record<keyof typeof DEFAULT_TRAIN, string> = {
  mass: 't',
  power: 'kW',
  tractiveEffort: 'kN',
  maxSpeed: 'km/h',
  braking: 'm/s²',
  rollingResistance: '‰',
  airResistance: '‰ at 100 km/h',
};

const POWER_TYPES = {
  electric: { efficiency: 0.85, regeneration: 0.6 },
  diesel: { efficiency: 0.32, regeneration: 0 },
  steam: { efficiency: 0.07, regeneration: 0 },
};

/** Typical of their kinds, and none a real train. */
// prettier-ignore
export const TRAIN_PRESETS = {
  regional: { mass: 150, locomotiveMass: 60, length: 75, power: 2000, tractiveEffort: 160, maxSpeed: 160, braking: 0.8, rollingResistance: 1.5, airResistance: 4 },
  intercity: { mass: 480, locomotiveMass: 86, length: 230, power: 5600, tractiveEffort: 300, maxSpeed: 200, braking: 0.5, rollingResistance: 1.5, airResistance: 3 },
  'high-speed': { mass: 450, locomotiveMass: 220, length: 200, power: 8000, tractiveEffort: 300, maxSpeed: 300, braking: 0.5, rollingResistance: 0.8, airResistance: 1.5 },
  freight: { mass: 1600, locomotiveMass: 88, length: 600, power: 5600, tractiveEffort: 300, maxSpeed: 100, braking: 0.225, rollingResistance: 1.4, airResistance: 3.9, regeneration: 0.4 },
  'heavy-freight': { mass: 4300, locomotiveMass: 280, length: 800, power: 3600, tractiveEffort: 650, maxSpeed: 90, braking: 0.2, rollingResistance: 1.2, airResistance: 1.5, ...POWER_TYPES.diesel },
  mountain: { mass: 250, locomotiveMass: 62, length: 170, power: 2400, tractiveEffort: 200, maxSpeed: 90, braking: 0.6, rollingResistance: 2, airResistance: 4 },
} satisfies Record<string, WrittenTrain>;

const KMH = 3.6;
/** A train that gives none of its own has these. Its locomotives weigh what their pull needs at this adhesion. */
const USUAL = { ratedSpeed: 20, rotatingMass: 1.06, adhesion: 0.27 };
/** In km/h: the head wind in the formulas of locomotives and coaches. */
const WIND = 15;

const isPowered = ({ type }: WrittenVehicle): boolean => type === 'locomotive' || type === 'multipleUnit';

function curveOf(points: readonly (readonly [number, number])[]): Train['effortCurve'] {
  return { speeds: points.map(([speed]) => speed / KMH), forces: points.map(([, force]) => 1000 * force) };
}

/** In tonnes × ‰, as the factors of 1, V / 100 and (V / 100)²: Strahl's formula for wagons, Sauthoff's for coaches. */
function resistanceOf(vehicle: WrittenVehicle): [number, number, number] {
  const {
    type,
    mass,
    load = 0,
    baseResistance: base = 0,
    rollingResistance: rolling = 0,
    airResistance: air = 0,
  } = vehicle;
  if (type === 'freight') return [(mass + load) * base, 0, (mass + load) * air];
  const wind = WIND / 100;
  if (type === 'passenger')
    return [base + air * wind ** 2, rolling + 2 * air * wind, air].map((part) => (mass + load) * part) as [
      number,
      number,
      number,
    ];
  const driven = Math.min(mass, vehicle.drivenMass ?? mass);
  return [
    base * driven + rolling * (mass - driven) + air * wind ** 2 * mass,
    2 * air * wind * mass,
    air * mass,
  ];
}

/** What a train of these vehicles is, in place of the defaults. */
function formationOf(vehicles: readonly WrittenVehicle[], usual: Train): Train {
  const total = (valueOf: (vehicle: WrittenVehicle) => number, of = vehicles): number =>
    sum(of, (vehicle) => vehicle.count * valueOf(vehicle));
  const powered = vehicles.filter(isPowered);
  const curves = powered.flatMap(({ effortCurve, count }) =>
    effortCurve ? { count, effortCurve: curveOf(effortCurve) } : [],
  );
  const speeds = [...new Set(curves.flatMap(({ effortCurve }) => effortCurve!.speeds))].sort((a, b) => a - b);
  const unlimited = { ...usual, power: Infinity, tractiveEffort: Infinity };
  const forces = speeds.map((speed) =>
    sum(curves, ({ count, effortCurve }) => count * pullAt({ ...unlimited, effortCurve }, speed)),
  );
  const tonnes = total(({ mass, load = 0 }) => mass + load);
  const resistance = (power: 0 | 1 | 2): number =>
    total((vehicle) => resistanceOf(vehicle)[power]) / tonnes / 1000 / (100 / KMH) ** power;
  const leastOf = (key: 'maxSpeed' | 'braking'): number =>
    Math.min(...vehicles.map((vehicle) => vehicle[key] ?? Infinity));
  const carriesPeople = vehicles.some(({ type }) => type === 'passenger' || type === 'multipleUnit');
  return {
    ...unlimited,
    ...POWER_TYPES[powered[0]?.powerType ?? 'electric'],
    mass: 1000 * tonnes,
    locomotiveMass: 1000 * total(({ mass }) => mass, powered),
    length: total(({ length }) => length),
    rotatingMass:
      total((vehicle) => vehicle.mass * (vehicle.rotatingMass ?? (isPowered(vehicle) ? 1.09 : 1.06))) /
      total(({ mass }) => mass),
    ...(curves.length > 0 && { effortCurve: { speeds, forces } }),
    maxSpeed: leastOf('maxSpeed') < Infinity ? leastOf('maxSpeed') / KMH : usual.maxSpeed,
    braking: leastOf('braking') < Infinity ? leastOf('braking') : carriesPeople ? 0.375 : 0.225,
    rollingResistance: resistance(0),
    speedResistance: resistance(1),
    airResistance: resistance(2),
  };
}

function presetOf(name: string | undefined): WrittenTrain {
  if (name === undefined) return {};
  const key = name.trim().toLowerCase();
  if (Object.hasOwn(TRAIN_PRESETS, key))
    return { name: key, ...TRAIN_PRESETS[key as keyof typeof TRAIN_PRESETS] };
  throw new InputError(say('train.unknownPreset', { name, known: Object.keys(TRAIN_PRESETS) }));
}

/** In SI units: those of its figures that a train gives. */
function figuresOf(written: WrittenTrain): Partial<Train> {
  const { name, length, braking, efficiency, regeneration, dwell, effortCurve } = written;
  const times = (value: number | undefined, factor: number): number | undefined => value && value * factor;
  const over = (value: number | undefined, divisor: number): number | undefined => value && value / divisor;
  const figures: Partial<Train> = {
    ...{
      name,
      length,
      braking,
      efficiency,
      regeneration,
      dwell,
      effortCurve: effortCurve && curveOf(effortCurve),
    },
    mass: times(written.mass, 1000),
    locomotiveMass: times(written.locomotiveMass, 1000),
    power: times(written.power, 1000),
    tractiveEffort: times(written.tractiveEffort, 1000),
    maxSpeed: over(written.maxSpeed, KMH),
    ratedSpeed: over(written.ratedSpeed, KMH),
    rollingResistance: over(written.rollingResistance, 1000),
    airResistance: over(over(written.airResistance, 1000), (100 / KMH) ** 2),
  };
  return Object.fromEntries(Object.entries<unknown>(figures).filter(([, value]) => value !== undefined));
}

/** Its own figures come before those of its vehicles, and those before the defaults. */
export function resolveTrain(given?: WrittenTrain): Train {
  const written = { ...presetOf(given?.preset), ...given };
  const usual = {
    ...{ isGiven: given !== undefined, length: 0, speedResistance: 0, rotatingMass: USUAL.rotatingMass },
    ...figuresOf({ ...DEFAULT_TRAIN, ...POWER_TYPES.electric, ratedSpeed: USUAL.ratedSpeed }),
    ...(written.effortCurve && { power: Infinity, tractiveEffort: Infinity }),
  } as Train;
  const train = {
    ...(written.vehicles ? formationOf(written.vehicles, usual) : usual),
    ...figuresOf(written),
  };
  if (pullAt(train, 0) === Infinity) throw new InputError(say('train.noTraction'));
  return {
    ...train,
    ratedSpeed: Math.min(train.ratedSpeed, train.maxSpeed),
    locomotiveMass: Math.min(train.mass, train.locomotiveMass || pullAt(train, 0) / GRAVITY / USUAL.adhesion),
  };
}
