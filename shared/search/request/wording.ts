export const rounded = (value: number): string => String(Number(value.toPrecision(3)));

export const lengthText = (metres: number): string =>
  metres < 1000 ? `${rounded(metres)} m` : `${rounded(metres / 1000)} km`;
