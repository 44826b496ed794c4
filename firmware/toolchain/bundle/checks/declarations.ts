import type { AnyNode } from 'acorn';
import {
  children,
  evaluated,
  isFunction,
  type Report,
  type Script,
  type Variable,
} from './script.js';

/** The variables whose declarations are sure to have run. `undefined` where no path leads. */
type Declared = ReadonlySet<Variable> | undefined;

const onBothPaths = (one: Declared, other: Declared): Declared =>
  one && other ? new Set([...one].filter((variable) => other.has(variable))) : (one ?? other);

const REASON = 'may be used before its declaration has run, and Espruino hoists nothing';

/** Follows one function's paths, as Espruino does: a variable exists once its declaration ran. */
class Flow {
  /** Uses by closures of variables that did not yet exist when the closure was made. */
  private readonly awaited = new Map<AnyNode, Variable>();

  constructor(
    private readonly script: Script,
    private readonly owner: AnyNode,
    private readonly report: Report,
  ) {}

  check(body: AnyNode): void {
    const atEnd = this.after(body, new Set());
    for (const [use, variable] of this.awaited) {
      if (atEnd?.has(variable) === false) this.report(use, `a variable ${REASON}`);
    }
  }

  private missing(node: AnyNode, declared: ReadonlySet<Variable>): Variable | undefined {
    const variable = this.script.variableOf(node);
    if (!variable || declared.has(variable)) return undefined;
    const { scope, defs } = variable;
    if (scope.variableScope.block !== (this.owner as unknown)) return undefined;
    if (scope.type === 'class' || scope.type === 'function-expression-name') return undefined;
    const existsOnEntry = defs.some(({ type }) => type === 'Parameter' || type === 'CatchClause');
    return defs.length === 0 || existsOnEntry ? undefined : variable;
  }

  private declare(id: AnyNode | null | undefined, declared: Declared): Declared {
    const variable = id && this.script.variableOf(id);
    return declared && variable ? new Set([...declared, variable]) : declared;
  }

  private afterAll(nodes: readonly (AnyNode | null | undefined)[], declared: Declared): Declared {
    return nodes.reduce((before: Declared, node) => this.after(node, before), declared);
  }

  private after(node: AnyNode | null | undefined, declared: Declared): Declared {
    if (!node || !declared) return declared;
    if (isFunction(node)) {
      const withName = node.type === 'FunctionDeclaration' && this.declare(node.id, declared);
      this.noteAwaited(node.body, withName || declared);
      return withName || declared;
    }
    switch (node.type) {
      case 'Identifier':
        if (this.missing(node, declared)) this.report(node, `a variable ${REASON}`);
        return declared;
      case 'VariableDeclarator':
        return this.after(node.init, this.declare(node.id, declared));
      case 'ClassDeclaration':
        return this.after(node.body, this.declare(node.id, this.after(node.superClass, declared)));
      case 'IfStatement': {
        const tested = this.after(node.test, declared);
        return onBothPaths(this.after(node.consequent, tested), this.after(node.alternate, tested));
      }
      case 'ForStatement': {
        const begun = this.afterAll([node.init, node.test], declared);
        const iterated = this.after(node.body, begun);
        this.after(node.update, hasJump(node.body) ? begun : iterated);
        return begun;
      }
      case 'ForInStatement':
      case 'ForOfStatement':
        this.after(node.body, this.afterAll([node.right, node.left], declared));
        return declared;
      case 'WhileStatement':
        this.afterAll([node.test, node.body], declared);
        return declared;
      case 'DoWhileStatement': {
        const iterated = this.after(node.body, declared);
        return this.after(node.test, hasJump(node.body) ? declared : iterated);
      }
      case 'SwitchStatement':
        for (const clause of [node.discriminant, ...node.cases]) this.after(clause, declared);
        return declared;
      case 'TryStatement': {
        const tried = this.after(node.block, declared);
        this.after(node.finalizer, declared);
        return node.handler ? onBothPaths(tried, this.after(node.handler.body, declared)) : tried;
      }
      case 'ReturnStatement':
      case 'ThrowStatement':
      case 'BreakStatement':
      case 'ContinueStatement':
        this.afterAll(children(node), declared);
        return undefined;
      case 'CallExpression':
      case 'NewExpression':
        this.afterAll(children(node), declared);
        this.checkCall(node, declared);
        return declared;
      default:
        return this.afterAll(children(node), declared);
    }
  }

  private noteAwaited(node: AnyNode, declared: ReadonlySet<Variable>): void {
    const variable = this.missing(node, declared);
    if (variable) this.awaited.set(node, variable);
    for (const child of children(node)) this.noteAwaited(child, declared);
  }

  private checkCall(call: AnyNode, declared: ReadonlySet<Variable>): void {
    if ([...this.awaited.values()].every((variable) => declared.has(variable))) return;
    // Methods are matched by name alone, which is too loose a reason to refuse a program here.
    for (const { body } of this.script.reachedFrom([call], { throughMethods: false })) {
      if (evaluated(body).some((use) => this.awaited.has(use) && this.missing(use, declared))) {
        this.report(call, `a variable that this call needs ${REASON}`);
        return;
      }
    }
  }
}

const hasJump = (body: AnyNode): boolean =>
  evaluated(body).some(({ type }) => type === 'BreakStatement' || type === 'ContinueStatement');

function checkLoopClosure(node: AnyNode, script: Script, report: Report): void {
  const scope = script.variableOf(node)?.scope;
  if (scope?.type !== 'for') return;
  if (
    script.ancestors(node).find(isFunction) ===
    script.ancestors(scope.block as AnyNode).find(isFunction)
  )
    return;
  report(node, "in Espruino, a loop's closures all share one loop variable");
}

/** Variables that are used where Espruino has not yet made them, or has made too few. */
export function checkDeclarations(script: Script, report: Report): void {
  new Flow(script, script.program, report).check(script.program);
  for (const node of script.nodes) {
    if (isFunction(node)) new Flow(script, node, report).check(node.body);
    checkLoopClosure(node, script, report);
  }
}
