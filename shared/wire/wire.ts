/** JSON that also carries NaN (a void) and Infinity (a tangent's radius), which plain JSON turns into null. */
export function toWire(message: unknown): string {
  // A replacer slows writing severalfold, and only a message with a null can need one.
  const plain = JSON.stringify(message);
  if (!plain.includes('null')) return plain;
  return JSON.stringify(message, (_key, value: unknown) =>
    typeof value === 'number' && !Number.isFinite(value) ? { $number: String(value) } : value,
  );
}

export function fromWire(text: string): unknown {
  // A reviver slows parsing severalfold, and few messages need one.
  if (!text.includes('"$number"')) return JSON.parse(text);
  return JSON.parse(text, (_key, value: unknown) =>
    typeof value === 'object' && value && '$number' in value ? Number(value.$number) : value,
  );
}
