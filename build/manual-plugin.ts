import { Marked } from 'marked';
import type { Plugin } from 'vite';

const PAGE_LINK = /^([\w-]+\.md)?(#[^\s"]*)?$/;
/** Stands in the HTML for the address that the bundler gives a picture. */
const PICTURE = '\0';

/** As GitHub makes them, so that one link serves both. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** Makes a Markdown file a module with its `title` and `html`. Links that leave the manual become text. */
export function manual(): Plugin {
  return {
    name: 'manual',
    transform: {
      filter: { id: /\.md$/ },
      handler(markdown) {
        const pictures: string[] = [];
        const html = new Marked({
          renderer: {
            heading({ depth, text, tokens }) {
              return `<h${depth} data-anchor="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
            },
            link({ href, tokens }) {
              const content = this.parser.parseInline(tokens);
              return PAGE_LINK.test(href) ? `<a href="${href}">${content}</a>` : content;
            },
            image({ href, text }) {
              pictures.push(href);
              return `<img src="${PICTURE}" alt="${text.replaceAll('"', '&quot;')}">`;
            },
          },
        }).parse(markdown, { async: false });
        const parts = html
          .split(PICTURE)
          .map((part, index) => (index > 0 ? `picture${index - 1} + ` : '') + JSON.stringify(part));
        const code = [
          ...pictures.map((file, index) => `import picture${index} from ${JSON.stringify(`./${file}`)};`),
          `export const title = ${JSON.stringify(/^# (.*)/m.exec(markdown)?.[1])};`,
          `export const html = ${parts.join(' + ')};`,
        ].join('\n');
        return { code, moduleType: 'js' };
      },
    },
  };
}
