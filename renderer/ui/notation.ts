/** How a field writes and reads a figure that is no plain number. */
export interface Notation {
  write(value: number): string;
  /** The value, or else the complaint. */
  read(text: string): number | string;
}
