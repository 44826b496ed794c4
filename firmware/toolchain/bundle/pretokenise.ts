import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import * as acorn from 'acorn';

const TOKENISE_EVERYTHING = 2;

/**
 * The program as Espruino 2v26 and later store it: a byte for each keyword, and strings and small
 * numbers in binary. Only the `espruino` package's pretokeniser is loaded, since its other plugins
 * go online for boards and modules.
 */
export function pretokenise(source: string): Uint8Array {
  const path = createRequire(import.meta.url).resolve('espruino/plugins/pretokenise.js');
  const plugins = {} as { Pretokenise: { tokenise(source: string): string } };
  const Espruino = {
    Config: { PRETOKENISE: TOKENISE_EVERYTHING },
    Core: { Env: { getBoardData: () => ({}) }, Utils: { atob } },
    Plugins: plugins,
  };
  runInNewContext(readFileSync(path, 'utf8'), { acorn, Espruino }, path);
  return Buffer.from(plugins.Pretokenise.tokenise(source), 'latin1');
}
