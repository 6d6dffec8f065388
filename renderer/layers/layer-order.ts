/** The keys in the user's order. A key that the order does not name yet goes over the first that it precedes in `keys`. */
export function inOrder(keys: readonly string[], order: readonly string[] = []): string[] {
  const ordered = [...new Set(order)].filter((key) => keys.includes(key));
  for (const [rank, key] of keys.entries()) {
    if (ordered.includes(key)) continue;
    const below = ordered.findIndex((other) => keys.indexOf(other) > rank);
    ordered.splice(below < 0 ? ordered.length : below, 0, key);
  }
  return ordered;
}
