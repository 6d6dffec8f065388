import { XMLParser } from 'fast-xml-parser';
import { InputError } from '../../input-error';

type Parsed = Record<string, unknown> & { ':@'?: Record<string, string>; '#text'?: string };

/** An element by its local name, whatever its namespace. */
export class XmlNode {
  readonly name: string;
  readonly attributes: Partial<Record<string, string>>;
  readonly children: XmlNode[];
  readonly text: string;

  constructor(parsed: Parsed) {
    this.name = Object.keys(parsed).find((key) => key !== ':@')!;
    this.attributes = parsed[':@'] ?? {};
    const content = parsed[this.name] as Parsed[];
    this.children = content.filter((part) => !('#text' in part)).map((part) => new XmlNode(part));
    this.text = content.map((part) => part['#text'] ?? '').join(' ');
  }

  child(name: string): XmlNode | undefined {
    return this.children.find((child) => child.name === name);
  }

  /** At any depth, in the order of the file. */
  all(name: string): XmlNode[] {
    return this.children.flatMap((child) => (child.name === name ? [child] : child.all(name)));
  }

  /** NaN if it is absent or no number. */
  number(attribute: string): number {
    return toNumber(this.attributes[attribute] ?? '');
  }

  numbers(): number[] {
    return this.text.trim().split(/\s+/).map(toNumber);
  }
}

function toNumber(text: string): number {
  if (/^\s*[+-]?inf(inity)?\s*$/i.test(text)) return Infinity;
  return text.trim() === '' ? NaN : Number(text);
}

export function parseXml(text: string): XmlNode {
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    removeNSPrefix: true,
    parseTagValue: false,
    ignoreDeclaration: true,
    ignorePiTags: true,
    htmlEntities: true,
    stopNodes: ['*.Surfaces'],
  });
  try {
    // The second argument validates: without it, a file that is cut off parses in silence.
    const parts = parser.parse(text.trimStart(), true) as Parsed[];
    return new XmlNode(parts.find((part) => !('#text' in part))!);
  } catch {
    throw new InputError('it is not whole, well-formed XML, so export it again');
  }
}
