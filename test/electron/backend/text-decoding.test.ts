import { expect, it } from 'vitest';
import { decodeText } from '../../../electron/backend/text-decoding';

it.each([
  ['UTF-8 with a mark', Buffer.from('\ufeffОсь;1'), 'Ось;1'],
  ['UTF-16 with a mark', Buffer.from('\ufeffОсь;1', 'utf16le'), 'Ось;1'],
  ['UTF-16 without one', Buffer.from('x;12.5;Ось', 'utf16le').swap16(), 'x;12.5;Ось'],
  ['a few letters of Windows-1251', Buffer.from('1;\xce\xf1\xfc', 'latin1'), '1;Ось'],
  ['Windows-1252', Buffer.from('Höhe;Größe', 'latin1'), 'Höhe;Größe'],
  [
    'the code page that XML declares',
    Buffer.from('<?xml encoding="iso-8859-2"?>\xe8', 'latin1'),
    '<?xml encoding="iso-8859-2"?>č',
  ],
  [
    'UTF-8 under an outdated declaration',
    Buffer.from('<?xml encoding="utf-16"?>č'),
    '<?xml encoding="utf-16"?>č',
  ],
])('decodes %s', (_, bytes, text) => expect(decodeText(bytes)).toBe(text));
