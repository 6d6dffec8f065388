import type { WorkerPool } from '../pool/worker-pool';
import type { InputFiles } from '../project/input-files';
import type { AllowedFiles } from './allowed-files';
import type { Autosaves } from './autosaves';
import type { EventStream } from './event-stream';
import type { Maps } from './maps';
import type { Networks } from './networks';
import type { Sites } from './sites';
import type { UserSettings } from './user-settings';

/** What the calls of one backend share. */
export interface Services {
  /** Reads terrain and searches, on every core. */
  engine: WorkerPool;
  /** Map tiles and checks have threads of their own, or they would wait behind a search. */
  view: WorkerPool;
  events: EventStream;
  allowed: AllowedFiles;
  /** What any page has read so far. */
  inputs: InputFiles;
  sites: Sites;
  maps: Maps;
  networks: Networks;
  settings: UserSettings;
  autosaves: Autosaves;
  userFolder: string;
}
