import { CSource, block } from './c-source.js';
import { Declarations } from './declarations.js';
import { Modules } from './modules.js';
import { defineConstructor } from './structs.js';
import { reject } from './syntax.js';
import { VOID } from './values.js';
import type { Struct, Type } from './values.js';

/** The limit of Espruino's `E.nativeCall`. */
const MAX_ENTRY_ARGUMENTS = 4;

export interface Translation {
  readonly c: string;
  /** The C symbol of each entry point. */
  readonly entrySymbols: ReadonlyMap<string, string>;
  readonly stateBytes: Record<string, number>;
}

/** Translates an entry module and its imports to one C file, or throws a KernelError. */
export function emitC(entryPath: string, checked: boolean): Translation {
  const modules = new Modules(entryPath);
  const source = new CSource(checked);
  const declarations = new Declarations(modules, source);
  for (const statement of modules.files.flatMap((file) => [...file.statements])) {
    declarations.translate(statement);
  }

  const entrySymbols = new Map<string, string>();
  const defineEntry = (name: string, callee: string, types: Type[], result: Type): void => {
    const symbol = source.uniqueName(`entry_${name}`);
    const registers = types.map((_, i) => `int r${i}`).join(', ') || 'void';
    const call = `${callee}(${types.map((type, i) => source.entryArgument(type, `r${i}`)).join(', ')});`;
    const body = result.kind === 'void' ? [call, 'return 0;'] : [`return ${call}`];
    // The comment brings the exact name under the hash of the C.
    source.define(`// ${JSON.stringify(name)}\nint ${symbol}(${registers}) ${block(body)}`);
    entrySymbols.set(name, symbol);
  };

  const states = new Map<string, Struct>();
  for (const [name, node] of modules.exportedFunctions()) {
    const { cName, parameters, result } = declarations.signature(node, node);
    if (parameters.length > MAX_ENTRY_ARGUMENTS) {
      reject(node, `an entry point takes at most ${MAX_ENTRY_ARGUMENTS} arguments`);
    }
    if (result.kind === 'array' || result.kind === 'object') {
      reject(node, 'an entry point returns a number, a boolean or nothing');
    }
    const types = parameters.map(({ type }) => type);
    defineEntry(name, cName, types, result);
    for (const type of types) {
      if (type.kind !== 'object' || states.get(type.struct.name) === type.struct) continue;
      const { struct } = type;
      if (states.has(struct.name))
        reject(node, `entry points take two classes named ${struct.name}`);
      states.set(struct.name, struct);
      defineEntry(`new ${struct.name}`, defineConstructor(struct, source), [type], VOID);
    }
  }
  const stateBytes = Object.fromEntries([...states].map(([name, { bytes }]) => [name, bytes]));
  return { c: source.toString(), entrySymbols, stateBytes };
}
