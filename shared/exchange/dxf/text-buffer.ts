import { strFromU8 } from 'fflate';

const [CARRIAGE_RETURN, LINE_FEED, MINUS, POINT, ZERO] = [13, 10, 45, 46, 48];
/** More than the digits, sign and line end of any number that is written digit by digit. */
const NUMBER_BYTES = 24;

const CHUNK_BYTES = 2 ** 14;
const POWERS_OF_TEN = Array.from({ length: 10 }, (_, power) => 10 ** power);

/** Lines of text, gathered as bytes where they are ASCII. A drawing has some 500,000, and a string for each would cost several times as much. */
export class TextBuffer {
  private readonly chunks: string[] = [];
  private readonly bytes = new Uint8Array(CHUNK_BYTES);
  private length = 0;

  addText(text: string): void {
    this.reserve(text.length + 2);
    const { bytes, length } = this;
    let codes = 0;
    for (let index = 0; index < text.length; index++) codes |= bytes[length + index] = text.charCodeAt(index);
    if (codes < 128 && text.length + 2 <= CHUNK_BYTES) {
      this.length += text.length;
    } else {
      this.flush();
      this.chunks.push(text);
    }
    this.endLine();
  }

  /** The same digits as `toFixed` gives. */
  addNumber(value: number, decimals: number): void {
    const size = Math.abs(value);
    const whole = Math.floor(size);
    const unit = POWERS_OF_TEN[decimals] ?? NaN;
    const scaled = (size - whole) * unit;
    const fraction = Math.round(scaled);
    // The product's rounding could tip a near tie. That, a carry and a number of many digits are left to `toFixed`.
    if (!(whole < 2 ** 31 && fraction < unit && Math.abs(scaled - fraction) < 0.4999)) {
      this.addText(value.toFixed(decimals));
      return;
    }
    this.reserve(NUMBER_BYTES);
    if (value < 0) this.bytes[this.length++] = MINUS;
    let digits = 1;
    while (digits < POWERS_OF_TEN.length && whole >= POWERS_OF_TEN[digits]!) digits++;
    this.addDigits(whole | 0, digits);
    if (decimals > 0) {
      this.bytes[this.length++] = POINT;
      this.addDigits(fraction | 0, decimals);
    }
    this.endLine();
  }

  /** Joined at once, as a text that is added to later is copied whole. */
  toString(preamble = ''): string {
    this.flush();
    return [preamble, ...this.chunks].join('');
  }

  private addDigits(value: number, count: number): void {
    const { bytes, length } = this;
    for (let at = length + count - 1, rest = value; at >= length; at--, rest = (rest / 10) | 0)
      bytes[at] = ZERO + (rest % 10);
    this.length += count;
  }

  private endLine(): void {
    this.bytes[this.length++] = CARRIAGE_RETURN;
    this.bytes[this.length++] = LINE_FEED;
  }

  private reserve(count: number): void {
    if (this.length + count > CHUNK_BYTES) this.flush();
  }

  private flush(): void {
    this.chunks.push(strFromU8(this.bytes.subarray(0, this.length)));
    this.length = 0;
  }
}
