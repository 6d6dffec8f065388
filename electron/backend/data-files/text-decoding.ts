import { decodeAs, likelyCodePage } from './code-pages';

/** Enough of a file's start to tell its encoding by. */
const SAMPLE_BYTES = 4096;

/** The byte order of UTF-16 text, by its mark or else by the zero halves of its digits and separators. */
export function utf16EncodingOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length, SAMPLE_BYTES) >> 1;
  let [zeroFirst, zeroSecond] = [0, 0];
  for (let pair = 0; pair < pairs; pair++) {
    if (bytes[2 * pair] === 0) zeroFirst++;
    if (bytes[2 * pair + 1] === 0) zeroSecond++;
  }
  if (zeroSecond > pairs / 3 && zeroFirst < zeroSecond / 20) return 'utf-16le';
  if (zeroFirst > pairs / 3 && zeroSecond < zeroFirst / 20) return 'utf-16be';
  return undefined;
}

function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decodeAs(encoding, bytes, true);
  } catch {
    return undefined;
  }
}

function xmlEncodingOf(bytes: Uint8Array): string | undefined {
  return /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(
    String.fromCharCode(...bytes.subarray(0, 200)),
  )?.[1];
}

/**
 * The text of a file in UTF-8, UTF-16 or a legacy code page, without its byte-order mark. The code page is the
 * one `declared` beside the file or in its XML declaration; failing that, the one that it looks like.
 */
export function decodeText(bytes: Uint8Array, declared = xmlEncodingOf(bytes)): string {
  const utf16 = utf16EncodingOf(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  // Editors change a file's encoding and leave its declaration, and other text is seldom valid UTF-8 by chance.
  return (
    tryDecoding(bytes, 'utf-8') ??
    (declared && !/^utf/i.test(declared) ? tryDecoding(bytes, declared) : undefined) ??
    decodeAs(likelyCodePage(bytes), bytes)
  );
}
