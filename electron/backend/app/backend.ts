import path from 'node:path';
import { type CallName, CALLS, type Handlers, type Reply } from '../../../shared/api';
import { parseWith } from '../../../shared/document/schema-errors';
import { InputError } from '../../../shared/text/input-error';
import { type Message, say } from '../../../shared/text/message';
import { english } from '../../../shared/text/translate';
import { isPacked, PACKED_TYPE } from '../../../shared/wire/packed';
import { fromWire, toWire } from '../../../shared/wire/wire';
import { WorkerPool } from '../pool/worker-pool';
import { InputFiles } from '../project/input-files';
import { AllowedFiles } from './allowed-files';
import { Autosaves } from './autosaves';
import { EventStream } from './event-stream';
import { fileCalls, type FileDialogs } from './file-calls';
import { lineCalls } from './line-calls';
import { mapCalls } from './map-calls';
import { Maps } from './maps';
import { Networks } from './networks';
import { pageFile } from './page';
import { projectCalls } from './project-calls';
import { type PrintPdf, reportPrinting } from './report-printing';
import type { Services } from './services';
import { Sites } from './sites';
import { terrainCalls } from './terrain-calls';
import { tileAt } from './tiles';
import { defaultUserFolder } from './user-folder';
import { UserSettings } from './user-settings';

export interface BackendOptions {
  /** The file to open first. */
  project?: string;
  /** Without them, the page has a chooser of its own. */
  dialogs?: FileDialogs;
  /** Without it, the page prints through the browser's dialog. */
  printPdf?: PrintPdf;
  quit: () => void;
  userFolder?: string;
}

export interface Backend {
  /** All that the page ever asks for. It routes by path alone, since an `app://` URL has no origin in Node. */
  handle: (request: Request) => Promise<Response>;
  /** Lets the page reach files that the user dropped on the window. */
  allow(files: string[]): void;
  openProject(file: string): void;
  askToClose(): void;
  close(): Promise<void>;
}

const VIEW_THREADS = 2;

const refusal = (said: Message): Reply<never> => ({ badInput: english(said), said });

function replyWith(reply: Reply<unknown>, status = 200): Response {
  if ('output' in reply && isPacked(reply.output))
    return new Response(reply.output.$packed, { headers: { 'content-type': PACKED_TYPE } });
  return new Response(toWire(reply), { status, headers: { 'content-type': 'application/json' } });
}

async function inputOf(request: Request, name: CallName): Promise<unknown> {
  const json = await request
    .text()
    .then(fromWire)
    .catch(() => {
      throw new InputError(say('call.notJson', { name }));
    });
  return parseWith<unknown>(CALLS[name].input, json, say('call.title', { name }));
}

export function createBackend({
  project,
  dialogs,
  printPdf,
  quit,
  userFolder = defaultUserFolder(),
}: BackendOptions): Backend {
  const events = new EventStream();
  const engine = new WorkerPool();
  const view = new WorkerPool(VIEW_THREADS);
  const sites: Sites = new Sites(engine, events, () => maps.close());
  const access = { allowed: new AllowedFiles(), inputs: new InputFiles() };
  const maps = new Maps(sites, engine, events, access);
  const services: Services = {
    events,
    engine,
    view,
    ...access,
    sites,
    maps,
    networks: new Networks(maps, view),
    settings: new UserSettings(userFolder),
    autosaves: new Autosaves(path.join(userFolder, 'autosaves')),
    userFolder,
  };
  const { allowed, settings, autosaves } = services;
  const report = reportPrinting(services, printPdf);
  let waitingProject: string | undefined;

  const handlers: Handlers = {
    ...fileCalls(allowed, dialogs),
    ...projectCalls(services),
    ...terrainCalls(services),
    ...mapCalls(services),
    ...lineCalls(services),
    ...report.calls,
    async start() {
      const startup = { preferences: await settings.preferences(), project: waitingProject };
      waitingProject = undefined;
      return startup;
    },
    savePreferences: (preferences) => settings.savePreferences(preferences),
    quit() {
      quit();
    },
  };

  function connect(page: string | null): Response {
    // Electron has one page, so a new one means that the last has gone, even if it crashed without a word.
    if (dialogs) autosaves.releaseAll();
    const release = page && /^[\w-]{1,64}$/.test(page) ? autosaves.hold(page) : undefined;
    return events.connect(() => {
      release?.();
      // A search that no page is waiting for would only keep the cores busy.
      if (!events.hasListener) handlers.stopSearch({});
    });
  }

  async function route(request: Request): Promise<Response | undefined> {
    const { pathname, searchParams } = new URL(request.url);
    if (request.method === 'POST') {
      const name = /^\/api\/(\w+)$/.exec(pathname)?.[1] as CallName | undefined;
      if (!name || !Object.hasOwn(CALLS, name)) return undefined;
      return replyWith({ output: await handlers[name]((await inputOf(request, name)) as never) });
    }
    if (pathname === '/events') return connect(searchParams.get('page'));
    return (await tileAt(pathname, services)) ?? report.pageAt(pathname) ?? pageFile(pathname);
  }

  function openProject(file: string): void {
    allowed.allow([file]);
    if (events.hasListener) events.emit({ type: 'openRequested', path: file });
    else waitingProject = file;
  }
  if (project) openProject(project);

  return {
    async handle(request) {
      try {
        return (await route(request)) ?? replyWith(refusal(say('call.noAddress')), 404);
      } catch (error) {
        if (error instanceof InputError) return replyWith(refusal(error.said), 400);
        console.error(error);
        return replyWith({ fault: error instanceof Error ? error.message : String(error) }, 500);
      }
    },
    allow: (files) => allowed.allow(files),
    openProject,
    askToClose: () => events.emit({ type: 'closeRequested' }),
    async close() {
      services.sites.close();
      autosaves.releaseAll();
      handlers.stopSearch({});
      await Promise.all([engine.close(), services.view.close()]);
    },
  };
}
