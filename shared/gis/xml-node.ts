import { SaxesParser } from 'saxes';
import { InputError } from '../text/input-error';
import { say } from '../text/message';

/** Surfaces may hold millions of elements, and no alignment. */
const PASSED_OVER = 'Surfaces';
const DEEPEST = 100;

/** An element by its local name, whatever its namespace. */
export class XmlNode {
  readonly children: XmlNode[] = [];
  text = '';

  constructor(
    readonly name: string,
    readonly attributes: Partial<Record<string, string>>,
  ) {}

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
  const parser = new SaxesParser();
  const open: (XmlNode | undefined)[] = [new XmlNode('', {})];
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > DEEPEST) parser.fail('nested too deeply');
    const parent = open.at(-1);
    const node =
      parent && parent.name !== PASSED_OVER ? new XmlNode(name.replace(/.*:/, ''), attributes) : undefined;
    if (node) parent?.children.push(node);
    open.push(node);
  });
  parser.on('closetag', () => open.pop());
  for (const event of ['text', 'cdata'] as const) {
    parser.on(event, (content) => {
      const node = open.at(-1);
      if (node) node.text += content;
    });
  }
  parser.on('error', () => {
    throw new InputError(say('landxml.malformed', { line: parser.line }));
  });
  parser.write(text.trimStart()).close();
  return open[0]!.children[0]!;
}
