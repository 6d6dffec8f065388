import { parse, printParseErrorCode, type ParseError, visit } from 'jsonc-parser';
import { InputError } from '../text/input-error';
import { say } from '../text/message';

const LINE_WIDTH = 140;

/** Every parser keeps the last value of a repeated key, and drops the others without a word. */
function refuseRepeatedKeys(text: string, fileName: string): void {
  const linesOfKeys: Map<string, number>[] = [];
  visit(
    text,
    {
      onObjectBegin: () => void linesOfKeys.push(new Map()),
      onObjectEnd: () => void linesOfKeys.pop(),
      onObjectProperty(key, _offset, _length, line) {
        const lines = linesOfKeys.at(-1)!;
        const first = lines.get(key);
        if (first !== undefined) {
          throw new InputError(
            say('json.repeatedKey', { file: fileName, key, first: first + 1, second: line + 1 }),
          );
        }
        lines.set(key, line);
      },
    },
    { allowTrailingComma: true },
  );
}

/** JSON as people type it: comments and trailing commas are allowed. */
export function parseJson(text: string, fileName: string): unknown {
  if (text.trim() === '') throw new InputError(say('json.empty', { file: fileName }));
  const errors: ParseError[] = [];
  const json: unknown = parse(text, errors, { allowTrailingComma: true });
  const [fault] = errors;
  if (!fault) {
    refuseRepeatedKeys(text, fileName);
    return json;
  }
  if (!/^\s*[{[/]/.test(text)) throw new InputError(say('json.notJson', { file: fileName }));
  if (fault.offset + fault.length >= text.trimEnd().length && errors.at(-1)!.length === 0) {
    throw new InputError(say('json.cutOff', { file: fileName }));
  }
  const line = text.slice(0, fault.offset).split('\n').length;
  const code = printParseErrorCode(fault.error);
  const cause = code === '<unknown ParseErrorCode>' ? code : say(`json.${code}`);
  const remedy = code === 'InvalidEscapeCharacter' ? say('json.mendPath') : say('json.correct');
  throw new InputError(say('json.invalid', { file: fileName, cause, line, remedy }));
}

/** Indented, but with each short object or list on one line, so that the file reads and compares well. */
export function formatJson(value: unknown): string {
  const format = (part: unknown, indent: string): string => {
    const flat = JSON.stringify(part);
    if (typeof part !== 'object' || part === null || flat.length <= LINE_WIDTH) return flat;
    const inner = `${indent}  `;
    const [open, close, lines] = Array.isArray(part)
      ? ['[', ']', part.map((item) => format(item ?? null, inner))]
      : [
          '{',
          '}',
          Object.entries(part)
            .filter(([, item]) => item !== undefined)
            .map(([key, item]) => `${JSON.stringify(key)}: ${format(item, inner)}`),
        ];
    return `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
  };
  return `${format(value, '')}\n`;
}
