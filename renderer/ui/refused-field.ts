export const REFUSED_FIELD = '[aria-invalid=true]';

/** Puts the cursor in the first field on show that holds a text which it has refused, and returns that field. */
export function focusRefusedField(within: ParentNode): HTMLElement | undefined {
  const field = [...within.querySelectorAll<HTMLElement>(REFUSED_FIELD)].find(
    (refused) => refused.getClientRects().length > 0,
  );
  field?.focus();
  return field;
}
