export interface ManualPage {
  file: string;
  title: string;
  html: string;
  /** In lower case, without markup. */
  text: string;
}

/** By the start of a file's name: the user's pages first. Any other comes before the developer's. */
const ORDER = [
  ...['tutorial', 'window.', 'edit', 'steer', 'terrain.', 'terrain-', 'rules', 'costs', 'search', 'exports'],
  ...[
    'project-format',
    'command-line',
    'benchmarks',
    '*',
    'architecture',
    'window-internals',
    'contributing',
  ],
];

function rankOf({ file }: ManualPage): number {
  const rank = ORDER.findIndex((start) => file.startsWith(start));
  return rank < 0 ? ORDER.indexOf('*') : rank;
}

/** The files of docs/, as build/manual-plugin.ts rendered them. */
export const MANUAL_PAGES = Object.entries(
  import.meta.glob<{ title: string; html: string }>('../../docs/*.md', { eager: true }),
)
  .map(([path, { title, html }]): ManualPage => {
    const text = new DOMParser().parseFromString(html, 'text/html').body.textContent.toLowerCase();
    return { file: path.slice(path.lastIndexOf('/') + 1), title, html, text };
  })
  .sort((a, b) => rankOf(a) - rankOf(b));
