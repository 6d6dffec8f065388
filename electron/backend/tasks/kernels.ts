import { readFileSync } from 'node:fs';
import type { Kernels } from '../../../shared/search/memory/kernels';
import { builtFile } from '../../install/built-files';

/** WebAssembly memory never shrinks, so a thread lets go of its kernels once a search has been over this long. */
const IDLE_MILLISECONDS = 10_000;

let compiled: WebAssembly.Module | undefined;
let held: { kernels: Kernels; release: NodeJS.Timeout } | undefined;

/** This thread's kernels, with a memory of their own. */
export function threadKernels(): Kernels {
  compiled ??= new WebAssembly.Module(readFileSync(builtFile('kernels.wasm')));
  held ??= {
    kernels: new WebAssembly.Instance(compiled).exports as unknown as Kernels,
    release: setTimeout(() => (held = undefined), IDLE_MILLISECONDS).unref(),
  };
  held.release.refresh();
  return held.kernels;
}
