import { expect, it } from 'vitest';
import { likelyCodePage } from '../../../../electron/backend/data-files/code-pages';
import { decodeText } from '../../../../electron/backend/data-files/text-decoding';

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

// The bytes are those of Python's codecs.
it.each([
  ['gbk', '自然保护区', 'd7d4c8bbb1a3bba4c7f8'],
  ['gbk', '北京', 'b1b1bea9'],
  ['cp949', '경부선 대안 노선', 'b0e6bacebcb120b4ebbec820b3ebbcb1'],
  ['cp949', '서울', 'bcadbfef'],
  ['cp932', '北陸新幹線の予備ルート表', '966b97a490568ab290fc82cc975c94f5838b815b8367955c'],
  ['cp932', '東京', '938c8b9e'],
  ['big5', '台北至宜蘭鐵路', 'a578a55fa6dca979c4f5c54bb8f4'],
  ['cp1251', 'МОСТ', 'ccced1d2'],
  ['cp1251', '«Луга» №5', 'abcbf3e3e0bb20b935'],
  ['cp1252', '“Trasse” l’été', '9354726173736594206c92e974e9'],
])('tells %s by the look of "%s"', (_, text, hex) =>
  expect(decodeText(Buffer.from(`22${hex}22`, 'hex'))).toBe(`"${text}"`),
);

it("leaves a word that fits several code pages to the machine's language", () => {
  const word = Buffer.from('c1a4b1b8', 'hex');
  expect(['ko-KR', 'zh-CN'].map((locale) => likelyCodePage(word, locale))).toEqual(['euc-kr', 'gbk']);
});
