import { describe, expect, it } from 'vitest';
import { InputError } from '../../../shared/text/input-error';
import { describeSystem, LON_LAT } from '../../../shared/terrain/crs/coordinate-system';
import { allEpsgSystems } from '../../../shared/terrain/crs/epsg';
import { createTransform, datumUncertainty } from '../../../shared/terrain/crs/transform';
import { askGdal } from './gdal';

function metresFromProj(crs, { lonLat, point }) {
  const { x, y } = createTransform(LON_LAT, crs)(...lonLat);
  return Math.hypot(x - point[0], y - point[1]) * describeSystem(crs).metresPerUnit;
}

describe('national grids', () => {
  const grids = [
    ['Pulkovo zone 11', 28411, [60.6, 56.84], 1],
    ['Pulkovo zone 7', 28407, [37.6, 55.75], 1],
    ['GSK-2011 zone 7', 20907, [37.6, 55.75], 1],
    ['British', 27700, [-1.5, 53.8], 1],
    ['Swiss LV95', 2056, [8.6, 46.7], 1],
    ['Swiss LV03', 21781, [8.6, 46.7], 2],
    ['Dutch', 28992, [5.1, 52.1], 1],
    ['German Gauss-Krüger', 31467, [9.2, 48.8], 3],
    ['Czech', 5514, [14.4, 50.1], 3],
    ['French Lambert II', 27572, [2.3, 48.9], 3],
    ['New York, in feet', 2263, [-73.9, 40.7], 1],
    ['South African Lo29', 2053, [28.2, -25.7], 1],
    ['Web Mercator', 3857, [11, 57], 0.001],
  ];
  const answers = askGdal(
    'projections',
    grids.map(([, code, lonLat]) => ({ crs: `EPSG:${code}`, lonLat })),
  );

  it.each(grids.map(([name, code, , metres], index) => ({ name, code, metres, answer: answers[index] })))(
    '$name is within $metres m of PROJ, by its code and in every dialect of WKT',
    ({ code, metres, answer }) => {
      for (const crs of [`EPSG:${code}`, ...Object.values(answer.spellings)]) {
        expect(metresFromProj(crs, answer), crs).toBeLessThan(metres);
      }
    },
  );
});

it('the catalogue agrees with PROJ to 6 m, or within the uncertainty that it reports, in each dialect', () => {
  const step = Number(process.env.EPSG_STEP ?? 37);
  const systems = allEpsgSystems().filter(
    ({ projection, deprecated }, index) =>
      !deprecated && !projection.includes('longlat') && index % step === 0,
  );
  const answers = askGdal(
    'projections',
    systems.map(({ code }) => ({ crs: `EPSG:${code}` })),
  );
  const refused = [];
  const wrong = systems.flatMap(({ code, name }, index) =>
    Object.entries({ code: `EPSG:${code}`, ...answers[index].spellings }).flatMap(([dialect, crs]) => {
      try {
        const [metres, uncertainty] = [metresFromProj(crs, answers[index]), datumUncertainty(crs, LON_LAT)];
        return metres < 6 || (uncertainty > 5 && metres < Math.min(3 * uncertainty, 3000))
          ? []
          : [`${code} ${name} ${dialect}: ${metres.toFixed(1)} m ±${uncertainty}`];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refused.push(code);
        return [];
      }
    }),
  );
  expect(wrong).toEqual([]);
  expect(refused.length).toBeLessThan(0.05 * systems.length);
});
