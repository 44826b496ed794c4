import ts from 'typescript';
import { block } from './c-source.js';
import { Expressions } from './expressions.js';
import { binary } from './operators.js';
import { INT32, larger, smaller, within } from './ranges.js';
import type { Range } from './ranges.js';
import type { Scope } from './scope.js';
import {
  declaresConstants,
  initialiserOf,
  isAssignment,
  isStep,
  nameOf,
  operatorText,
  quote,
  reject,
  someNode,
  unsupported,
  withoutParentheses,
} from './syntax.js';
import { exact, literal, valueOf, wrapped } from './values.js';
import type { Type, Value } from './values.js';

/** Translates the body of one function. */
export class Statements {
  private readonly expressions: Expressions;

  constructor(
    private readonly scope: Scope,
    private readonly result: Type,
  ) {
    this.expressions = new Expressions(scope);
  }

  block(node: ts.Statement): string {
    const statements = ts.isBlock(node) ? node.statements : [node];
    return block(statements.map((statement) => this.statement(statement)));
  }

  private statement(node: ts.Statement): string {
    if (ts.isBlock(node)) return this.block(node);
    if (ts.isVariableStatement(node)) return this.declarations(node.declarationList);
    if (ts.isExpressionStatement(node)) return `${this.effect(node.expression)};`;
    if (ts.isForStatement(node)) return this.forLoop(node);
    if (ts.isReturnStatement(node)) return this.returning(node);
    if (ts.isBreakStatement(node)) return 'break;';
    if (ts.isContinueStatement(node)) return 'continue;';
    if (ts.isWhileStatement(node)) {
      return `while (${this.expressions.condition(node.expression)}) ${this.block(node.statement)}`;
    }
    if (ts.isIfStatement(node)) {
      const condition = this.expressions.condition(node.expression);
      const taken = `if (${condition}) ${this.block(node.thenStatement)}`;
      return node.elseStatement ? `${taken} else ${this.block(node.elseStatement)}` : taken;
    }
    return unsupported(node);
  }

  private declarations(list: ts.VariableDeclarationList): string {
    const isConstant = declaresConstants(list);
    return list.declarations.map((node) => this.declaration(node, isConstant)).join('\n');
  }

  private declaration(node: ts.VariableDeclaration, isConstant: boolean): string {
    const { source } = this.scope.globals;
    const c = source.uniqueName(nameOf(node));
    const value = this.expressions.value(initialiserOf(node));
    if (value.type.kind === 'void') reject(node, `${quote(value.node)} has no value in a kernel`);
    if (!isConstant && !isScalar(value)) reject(node, 'name an array or an object with `const`');
    exact(value, value.type);
    this.scope.locals.set(node, isConstant ? { ...value, c } : valueOf(node, value.type, c));
    return `${source.typeName(value.type)} ${c} = ${value.c};`;
  }

  private returning(node: ts.ReturnStatement): string {
    if (!node.expression) return 'return;';
    const value = exact(this.expressions.value(node.expression), this.result);
    for (const origin of value.origins ?? []) this.scope.returned.add(origin);
    return `return ${value.c};`;
  }

  private effect(node: ts.Expression): string {
    return isAssignment(node) ? this.assignment(node) : this.expressions.value(node).c;
  }

  private assignment(node: ts.BinaryExpression): string {
    const left = withoutParentheses(node.left);
    const access = ts.isElementAccessExpression(left) ? this.expressions.element(left) : undefined;
    const target = access?.element ?? this.expressions.value(left);
    if (!isScalar(target)) reject(node, 'only numbers and booleans can be assigned');
    if (
      ts.isPropertyAccessExpression(left) &&
      this.expressions.value(left.expression).type.kind === 'array'
    ) {
      reject(node, 'the length of an array is fixed');
    }
    if (access) this.scope.noteWrite(access.array);

    const operator = operatorText(node.operatorToken.kind).slice(0, -1);
    if (['&&', '||'].includes(operator)) unsupported(node);
    const right = this.expressions.value(node.right);
    const store = (place: string): string => {
      const value = operator
        ? this.expressions.inOrder([{ ...target, c: place }, right], ([old, operand]) =>
            binary(node, operator, old, operand, 'int'),
          )
        : right;
      return `${place} = ${(access ? wrapped(value) : exact(value, target.type)).c}`;
    };
    if (ts.isIdentifier(left) || !this.expressions.hasCall(node)) return store(target.c);
    // JavaScript finds the place once, and before it evaluates the right side.
    const address = this.scope.globals.source.uniqueName('place');
    return `({ __auto_type ${address} = &${target.c}; ${store(`(*${address})`)}; })`;
  }

  private forLoop(node: ts.ForStatement): string {
    const { initializer, condition, incrementor } = node;
    const start: string[] = [];
    if (initializer) {
      const declares = ts.isVariableDeclarationList(initializer);
      start.push(declares ? this.declarations(initializer) : `${this.effect(initializer)};`);
    }
    const guard = condition ? this.expressions.condition(condition) : '';
    const step = incrementor ? this.step(incrementor, node) : '';
    return block([...start, `for (; ${guard}; ${step}) ${this.block(node.statement)}`]);
  }

  private step(node: ts.Expression, loop: ts.ForStatement): string {
    if (!isStep(node)) return this.effect(node);
    const counter = this.expressions.value(node.operand);
    const isCounter = this.sameVariableAs(node.operand);
    const changesCounter = (part: ts.Node): boolean =>
      (isAssignment(part) && isCounter(part.left)) || (isStep(part) && isCounter(part.operand));
    const range =
      loop.condition && !someNode(loop.statement, changesCounter)
        ? this.guardedRange(loop.condition, isCounter)
        : INT32;
    const operator = operatorText(node.operator)[0];
    const next = binary(node, operator, { ...counter, range }, literal(node, 1n), 'int');
    if (!within(next.range, INT32)) {
      reject(
        node,
        `${quote(node)} may overflow: guard the loop with \`i < n\`, \`i > n\` or \`i >= 0\` and ` +
          `leave the counter alone in its body, or write \`i = (i ${operator} 1) | 0\``,
      );
    }
    return `${counter.c} = ${next.c}`;
  }

  /** Only a local variable counts: a call could change a field behind the loop's back. */
  private sameVariableAs(variable: ts.Expression): (other: ts.Expression) => boolean {
    const declarationOf = (node: ts.Expression): ts.Declaration | undefined => {
      const name = withoutParentheses(node);
      return ts.isIdentifier(name) ? this.scope.globals.modules.declarationOf(name) : undefined;
    };
    const declaration = declarationOf(variable);
    return (other) => declaration !== undefined && declarationOf(other) === declaration;
  }

  /** The values that a counter can have once `guard` has held. */
  private guardedRange(guard: ts.Expression, isCounter: (node: ts.Expression) => boolean): Range {
    const node = withoutParentheses(guard);
    if (!ts.isBinaryExpression(node)) return INT32;
    const operator = operatorText(node.operatorToken.kind);
    if (operator === '&&') {
      const [a, b] = [node.left, node.right].map((part) => this.guardedRange(part, isCounter));
      return { min: larger(a.min, b.min), max: smaller(a.max, b.max) };
    }
    if (!isCounter(node.left) || !['<', '<=', '>', '>='].includes(operator)) return INT32;
    const { min, max } = this.expressions.value(node.right).range;
    const gap = operator.endsWith('=') ? 0n : 1n;
    return operator.startsWith('<') ? { ...INT32, max: max - gap } : { ...INT32, min: min + gap };
  }
}

function isScalar({ type }: Value): boolean {
  return type.kind === 'number' || type.kind === 'boolean';
}
