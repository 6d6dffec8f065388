import { MAP_DEFAULTS } from '../../shared/document/written-map';
import type { MapTerms, PricedClass } from '../../shared/land/map/land-map';
import { SHAPE_OF_CLASS } from '../../shared/wire/maps';
import type { NumberTerm, Term } from '../layers/term';
import { PRICE } from '../preferences/units';
import { shortNumber, t } from '../preferences/wording';

type NumberName = Exclude<keyof MapTerms, 'on' | 'avoid' | 'footprint'>;

const CLEARANCE = { unit: 'm', min: 0, max: 1000 };
const AVOIDANCES = ['no', 'low', 'medium', 'high', 'always'] as const;

/** The ways of passing a road, which a drawn crossing has too. An empty field forbids one. */
export function passingTerms(terms: Partial<MapTerms>): Term[] {
  const forbidden = t('term.forbidden');
  const term = (name: 'regrading' | 'levelCrossing' | 'closure', unit: string): Term => {
    return {
      ...PRICE,
      name,
      label: t(`term.${name}`),
      unit,
      value: terms[name] ?? undefined,
      blank: forbidden,
    };
  };
  return [term('regrading', '¤/m'), term('levelCrossing', '¤'), term('closure', '¤')];
}

/** How a zone to avoid may be passed, which a drawn one has too. */
export function avoidanceTerms(terms: Pick<MapTerms, 'above' | 'below' | 'footprint'>): Term[] {
  const way = (name: 'above' | 'below'): Term => {
    return {
      ...CLEARANCE,
      name,
      label: t(`term.zone.${name}`),
      value: terms[name] ?? undefined,
      blank: t('term.forbidden'),
    };
  };
  return [way('below'), way('above')];
}

export const footprintTerm = ({ footprint = false }: Pick<MapTerms, 'footprint'>): Term => ({
  name: 'footprint',
  label: t('term.footprint'),
  isOn: footprint,
});

/** The fields for the terms of a class, or of one feature of it. An emptied price goes back to the one `beneath`. */
export function mapTermsOf(
  kind: PricedClass,
  terms: MapTerms,
  beneath: MapTerms = MAP_DEFAULTS[kind],
): Term[] {
  const on = { name: 'on', label: t('term.on'), isOn: terms.on };
  const number = (name: NumberName, label: string, range: Pick<NumberTerm, 'unit' | 'min' | 'max'>): Term => {
    return { ...range, name, label, value: terms[name] ?? undefined, blank: shortNumber(beneath[name] ?? 0) };
  };
  const price = (name: NumberName, label: string, unit: string): Term =>
    number(name, label, { ...PRICE, unit });
  const forbiddable = (term: Term): Term => ({ ...term, cleared: null });
  if (!terms.on || kind === 'river') return [on];
  if (kind === 'lake') return [on, number('clearance', t('term.clearance'), CLEARANCE)];
  if (kind === 'building') {
    return [
      on,
      price('price', t('term.price'), '¤'),
      price('areaPrice', t('term.areaPrice'), '¤/m²'),
      number('setback', t('term.setback'), { ...CLEARANCE, max: 100 }),
    ];
  }
  if (SHAPE_OF_CLASS[kind] === 'polygon') {
    const options = AVOIDANCES.map((value) => ({ value, label: t(`avoidance.${value}`) }));
    return [
      on,
      price('landPrice', t('term.landPrice'), '¤/m²'),
      price('price', t('term.linePrice'), '¤/m'),
      { name: 'avoid', label: t('term.strength'), value: terms.avoid!, options },
      ...(terms.avoid === 'no' ? [] : avoidanceTerms(terms).map(forbiddable)),
      footprintTerm(terms),
    ];
  }
  const way = (name: 'above' | 'below'): Term =>
    forbiddable({ ...number(name, t(`term.${name}`), CLEARANCE), blank: t('term.forbidden') });
  return [
    on,
    way('above'),
    way('below'),
    price('price', t('term.bridgePrice'), '¤'),
    ...passingTerms(terms).map(forbiddable),
    price('relocation', t('term.relocation'), '¤/m'),
  ];
}

export function meaningOfClass(kind: PricedClass): string {
  if (kind === 'building' || kind === 'lake' || kind === 'river') return t(`mapMeaning.${kind}`);
  return t(SHAPE_OF_CLASS[kind] === 'polygon' ? 'mapMeaning.area' : 'mapMeaning.way');
}
