import type { AnyNode } from 'acorn';
import {
  type ClassNode,
  isClass,
  isFunction,
  numberOf,
  propertyName,
  type Report,
  type Script,
} from './script.js';

const ABSENT_SYNTAX: Partial<Record<AnyNode['type'], string>> = {
  ArrayPattern: 'destructuring',
  ObjectPattern: 'destructuring',
  SpreadElement: 'spread',
  RestElement: 'rest parameters',
  AssignmentPattern: 'default values',
  LabeledStatement: 'labels',
  ChainExpression: '?.',
  TaggedTemplateExpression: 'tagged templates',
  WithStatement: 'with',
  MetaProperty: 'new.target',
  ImportExpression: 'import()',
  PrivateIdentifier: '#private names',
  StaticBlock: 'static blocks',
};
const ABSENT_OPERATORS = ['**', '**=', '||=', '&&=', '??='];

const KEYWORDS = new Set(
  `if else do while for break continue function return var let const this throw try catch finally
  true false null undefined new in instanceof switch case default delete typeof void debugger
  class extends super static of`.split(/\s+/),
);

function absentSyntax(node: AnyNode): string | undefined {
  if ('operator' in node && ABSENT_OPERATORS.includes(node.operator)) return node.operator;
  if (isFunction(node) && node.async) return 'async functions';
  if (isFunction(node) && node.generator) return 'generators';
  if ('key' in node && 'computed' in node && node.computed) return 'computed keys';
  if (node.type === 'Literal' && node.bigint !== undefined) return 'BigInt';
  return ABSENT_SYNTAX[node.type];
}

/** Espruino's matcher reads these as plain characters, or fails to match. */
function isBeyondMatcher(pattern: string): boolean {
  if (/\\[bB1-9]/.test(pattern.replaceAll('\\\\', ''))) return true;
  return /[?{]|\)[*+]/.test(pattern.replace(/\\./g, '_').replace(/\[[^\]]*\]/g, '_'));
}

function misreading(node: AnyNode, script: Script): string | undefined {
  switch (node.type) {
    case 'SwitchStatement':
      if (!node.cases.slice(0, -1).some(({ test }) => !test)) return undefined;
      return 'Espruino needs `default` to be the last clause of a switch';
    case 'DoWhileStatement':
      if (node.body.type !== 'EmptyStatement') return undefined;
      return 'Espruino cannot skip a `do` loop that has no body';
    case 'MemberExpression':
      if (node.property.type !== 'SequenceExpression') return undefined;
      return 'Espruino cannot parse a comma inside an index';
    case 'CallExpression':
      if (node.callee.type !== 'MemberExpression' || node.callee.start === node.start) return;
      return 'Espruino loses `this` when a method is called in parentheses';
    case 'MethodDefinition':
      if (node.key.type === 'Identifier' && !KEYWORDS.has(node.key.name)) return undefined;
      return `Espruino cannot parse a method named "${propertyName(node) ?? '…'}"`;
    case 'PropertyDefinition':
      return "Espruino shares a class field's value between instances: set it in the constructor";
    case 'Identifier':
      if (node.name === 'of' && script.variableOf(node)) return '`of` is a keyword in Espruino';
      if (node.name !== 'arguments') return undefined;
      if (script.ancestors(node).find(isFunction)?.type !== 'ArrowFunctionExpression') return;
      return 'Espruino gives an arrow function its own `arguments`';
    case 'Literal':
      if (node.regex && isBeyondMatcher(node.regex.pattern)) {
        return "Espruino's regular expressions have no ?, {n}, \\b, back reference or repeated group";
      }
      if (typeof node.value !== 'string' || !/[\u0100-\uffff]/.test(node.value)) return undefined;
      return "a character above 255 does not fit in the byte of one of Espruino's strings";
    case 'BinaryExpression':
    case 'AssignmentExpression':
      return misreadOperation(node.operator, node.right, script);
    case 'UnaryExpression':
      return misreadOperation(node.operator, node.argument, script);
    default:
      return undefined;
  }
}

function misreadOperation(
  operator: string,
  right: AnyNode,
  { source }: Script,
): string | undefined {
  const count = numberOf(right) ?? 0;
  if (/^(<<|>>>?)=?$/.test(operator) && (count < 0 || count > 31)) {
    return 'on ARM, Espruino gives 0 for a shift by a count outside 0 to 31';
  }
  const around = source.slice(Math.max(right.start - 2, 0), right.start + 1);
  if (
    /^[+-]$/.test(operator) &&
    around === `${operator} ${operator}` &&
    source[right.start + 1] !== operator
  ) {
    return `the pretokeniser turns "${operator} ${operator}" into "${operator}${operator}"`;
  }
  return undefined;
}

function classFault(node: ClassNode, script: Script): string | undefined {
  if (node.type === 'ClassExpression' && node.id && script.variableOf(node.id)?.references.length) {
    return 'Espruino does not declare the name of a class expression';
  }
  if (!node.superClass) return undefined;
  const parent = script.definitionOf(node.superClass);
  if (!parent || !isClass(parent)) return 'Espruino can extend only a class of this program';
  if (parent.superClass) return "Espruino's `super` goes wrong below two levels of classes";
  if (parent.body.body.some((member) => 'static' in member && member.static)) {
    return 'Espruino does not inherit static members';
  }
  return undefined;
}

/** Syntax that Espruino rejects, or reads otherwise than the standard says. */
export function checkSyntax(script: Script, report: Report): void {
  for (const node of script.nodes) {
    const absent = absentSyntax(node);
    if (absent) report(node, `Espruino has no ${absent}`);
    const reason = isClass(node) ? classFault(node, script) : misreading(node, script);
    if (reason) report(node, reason);
  }
}
