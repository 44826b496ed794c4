import ts from 'typescript';
import { binary, isModular, math, unary, unrounded } from './operators.js';
import { INT32, isSingle, spanning } from './ranges.js';
import type { FunctionNode, Scope } from './scope.js';
import {
  isAssignment,
  isStep,
  operatorText,
  quote,
  reject,
  someNode,
  unsupported,
  withoutParentheses,
} from './syntax.js';
import { BOOLEAN, NUMBER, VOID, exact, literal, valueOf, whole, wrapped } from './values.js';
import type { ArrayType, Origin, Value, Width } from './values.js';

/** Translates the expressions of one scope. Only calls have side effects inside an expression. */
export class Expressions {
  constructor(private readonly scope: Scope) {}

  value(node: ts.Expression, width: Width = 'int'): Value {
    const value = { ...this.unfolded(node, width), node };
    const folds = value.type.kind === 'number' && isSingle(value.range) && !this.hasCall(node);
    return folds ? { ...value, c: literal(node, value.range.min, width).c } : value;
  }

  condition(node: ts.Expression): string {
    return exact(this.value(node), BOOLEAN).c;
  }

  /** A number or a boolean that is known at compile time. */
  constant(node: ts.Expression): Value {
    const value = this.hasCall(node) ? undefined : this.value(node);
    if (!value || !isSingle(value.range)) reject(node, `${quote(node)} is not a constant`);
    return value.type.kind === 'number' ? whole(value) : value;
  }

  hasCall(node: ts.Node): boolean {
    return someNode(node, (part) => ts.isCallExpression(part) && !this.mathName(part));
  }

  /** C may take operands in any order. If a call could tell, temporaries fix JavaScript's. */
  inOrder(operands: Value[], combine: (operands: Value[]) => Value): Value {
    if (operands.length < 2 || !operands.some(({ node }) => this.hasCall(node))) {
      return combine(operands);
    }
    const { source } = this.scope.globals;
    const held = operands.map((operand) => ({ ...operand, c: source.uniqueName('operand') }));
    const steps = operands.map(({ c }, i) => `__auto_type ${held[i].c} = ${c};`);
    const result = combine(held);
    return { ...result, c: `({ ${steps.join(' ')} ${result.c}; })` };
  }

  /** An element as a C lvalue, with the array that it belongs to. */
  element(node: ts.ElementAccessExpression): { element: Value; array: Value } {
    const { source } = this.scope.globals;
    const array = this.value(node.expression);
    if (array.type.kind !== 'array') reject(node, `${quote(node.expression)} is not an array`);
    const { element, length = Infinity } = array.type;
    // An index that overflows is out of bounds in JavaScript, so the check must see all its bits.
    const index = whole(this.value(node.argumentExpression, source.checked ? 'long long' : 'int'));
    if (index.range.max < 0n || index.range.min >= length) {
      reject(node, `${quote(node)} is always out of bounds`);
    }
    const address = this.inOrder([array, index], ([base, offset]) =>
      valueOf(node, VOID, source.elementAddress(element, base.c, offset.c, node)),
    ).c;
    return {
      array,
      element:
        'range' in element
          ? valueOf(node, NUMBER, `(*${address})`, element.range)
          : valueOf(node, { kind: 'object', struct: element }, address),
    };
  }

  private unfolded(node: ts.Expression, width: Width): Value {
    if (isAssignment(node)) reject(node, 'an assignment must be a statement of its own');
    if (isStep(node)) {
      reject(node, '`++` and `--` are only for the step of a for loop: write `i = (i + 1) | 0`');
    }
    if (ts.isNewExpression(node)) {
      reject(node, 'kernels do not allocate: `new` is only for field initialisers and tables');
    }
    if (ts.isParenthesizedExpression(node)) return this.value(node.expression, width);
    if (ts.isNumericLiteral(node)) return this.number(node);
    if (ts.isIdentifier(node)) return this.variable(node);
    if (ts.isPropertyAccessExpression(node)) return this.property(node);
    if (ts.isElementAccessExpression(node)) return this.element(node).element;
    if (ts.isCallExpression(node)) return this.call(node, width);
    if (ts.isConditionalExpression(node)) return this.choice(node, width);
    if (ts.isBinaryExpression(node)) return this.binary(node, width);
    if (ts.isPrefixUnaryExpression(node)) {
      const operator = operatorText(node.operator);
      const operand = this.value(node.operand, isModular(operator) ? width : 'int');
      return unary(node, operator, operand, width);
    }
    if (node.kind === ts.SyntaxKind.TrueKeyword) return valueOf(node, BOOLEAN, '1', spanning(1n));
    if (node.kind === ts.SyntaxKind.FalseKeyword) return valueOf(node, BOOLEAN, '0', spanning(0n));
    if (node.kind === ts.SyntaxKind.ThisKeyword) {
      return this.scope.self ?? reject(node, '`this` is only for methods');
    }
    return unsupported(node);
  }

  private number(node: ts.NumericLiteral): Value {
    const number = Number(node.text);
    if (!Number.isInteger(number)) reject(node, `${quote(node)} is not an integer`);
    const { c, range } = literal(node, BigInt(number));
    return unrounded(node, c, range);
  }

  private variable(node: ts.Identifier): Value {
    const declaration = this.scope.globals.modules.declarationOf(node) ?? unsupported(node);
    const local = this.scope.locals.get(declaration);
    if (local) return local;
    if (!ts.isVariableDeclaration(declaration)) reject(node, `${quote(node)} is not a value`);
    return this.scope.globals.constant(declaration);
  }

  private binary(node: ts.BinaryExpression, width: Width): Value {
    const operator = operatorText(node.operatorToken.kind);
    const operandWidth = isModular(operator) ? width : 'int';
    const operands = [node.left, node.right].map((operand) => this.value(operand, operandWidth));
    const combine = ([a, b]: Value[]): Value => binary(node, operator, a, b, width);
    const shortCircuits = operator === '&&' || operator === '||';
    return shortCircuits ? combine(operands) : this.inOrder(operands, combine);
  }

  private choice(node: ts.ConditionalExpression, width: Width): Value {
    const condition = this.condition(node.condition);
    const [a, b] = [node.whenTrue, node.whenFalse].map((branch) => this.value(branch, width));
    const c = `(${condition} ? ${a.c} : ${b.c})`;
    if (a.type.kind === 'number') {
      const ends = [a, b].map(whole).flatMap(({ range }) => [range.min, range.max]);
      return valueOf(node, NUMBER, c, spanning(...ends));
    }
    exact(b, a.type);
    if (a.type.kind !== 'array' || b.type.kind !== 'array') return valueOf(node, a.type, c);
    const type = { ...a.type, length: a.type.length === b.type.length ? a.type.length : undefined };
    return { ...valueOf(node, type, c), origins: [a, b].flatMap(({ origins = [] }) => origins) };
  }

  private property(node: ts.PropertyAccessExpression): Value {
    const owner = this.value(node.expression);
    if (owner.type.kind === 'array' && node.name.text === 'length') {
      const length = knownLength(owner.node, owner.type);
      return valueOf(node, NUMBER, `((void)${owner.c}, ${length})`, spanning(BigInt(length)));
    }
    const field = owner.type.kind === 'object' && owner.type.struct.fields.get(node.name.text);
    if (!field) unsupported(node);
    const { type } = field;
    const member = `${owner.c}->${field.cName}`;
    if (type.kind !== 'array') {
      return valueOf(node, type, type.kind === 'object' ? `(&${member})` : member);
    }
    const { source } = this.scope.globals;
    return valueOf(node, type, source.array(type.element, member, knownLength(node, type)));
  }

  private mathName({ expression: callee }: ts.CallExpression): string | undefined {
    if (!ts.isPropertyAccessExpression(callee)) return undefined;
    const isMath = this.scope.globals.modules.globalName(callee.expression) === 'Math';
    return isMath ? callee.name.text : undefined;
  }

  private call(node: ts.CallExpression, width: Width): Value {
    const operands = node.arguments.map((argument) => this.value(argument));
    const mathName = this.mathName(node);
    if (mathName) return this.inOrder(operands, (held) => math(node, mathName, held, width));

    const callee = withoutParentheses(node.expression);
    if (!ts.isPropertyAccessExpression(callee)) {
      const declaration = this.scope.globals.modules.declarationOf(callee);
      if (!declaration || !ts.isFunctionDeclaration(declaration)) unsupported(node);
      return this.invoke(node, declaration, [], operands);
    }
    const owner = this.value(callee.expression);
    if (owner.type.kind === 'array' && callee.name.text === 'fill' && operands.length === 1) {
      return this.fill(node, owner, owner.type, wrapped(operands[0]));
    }
    const method = owner.type.kind === 'object' && owner.type.struct.methods.get(callee.name.text);
    return method ? this.invoke(node, method, [owner], operands) : unsupported(node);
  }

  private invoke(node: ts.Node, callee: FunctionNode, receiver: Value[], operands: Value[]): Value {
    const { cName, parameters, result, written, returned } = this.scope.globals.signature(
      callee,
      node,
    );
    const origins: Origin[] = [...returned].filter((origin) => !ts.isParameter(origin));
    parameters.forEach((parameter, i) => {
      const operand = exact(operands[i], parameter.type);
      if (written.has(parameter.node)) this.scope.noteWrite(operand);
      if (returned.has(parameter.node)) origins.push(...(operand.origins ?? []));
    });
    return this.inOrder([...receiver, ...operands], (held) => {
      const c = `${cName}(${held.map((operand) => operand.c).join(', ')})`;
      return { node, type: result, c, range: INT32, origins };
    });
  }

  private fill(node: ts.Node, array: Value, type: ArrayType, filler: Value): Value {
    const { source } = this.scope.globals;
    this.scope.noteWrite(array);
    const [target, value, i] = ['target', 'value', 'i'].map((hint) => source.uniqueName(hint));
    const c =
      `({ __auto_type ${target} = ${array.c}; int ${value} = ${filler.c}; ` +
      `for (int ${i} = 0; ${i} < ${knownLength(array.node, type)}; ${i}++) ` +
      `*${source.elementAddress(type.element, target, i, node)} = ${value}; })`;
    return valueOf(node, VOID, c);
  }
}

function knownLength(node: ts.Node, { length }: ArrayType): number {
  return length ?? reject(node, `the length of ${quote(node)} is not known here: pass a count`);
}
