// Loaded into the app: while the file named in this module's query exists, a worker dies in place of answering.
import { existsSync } from 'node:fs';
import { isMainThread, MessagePort } from 'node:worker_threads';

const trigger = decodeURIComponent(new URL(import.meta.url).search.slice(1));
const { postMessage } = MessagePort.prototype;

if (!isMainThread) {
  MessagePort.prototype.postMessage = function (message, ...rest) {
    if (message?.taskId !== undefined && existsSync(trigger)) process.exit(1);
    return postMessage.call(this, message, ...rest);
  };
}
