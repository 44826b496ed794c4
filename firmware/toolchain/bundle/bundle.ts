import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type Plugin, rollup } from 'rollup';
import { embeddedModule } from './embedded.js';
import { lowerSyntax, lowerTypeScript } from './lower.js';
import { minify } from './minify.js';
import { pretokenise } from './pretokenise.js';

export const MAX_IMAGE_BYTES = 40 * 1024;

export interface Bundle {
  readonly source: string;
  /** A source map, as JSON, from `source` back to the TypeScript. */
  readonly map: string;
  readonly image: Uint8Array;
}

const EMBEDDED_PATH = resolve(import.meta.dirname, '../../embedded.js');

const forEspruino: Plugin = {
  name: 'espruino',
  resolveId(specifier, importer) {
    if (importer === undefined) return null;
    const path = resolve(dirname(importer), specifier);
    if (path === EMBEDDED_PATH) return path;
    const sourcePath = path.replace(/\.js$/, '.ts');
    return existsSync(sourcePath) ? sourcePath : null;
  },
  load: (path) => (path === EMBEDDED_PATH ? embeddedModule() : null),
  transform: (source, path) => (path.endsWith('.ts') ? lowerTypeScript(source, path) : null),
  renderChunk: (source) => lowerSyntax(source),
};

/** Turns a TypeScript program into one script for Espruino. Types are not checked here. */
export async function bundleFirmware(entryPath: string): Promise<Bundle> {
  const build = await rollup({
    input: resolve(entryPath),
    plugins: [forEspruino, { name: 'minify', renderChunk: (source) => minify(source) }],
    // An import that is unresolved or circular would fail on the band.
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  const { output } = await build.generate({ format: 'iife', strict: false, sourcemap: 'hidden' });
  const source = output[0].code.trimEnd();
  return { source, map: JSON.stringify(output[0].map), image: pretokenise(source) };
}
