import type { AppEvent, CallInput, CallName, CallOutput, Reply } from '../../shared/api';
import { InputError } from '../../shared/text/input-error';
import { PACKED_TYPE, unpack } from '../../shared/wire/packed';
import { fromWire, toWire } from '../../shared/wire/wire';

/** The backend did not answer at all: its process has ended. */
export class BackendGone extends Error {}

export async function call<Name extends CallName>(
  name: Name,
  input: CallInput<Name>,
): Promise<CallOutput<Name>> {
  const response = await fetch(`api/${name}`, { method: 'POST', body: toWire(input) }).catch(() => {
    throw new BackendGone();
  });
  if (response.headers.get('content-type') === PACKED_TYPE)
    return unpack(await response.arrayBuffer()) as CallOutput<Name>;
  const reply = fromWire(await response.text()) as Reply<CallOutput<Name>>;
  if ('badInput' in reply) throw new InputError(reply.said);
  if ('fault' in reply) throw new Error(reply.fault);
  return reply.output;
}

const listeners = new Set<(event: AppEvent) => void>();

export function onEvent<Type extends AppEvent['type']>(
  type: Type,
  listener: (event: Extract<AppEvent, { type: Type }>) => void,
): void {
  listeners.add((event) => {
    if (event.type === type) listener(event as Extract<AppEvent, { type: Type }>);
  });
}

async function dispatch(stream: ReadableStream<string>): Promise<void> {
  const reader = stream.getReader();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop()!;
    for (const line of lines.filter(Boolean)) {
      const event = fromWire(line) as AppEvent;
      // On its own, so that a listener that throws does not end the stream.
      for (const listener of listeners) queueMicrotask(() => listener(event));
    }
  }
}

/** Resolves once events can arrive. `page` is the id of this page's autosave; `onLost` is called if the backend goes. */
export async function connectEvents(page: string, onLost: () => void): Promise<void> {
  const response = await fetch(`events?page=${page}`);
  dispatch(response.body!.pipeThrough(new TextDecoderStream())).then(onLost, onLost);
}
