import ts from 'typescript';
import type { CSource } from './c-source.js';
import type { Modules } from './modules.js';
import { nameOf, reject } from './syntax.js';
import type { Origin, Type, Value } from './values.js';

export type FunctionNode = ts.FunctionDeclaration | ts.MethodDeclaration;

/** What a caller needs to know of a translated function. */
export interface Signature {
  readonly cName: string;
  readonly parameters: readonly { readonly node: ts.ParameterDeclaration; readonly type: Type }[];
  readonly result: Type;
  /** The array parameters that it writes to, itself or through a call. */
  readonly written: ReadonlySet<Origin>;
  /** Where an array that it returns may have come from. */
  readonly returned: ReadonlySet<Origin>;
}

/** The module-level names, each translated when first asked for. */
export interface Globals {
  readonly modules: Modules;
  readonly source: CSource;
  constant(declaration: ts.VariableDeclaration): Value;
  signature(declaration: FunctionNode, use: ts.Node): Signature;
}

/** The names that an expression can see, and what its function is found to do to arrays. */
export class Scope {
  readonly locals = new Map<ts.Declaration, Value>();
  readonly written = new Set<Origin>();
  readonly returned = new Set<Origin>();

  constructor(
    readonly globals: Globals,
    readonly self?: Value,
  ) {}

  noteWrite(array: Value): void {
    for (const origin of array.origins ?? []) {
      if (!ts.isParameter(origin)) {
        reject(array.node, `the table \`${nameOf(origin)}\` is read-only, but may be written here`);
      }
      this.written.add(origin);
    }
  }
}
