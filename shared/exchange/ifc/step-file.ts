import type { Random } from '../../base/random';
import { plainText } from '../markup';

/** Written as it stands: a reference, an enumeration, an integer or a typed value. */
export class Literal {
  constructor(readonly text: string) {}
}

/** A number is a real, and null is unset. */
export type Value = Literal | string | number | null | Value[];

export const enumeration = (name: string): Literal => new Literal(`.${name}.`);
export const integer = (value: number): Literal => new Literal(String(value));
export const typed = (type: string, value: Value): Literal =>
  new Literal(`${type.toUpperCase()}(${encode(value)})`);
export const DERIVED = new Literal('*');

const GUID_DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$';
const LONGEST_LABEL = 255;

function encodeText(text: string): string {
  const hexadecimal = (character: string, digits: number): string =>
    character.codePointAt(0)!.toString(16).toUpperCase().padStart(digits, '0');
  const escaped = plainText(text.slice(0, LONGEST_LABEL))
    .replace(/['\\]/g, '$&$&')
    .replace(/[^ -~]/gu, (character) =>
      character.length > 1
        ? `\\X4\\${hexadecimal(character, 8)}\\X0\\`
        : `\\X2\\${hexadecimal(character, 4)}\\X0\\`,
    );
  return `'${escaped}'`;
}

function encode(value: Value): string {
  if (value === null) return '$';
  if (value instanceof Literal) return value.text;
  if (typeof value === 'string') return encodeText(value);
  if (Array.isArray(value)) return `(${value.map(encode).join(',')})`;
  if (!Number.isFinite(value)) throw new Error('An IFC file holds a number that is not finite.');
  const [digits = '', exponent] = String(value).split('e');
  return `${digits}${digits.includes('.') ? '' : '.'}${exponent ? `E${exponent}` : ''}`;
}

/** An ISO 10303-21 file of IFC 4.3 entities. */
export class StepFile {
  private readonly lines: string[] = [];

  /** Ids come from `random`, so that the same line exports to the same file. */
  constructor(private readonly random: Random) {}

  add(type: string, ...attributes: Value[]): Literal {
    const reference = `#${this.lines.length + 1}`;
    this.lines.push(`${reference}=${type.toUpperCase()}${encode(attributes)};`);
    return new Literal(reference);
  }

  /** An entity with a global id, no owner history, a name and no description. */
  addRooted(type: string, name: string | null, ...attributes: Value[]): Literal {
    const id = Array.from(
      { length: 22 },
      (_, place) => GUID_DIGITS[this.random.below(place === 0 ? 4 : 64)],
    ).join('');
    return this.add(type, id, null, name, null, ...attributes);
  }

  point(...coordinates: number[]): Literal {
    return this.add('IfcCartesianPoint', coordinates);
  }

  direction(...ratios: number[]): Literal {
    return this.add('IfcDirection', ratios);
  }

  placement(x: number, y: number, angle: number): Literal {
    return this.add(
      'IfcAxis2Placement2D',
      this.point(x, y),
      this.direction(Math.cos(angle), Math.sin(angle)),
    );
  }

  text(name: string, date: string): string {
    const header = [
      `FILE_DESCRIPTION${encode([['ViewDefinition [Alignment-basedView]'], '2;1'])};`,
      `FILE_NAME${encode([name, `${date}T00:00:00`, [''], [''], 'Zeroline', 'Zeroline', ''])};`,
      `FILE_SCHEMA${encode([['IFC4X3_ADD2']])};`,
    ];
    return [
      'ISO-10303-21;',
      'HEADER;',
      ...header,
      'ENDSEC;',
      'DATA;',
      ...this.lines,
      'ENDSEC;',
      'END-ISO-10303-21;',
      '',
    ].join('\n');
  }
}
