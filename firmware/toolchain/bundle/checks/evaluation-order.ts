import type { AnyNode } from 'acorn';
import { evaluated, propertyName, type Report, type Script, type Variable } from './script.js';

/** A variable, or the name of a property on any object. */
const placeOf = (node: AnyNode, script: Script): Variable | string | undefined =>
  script.variableOf(node) ?? propertyName(node);

function writtenBy(node: AnyNode): AnyNode | undefined {
  if (node.type === 'AssignmentExpression') return node.left;
  return node.type === 'UpdateExpression' ? node.argument : undefined;
}

function mayChange(expression: AnyNode, target: AnyNode, script: Script): boolean {
  const place = placeOf(target, script);
  if (place === undefined) return false;
  const direct = evaluated(expression);
  const called = [...script.reachedFrom(direct)]
    // A function that calls itself writes its own copy of a local variable.
    .filter(
      (callee) =>
        typeof place === 'string' || place.scope.variableScope.block !== (callee as unknown),
    )
    .flatMap(({ body }) => evaluated(body));
  return [...direct, ...called].some((node) => {
    const written = writtenBy(node);
    return written !== undefined && placeOf(written, script) === place;
  });
}

/** Each pair is something that the standard reads first, and Espruino after the other has run. */
function lateReads(node: AnyNode): (readonly [AnyNode, AnyNode])[] {
  if (node.type === 'AssignmentExpression' && node.operator !== '=') {
    return [[node.left, node.right]];
  }
  if (node.type === 'MemberExpression' && node.computed) return [[node.object, node.property]];
  if (node.type !== 'SwitchStatement') return [];
  return node.cases.flatMap(({ test }) => (test ? [[node.discriminant, test] as const] : []));
}

/** `a += f()`, `a[f()]` and `switch (a) { case f(): }`, where `f` changes `a`. */
export function checkEvaluationOrder(script: Script, report: Report): void {
  for (const node of script.nodes) {
    if (lateReads(node).some(([read, other]) => mayChange(other, read, script))) {
      report(node, 'Espruino reads the left side only after the right side, which may change it');
    }
  }
}
