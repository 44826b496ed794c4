import ts from 'typescript';
import { isAssignment, isStep } from '../../translate/syntax.js';
import { words } from './library.js';

const ITERATORS_AND_NEWER = `at copyWithin entries keys values findLast findLastIndex lastIndexOf
  reduceRight toLocaleString toReversed toSorted with`;

const ABSENT_MEMBERS: Partial<Record<string, string[]>> = {
  Array: words(`${ITERATORS_AND_NEWER} flat flatMap toSpliced`),
  TypedArray: words(`${ITERATORS_AND_NEWER} BYTES_PER_ELEMENT`),
  String: words(`at codePointAt localeCompare matchAll normalize search trimStart trimEnd trimLeft
    trimRight toLocaleLowerCase toLocaleUpperCase`),
  Number: words('toExponential toPrecision toLocaleString'),
  ArrayBuffer: words('slice resize'),
  DataView: words('getBigInt64 setBigInt64 getBigUint64 setBigUint64'),
  Promise: words('finally'),
  Function: words('name'),
};

const DIFFERENT_MEMBERS: Partial<Record<string, string>> = {
  'TypedArray.slice': "in Espruino a typed array's slice is a plain array: copy a subarray instead",
  'TypedArray.filter': "in Espruino a typed array's filter gives a plain array",
  'DataView.byteLength': "in Espruino a DataView's byteLength may ignore its offset",
};

type ReportSource = (node: ts.Node, reason: string) => void;

/** The built-in kinds that an expression may be. */
function kindsOf(node: ts.Node, checker: ts.TypeChecker): string[] {
  const type = checker.getTypeAtLocation(node);
  return (type.isUnion() ? type.types : [type]).map((option) => {
    const apparent = checker.getApparentType(option);
    if (checker.isArrayType(apparent) || checker.isTupleType(apparent)) return 'Array';
    if (apparent.getCallSignatures().length > 0) return 'Function';
    const name = apparent.getSymbol()?.name ?? '';
    return /^(Ui|I)nt\d+(Clamped)?Array$|^Float\d+Array$/.test(name) ? 'TypedArray' : name;
  });
}

const EQUALITIES = /^[=!]==?$/;

function typedFault(node: ts.Node, checker: ts.TypeChecker): string | undefined {
  const is = (operand: ts.Node, kind: string): boolean => kindsOf(operand, checker).includes(kind);

  if (ts.isPropertyAccessExpression(node)) {
    const member = node.name.text;
    for (const kind of kindsOf(node.expression, checker)) {
      if (ABSENT_MEMBERS[kind]?.includes(member)) return `Espruino's ${kind} has no ${member}`;
      const difference = DIFFERENT_MEMBERS[`${kind}.${member}`];
      if (difference) return difference;
    }
    const { parent } = node;
    const isWritten = isAssignment(parent) ? parent.left === node : isStep(parent);
    if (member === 'length' && isWritten && is(node.expression, 'Array')) {
      return "Espruino cannot set an array's length: use splice";
    }
  }
  if (isAssignment(node) && ts.isElementAccessExpression(node.left)) {
    const isDiscarded = ts.isExpressionStatement(node.parent) || ts.isForStatement(node.parent);
    if (!isDiscarded && is(node.left.expression, 'TypedArray')) {
      return 'in Espruino an assignment to a typed array gives the value as it was stored';
    }
  }
  if (ts.isBinaryExpression(node) && EQUALITIES.test(node.operatorToken.getText())) {
    if (is(node.left, 'TypedArray') && is(node.right, 'TypedArray')) {
      return 'Espruino may find two different typed arrays equal';
    }
  }
  if (
    ts.isSpreadElement(node) &&
    !kindsOf(node.expression, checker).every((kind) => kind === 'Array')
  ) {
    return 'only a plain array can be spread, as Espruino has no iterators';
  }
  if (ts.isIdentifier(node) && node.text === 'arguments') {
    return 'Espruino pads `arguments` to the number of parameters: use a rest parameter';
  }
  return undefined;
}

/**
 * Faults that depend on what a value is, which the bundle's text does not say. They are found in
 * the TypeScript, on those of its lines (counted from 0) that reached the bundle.
 */
export function checkTypedUses(
  program: ts.Program,
  bundledLines: ReadonlyMap<string, ReadonlySet<number>>,
  report: ReportSource,
): void {
  const checker = program.getTypeChecker();
  for (const [path, lines] of bundledLines) {
    const file = program.getSourceFile(path);
    if (!file) continue;
    const visit = (node: ts.Node): void => {
      if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
      const place = ts.isPropertyAccessExpression(node) ? node.name : node;
      const isBundled = lines.has(file.getLineAndCharacterOfPosition(place.getStart()).line);
      const reason = isBundled ? typedFault(node, checker) : undefined;
      if (reason) report(place, reason);
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
}
