import { minify_sync } from 'terser';
import type { MappedCode } from './lower.js';

export function minify(source: string): MappedCode {
  const { code = '', map } = minify_sync(source, {
    ecma: 5,
    toplevel: true,
    sourceMap: true,
    compress: {
      passes: 2,
      // `true` is one token once pretokenised, and `!0` is two.
      booleans: false,
      // Espruino would build a function anew each time that it met it inside its caller.
      reduce_funcs: false,
      inline: false,
      // A variable keeps its value alive, and native code may hold that value's address.
      collapse_vars: false,
      // Espruino does not hoist them itself.
      hoist_funs: true,
    },
    // A keyword in Espruino.
    mangle: { reserved: ['of'] },
    format: { ascii_only: true, comments: false },
  });
  return { code, map: map as string };
}
