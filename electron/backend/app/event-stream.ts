import type { AppEvent } from '../../../shared/api';
import { toWire } from '../../../shared/wire/wire';

/** Tells every open page what happens, as one line of JSON an event. */
export class EventStream {
  private readonly pages = new Set<ReadableStreamDefaultController<Uint8Array>>();
  private readonly encoder = new TextEncoder();

  get hasListener(): boolean {
    return this.pages.size > 0;
  }

  readonly emit = (event: AppEvent): void => {
    const line = `${toWire(event)}\n`;
    for (const page of this.pages) page.enqueue(this.encoder.encode(line));
  };

  /** `onLeft` is called when the page has gone. */
  connect(onLeft: () => void): Response {
    let page: ReadableStreamDefaultController<Uint8Array>;
    const body = new ReadableStream<Uint8Array>({
      start: (controller) => {
        this.pages.add((page = controller));
        // Nothing reaches the page, not even the headers, until there is a first byte.
        controller.enqueue(this.encoder.encode('\n'));
      },
      // Electron never fires a request's signal, but it does cancel the stream.
      cancel: () => {
        this.pages.delete(page);
        onLeft();
      },
    });
    return new Response(body, { headers: { 'content-type': 'application/x-ndjson' } });
  }
}
