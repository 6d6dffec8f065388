/** More bytes would not change the verdict. */
const SAMPLE_BYTES = 2 ** 16;
/** Of the characters of real text, at least this share is in everyday use. */
const LEAST_EVERYDAY_SHARE = 0.75;

interface DoubleBytePage {
  encoding: string;
  /** The locales whose Windows writes it. */
  locale: RegExp;
  /** Whether two bytes are punctuation, or a character of the first level of the page's standard. */
  isEveryday: (lead: number, trail: number) => boolean;
}

const within = (byte: number, least: number, most: number) => byte >= least && byte <= most;

/** Most Korean syllables have a plain first consonant, and end in a vowel or one of six consonants. */
const USUAL_SYLLABLE =
  /^[^\u1101\u1104\u1108\u110a\u110d][\u1161-\u1175][\u11a8\u11ab\u11af\u11b7\u11b8\u11bc]?$/;
const korean = new TextDecoder('euc-kr');

/** Hangul takes the codes of the first two thirds of the everyday hanzi, so the narrower page comes first. */
const DOUBLE_BYTE_PAGES: DoubleBytePage[] = [
  {
    encoding: 'euc-kr',
    locale: /^ko/,
    isEveryday: (lead, trail) =>
      within(lead, 0xa1, 0xa3) ||
      USUAL_SYLLABLE.test(korean.decode(Uint8Array.of(lead, trail)).normalize('NFD')),
  },
  {
    encoding: 'gbk',
    locale: /^zh(?!-(Hant|TW|HK|MO))/,
    isEveryday: (lead, trail) => (within(lead, 0xb0, 0xd7) || within(lead, 0xa1, 0xa3)) && trail > 0xa0,
  },
  {
    encoding: 'shift_jis',
    locale: /^ja/,
    isEveryday: (lead) => within(lead, 0x81, 0x83) || within(lead, 0x88, 0x98),
  },
  { encoding: 'big5', locale: /^zh-(Hant|TW|HK|MO)/, isEveryday: (lead) => within(lead, 0xa1, 0xc6) },
];

function fits(bytes: Uint8Array, { encoding, isEveryday }: DoubleBytePage): boolean {
  let [characters, everyday] = [0, 0];
  for (let at = 0; at < bytes.length - 1; at++) {
    if (bytes[at]! < 0x80) continue;
    characters++;
    if (isEveryday(bytes[at]!, bytes[++at]!)) everyday++;
  }
  const text = new TextDecoder(encoding).decode(bytes, { stream: true });
  return everyday >= LEAST_EVERYDAY_SHARE * characters && !text.includes('\ufffd');
}

/** Cyrillic words are runs of high bytes, whereas accented Latin letters stand among ASCII ones. */
function singleBytePage(bytes: Uint8Array): string {
  const isAsciiLetter = (byte = 0) => within(byte | 0x20, 0x61, 0x7a);
  let cyrillicLead = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at]! < 0xc0) continue;
    cyrillicLead += isAsciiLetter(bytes[at - 1]) || isAsciiLetter(bytes[at + 1]) ? -1 : 1;
  }
  return cyrillicLead > 0 ? 'windows-1251' : 'windows-1252';
}

/** Read one byte at a time, double-byte text has capitals inside words, and signs run together with letters. */
function isGibberish(text: string): boolean {
  const runs = text.match(/[\u00a1-\uffff]{2,}/g) ?? [];
  const word = /^[«“„°]?(\p{Lu}+|\p{Lu}?\p{Ll}+)?[»”“’…²³]?$/u;
  return runs.filter((run) => !word.test(run) || /[ƒЂЃЉЊЌЋЏђѓљњќћџ]/.test(run)).length > runs.length / 4;
}

/** With `stream`, since Node 20 otherwise takes Windows-1252 for Latin-1 and loses its quotes, dashes and euro sign. */
export function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  return decoder.decode(bytes, { stream: encoding !== 'utf-8' }) + decoder.decode();
}

/** The legacy code page that text which is not UTF-8 looks to be in. Where two fit, the machine's locale decides. */
export function likelyCodePage(
  whole: Uint8Array,
  locale = Intl.DateTimeFormat().resolvedOptions().locale,
): string {
  const start = Math.max(0, whole.findIndex((byte) => byte >= 0x80) - 1);
  const bytes = whole.subarray(start, start + SAMPLE_BYTES);
  const fitting = DOUBLE_BYTE_PAGES.filter((page) => fits(bytes, page));
  const local = fitting.find((page) => page.locale.test(locale));
  if (local) return local.encoding;
  const single = singleBytePage(bytes);
  return (isGibberish(decodeAs(single, bytes)) ? fitting[0]?.encoding : undefined) ?? single;
}
