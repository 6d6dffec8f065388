const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** One line of text, without the characters that no XML or DXF file may hold. */
export function plainText(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\uFFFE\uFFFF]/gu, ' ');
}

export function escapeMarkup(text: string): string {
  return plainText(text).replace(/[&<>"']/g, (character) => ENTITIES[character]!);
}

export type Attributes = Record<string, string | number | undefined>;

/** An XML or HTML element. Attributes and a string of content are escaped; a list of content is markup. */
export function tag(name: string, attributes: Attributes, content: string | string[] = []): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeMarkup(String(value))}"`,
  );
  const inner = typeof content === 'string' ? escapeMarkup(content) : content.filter(Boolean).join('\n');
  const margin = typeof content !== 'string' && inner ? '\n' : '';
  return `<${name}${written.join('')}>${margin}${inner}${margin}</${name}>`;
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
