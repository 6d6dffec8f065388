/** Kilometres and metres: 12345.6 is `12+346`, or `12+345.6` with one decimal. */
export function formatChainage(chainage: number, decimals = 0): string {
  const rounded = Number(Math.abs(chainage).toFixed(decimals));
  const metres = (rounded % 1000).toFixed(decimals).padStart(decimals > 0 ? 4 + decimals : 3, '0');
  return `${chainage < 0 && rounded > 0 ? '-' : ''}${Math.floor(rounded / 1000)}+${metres}`;
}
