/** A cleared term is taken out: left in as undefined, it would hide the default that it is spread over. */
export function withTerm<Terms extends Record<string, number | undefined>>(
  terms: Terms | undefined,
  name: keyof Terms,
  value?: number,
): Terms {
  const entries = Object.entries<number | undefined>({ ...terms, [name]: value });
  return Object.fromEntries(entries.filter(([, given]) => given !== undefined)) as Terms;
}
