import { type PluginObj, transformSync, types } from '@babel/core';
import ts from 'typescript';

export interface MappedCode {
  readonly code: string;
  /** A source map, as JSON. */
  readonly map: string;
}

/** Strips the types, and rewrites what is newer than ES2015: `?.`, `??`, `||=`, `**`, fields. */
export function lowerTypeScript(source: string, fileName: string): MappedCode {
  const { outputText, sourceMapText = '' } = ts.transpileModule(source, {
    fileName,
    compilerOptions: {
      target: ts.ScriptTarget.ES2015,
      module: ts.ModuleKind.ESNext,
      verbatimModuleSyntax: true,
      useDefineForClassFields: false,
      removeComments: true,
      sourceMap: true,
    },
  });
  return { code: outputText.replace(/^\/\/# sourceMappingURL=.*/m, ''), map: sourceMapText };
}

const isMath = (callee: types.Node, name: string): boolean =>
  types.matchesPattern(callee, `Math.${name}`);

/** Espruino's Math.pow is inexact, and its Math.round takes −2.5 to −3. */
const exactArithmetic: PluginObj = {
  visitor: {
    CallExpression(path) {
      const { callee, arguments: operands } = path.node;
      if (path.scope.getBinding('Math')) return;
      if (isMath(callee, 'pow')) {
        const { confident, value } = path.evaluate() as { confident: boolean; value: unknown };
        if (confident) path.replaceWith(types.valueToNode(value));
      } else if (isMath(callee, 'round') && types.isExpression(operands[0])) {
        const floor = types.memberExpression(types.identifier('Math'), types.identifier('floor'));
        const raised = types.binaryExpression('+', operands[0], types.numericLiteral(0.5));
        path.replaceWith(types.callExpression(floor, [raised]));
      }
    },
  },
};

/** Classes and arrow functions stay: Espruino has them, and they are shorter than their ES5. */
const REWRITTEN_SYNTAX = [
  'template-literals',
  'for-of',
  'parameters',
  'destructuring',
  'spread',
  'shorthand-properties',
  'computed-properties',
  'block-scoping',
];

/** Rewrites the parts of ES2015 that Espruino lacks or gets wrong. */
export function lowerSyntax(source: string): MappedCode {
  const result = transformSync(source, {
    babelrc: false,
    configFile: false,
    cwd: import.meta.dirname,
    sourceType: 'script',
    sourceMaps: true,
    compact: false,
    // Espruino has no Symbol and no iterators, so all that can be iterated has a length.
    assumptions: {
      iterableIsArray: true,
      ignoreFunctionLength: true,
      ignoreToPrimitiveHint: true,
      setComputedProperties: true,
    },
    plugins: [
      exactArithmetic,
      ...REWRITTEN_SYNTAX.map((name) => `@babel/plugin-transform-${name}`),
    ],
  });
  return { code: result?.code ?? '', map: JSON.stringify(result?.map) };
}
