import { relative } from 'node:path';
import { eachMapping, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type ts from 'typescript';
import type { MappedCode } from '../lower.js';
import { checkDeclarations } from './declarations.js';
import { checkEvaluationOrder } from './evaluation-order.js';
import { checkLibrary } from './library.js';
import { Script } from './script.js';
import { checkSyntax } from './syntax.js';
import { checkTypedUses } from './typed.js';

const EXCERPT_CHARACTERS = 60;

export interface ScriptFault {
  /** Lines count from 1 and columns from 0, as in a source map. */
  readonly line: number;
  readonly column: number;
  readonly excerpt: string;
  readonly reason: string;
}

/** What Espruino would reject or run differently, as far as a script's own text shows. */
export function checkScript(source: string): ScriptFault[] {
  const script = new Script(source);
  const faults: ScriptFault[] = [];
  for (const check of [checkSyntax, checkLibrary, checkDeclarations, checkEvaluationOrder]) {
    check(script, ({ loc, start, end }, reason) => {
      const { line, column } = loc?.start ?? { line: 1, column: 0 };
      const excerpt = source.slice(start, Math.min(end, start + EXCERPT_CHARACTERS));
      faults.push({ line, column, excerpt, reason });
    });
  }
  return faults;
}

const place = (path: string, line: number, column: number): string =>
  `${relative('.', path)}:${line}:${column + 1}`;

/** One line for each fault, as `file:line:column: reason`. The map's paths are absolute. */
export function checkBundle({ code, map }: MappedCode, program: ts.Program): string[] {
  const trace = new TraceMap(map);
  const lines = checkScript(code).map((fault) => {
    const origin = originalPositionFor(trace, fault);
    const where =
      origin.source === null ? 'generated code' : place(origin.source, origin.line, origin.column);
    return `${where}: ${fault.reason} (bundled as \`${fault.excerpt}\`)`;
  });

  const bundledLines = new Map<string, Set<number>>();
  eachMapping(trace, ({ source, originalLine }) => {
    if (source === null) return;
    bundledLines.set(source, (bundledLines.get(source) ?? new Set()).add(originalLine - 1));
  });
  checkTypedUses(program, bundledLines, (node, reason) => {
    const file = node.getSourceFile();
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    lines.push(`${place(file.fileName, line + 1, character)}: ${reason}`);
  });
  return [...new Set(lines)];
}
