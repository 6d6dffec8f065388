import type { Handlers } from '../../../shared/api';
import { InputError } from '../../../shared/text/input-error';
import { say } from '../../../shared/text/message';
import { writeFilesAtomically } from '../data-files/atomic-write';
import type { Services } from './services';

/** Prints a page of the backend, by its relative address. */
export type PrintPdf = (address: string) => Promise<Uint8Array>;

const ADDRESS = 'report';
/** The report's styles are inline, which the window's own policy forbids; it needs nothing else. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'";

/** Serves the latest report as a page, for Electron to print to a file, or a browser through its own dialog. */
export function reportPrinting({ maps, view, allowed, inputs }: Services, printPdf?: PrintPdf) {
  let html: string | undefined;

  const calls = {
    async serveReport({ site, project }) {
      const held = site === undefined ? undefined : await maps.landOf(site, project);
      html = await view.run('report', { held, project });
      return ADDRESS;
    },

    async printReport({ path }) {
      allowed.require(path);
      if (!printPdf) throw new InputError(say('call.noPdf'));
      if (html === undefined) throw new InputError(say('call.noReport'));
      await inputs.assertSpared([path]);
      await writeFilesAtomically([{ path, content: await printPdf(ADDRESS) }]);
    },
  } satisfies Partial<Handlers>;

  function pageAt(route: string): Response | undefined {
    if (route !== `/${ADDRESS}` || html === undefined) return undefined;
    const headers = {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': POLICY,
      'cache-control': 'no-store',
    };
    return new Response(html, { headers });
  }

  return { calls, pageAt };
}
