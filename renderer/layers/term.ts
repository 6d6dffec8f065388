/** `blank` says what an empty field means, and `cleared` is what is then stored. */
export interface NumberTerm {
  value: number | undefined;
  unit: string;
  min: number;
  max: number;
  decimals?: number;
  blank?: string;
  cleared?: null;
}

interface ChoiceTerm {
  value: string;
  options: { value: string; label: string }[];
}

/** Something that a feature, or a class of them, may set: a number, one of a list, or a switch. */
export type Term = { name: string; label: string } & (NumberTerm | ChoiceTerm | { isOn: boolean });
