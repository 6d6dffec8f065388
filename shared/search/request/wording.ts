import { type Message, say } from '../../text/message';

export const rounded = (value: number): number => Number(value.toPrecision(3));

export const lengthText = (metres: number): Message =>
  metres < 1000
    ? say('quantity.m', { value: rounded(metres) })
    : say('quantity.km', { value: rounded(metres / 1000) });
