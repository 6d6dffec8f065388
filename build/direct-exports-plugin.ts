import type { Plugin } from 'vite';

const ENGINE_SOURCE = /\/(shared|electron)\/.*\.ts$/;

/** `__vite_ssr_exports__` is the object on which Vite's module runner defines a module's exports. */
const EPILOGUE = `
for (const name of Object.keys(__vite_ssr_exports__)) {
  const value = __vite_ssr_exports__[name];
  Object.defineProperty(__vite_ssr_exports__, name, { value, writable: false, configurable: false });
}
// V8 gives fast properties to an object once it serves as a prototype.
Object.create(__vite_ssr_exports__).any;
`;

/**
 * Under Vitest each use of an import calls a getter, which costs a search a third of its time. This makes the engine's
 * exports constants once their module has run, as they are in the build. They cannot then be spied on.
 */
export function directExports(): Plugin {
  return {
    name: 'direct-exports',
    transform(code, id) {
      const suits = ENGINE_SOURCE.test(id) && !/^export let /m.test(code);
      return suits ? { code: code + EPILOGUE, map: null } : undefined;
    },
  };
}
