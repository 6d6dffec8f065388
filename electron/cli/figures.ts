export const whole = (value: number): string => Math.round(value).toLocaleString('en-US');
export const kilometres = (metres: number): string => `${(metres / 1000).toFixed(2)} km`;
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
