import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a program to its end. `onStderr` sees the text so far, and the process. */
export function run(program, args, { cwd, onStderr } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args.map(String), { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
    const result = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (result.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => {
      result.stderr += text;
      onStderr?.(result.stderr, child);
    });
    child
      .on('error', reject)
      .on('close', (status) => resolve({ ...result, status, json: () => JSON.parse(result.stdout) }));
  });
}

/** Runs the built command: `{status, stdout, stderr, json()}`. */
export function zeroline(args, options) {
  return run(process.execPath, [path.join(ROOT, 'out/node/zeroline.js'), ...args], options);
}

/** A folder that goes when the test file ends. The result gives a path in it, and writes the content if any is given. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'zeroline-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name = '', content) => {
    const file = path.join(folder, name);
    if (content !== undefined) {
      writeFileSync(
        file,
        typeof content === 'string' || ArrayBuffer.isView(content) ? content : JSON.stringify(content),
      );
    }
    return file;
  };
}
