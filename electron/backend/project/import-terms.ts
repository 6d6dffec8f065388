import { CROSSING_KINDS, type FeatureImport, importSchema } from '../../../shared/document/features';
import { InputError } from '../../../shared/text/input-error';
import { type Message, say } from '../../../shared/text/message';

type Kind = NonNullable<FeatureImport['kind']>;
type Term = Exclude<keyof FeatureImport, 'path' | 'crs' | 'kind'>;

const WAY_TERMS: Term[] = [
  'above',
  'below',
  'price',
  'level',
  'regrading',
  'levelCrossing',
  'closure',
  'relocation',
];

const TERMS: Record<Kind, Term[]> = {
  avoid: ['strength', 'above', 'below', 'footprint'],
  priced: ['price', 'landPrice', 'footprint'],
  water: ['clearance', 'level'],
  corridor: [],
  road: WAY_TERMS,
  railway: WAY_TERMS,
  river: WAY_TERMS,
  geology: ['attribute', 'types', 'layers'],
  building: [],
  landValue: ['factor'],
  landCover: ['classes'],
  hazard: ['factor', 'classes'],
};

/** Cases with these were always taken, on a zone or a crossing of any kind, and so still are. */
const TOLERATED: string[] = ['price', 'landPrice', 'clearance', 'level', 'above', 'below'] satisfies Term[];
const TOLERANT: string[] = ['avoid', 'priced', 'water', 'corridor', ...CROSSING_KINDS] satisfies Kind[];

export const IMPORT_KINDS = importSchema.shape.kind.unwrap().options;

/** The terms of an import that its kind uses. Any other is refused, or for a zone or a crossing remarked on. */
export function termsInUse(written: FeatureImport): { terms: Pick<FeatureImport, Term>; notes: Message[] } {
  const { path: file, kind } = written;
  const known: string[] = kind ? TERMS[kind] : [];
  const given = Object.entries<unknown>(written).filter(
    ([term, value]) => value !== undefined && !['path', 'crs', 'kind'].includes(term),
  );
  const notes = given
    .filter(([term]) => !known.includes(term))
    .map(([term]) => {
      if (!kind || kind === 'building') throw new InputError(say('imports.mapTerm', { file, term }));
      const about = { file, term, kind };
      const said =
        known.length > 0 ? say('imports.unusedTerm', { ...about, known }) : say('imports.noTerms', about);
      if (!TOLERANT.includes(kind) || !TOLERATED.includes(term)) throw new InputError(said);
      return said;
    });
  return { terms: Object.fromEntries(given.filter(([term]) => known.includes(term))), notes };
}
