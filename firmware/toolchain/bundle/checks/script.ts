import { type AnyNode, type Identifier, parse, type Program } from 'acorn';
import { analyze, type Variable } from 'eslint-scope';

export type { Variable };
export type Report = (node: AnyNode, reason: string) => void;

export type FunctionNode = Extract<AnyNode, { params: unknown }>;
export type ClassNode = Extract<AnyNode, { type: 'ClassDeclaration' | 'ClassExpression' }>;

export const isFunction = (node: AnyNode): node is FunctionNode => 'params' in node;
export const isClass = (node: AnyNode): node is ClassNode =>
  node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

export const children = (node: AnyNode): AnyNode[] =>
  (Object.values(node) as unknown[])
    .flat()
    .filter((value): value is AnyNode => value instanceof Object && 'type' in value);

/** The nodes that run when this one does: not the bodies of the functions that it creates. */
export const evaluated = (node: AnyNode): AnyNode[] =>
  isFunction(node) ? [] : [node, ...children(node).flatMap(evaluated)];

/** The `b` of `a.b` or `a["b"]`, or the name of a property or method. */
export function propertyName(node: AnyNode): string | undefined {
  if (!('computed' in node)) return undefined;
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

export function numberOf(node: AnyNode | undefined): number | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'number') return node.value;
  const negated = node?.type === 'UnaryExpression' && node.operator === '-';
  const magnitude = negated ? numberOf(node.argument) : undefined;
  return magnitude === undefined ? undefined : -magnitude;
}

const CALLS_BACK_AT_ONCE = /^(forEach|map|filter|reduce|some|every|find|findIndex|sort)$/;

/** A parsed script, with what each name refers to and what each call may run. */
export class Script {
  readonly program: Program;
  readonly nodes: AnyNode[] = [];
  /** Uses of names that the script does not declare. */
  readonly globals = new Set<AnyNode>();
  private readonly parents = new Map<AnyNode, AnyNode>();
  private readonly variables = new Map<unknown, Variable>();
  private readonly methods = new Map<string | undefined, FunctionNode[]>();

  constructor(readonly source: string) {
    this.program = parse(source, { ecmaVersion: 'latest', locations: true, ranges: true });
    this.collect(this.program);
    // With a function around it, the top level's names resolve like any others.
    const { scopes } = analyze(this.program as never, { ecmaVersion: 2022, nodejsScope: true });
    for (const { references } of scopes) {
      for (const { identifier, resolved } of references) {
        if (resolved) this.variables.set(identifier, resolved);
        else this.globals.add(identifier as Identifier);
      }
    }
    for (const variable of scopes.flatMap((scope) => scope.variables)) {
      for (const identifier of variable.identifiers) {
        // A class's name is declared twice: outside it first, then inside.
        if (!this.variables.has(identifier)) this.variables.set(identifier, variable);
      }
    }
  }

  private collect(node: AnyNode): void {
    this.nodes.push(node);
    if ((node.type === 'MethodDefinition' || node.type === 'Property') && isFunction(node.value)) {
      const name = propertyName(node);
      this.methods.set(name, [...(this.methods.get(name) ?? []), node.value]);
    }
    for (const child of children(node)) {
      this.parents.set(child, node);
      this.collect(child);
    }
  }

  /** From the parent outwards. */
  ancestors(node: AnyNode): AnyNode[] {
    const parent = this.parents.get(node);
    return parent ? [parent, ...this.ancestors(parent)] : [];
  }

  variableOf(node: AnyNode): Variable | undefined {
    return this.variables.get(node);
  }

  globalName(node: AnyNode): string | undefined {
    return node.type === 'Identifier' && this.globals.has(node) ? node.name : undefined;
  }

  /** The function or class that a name was declared as, or that an expression is. */
  definitionOf(node: AnyNode): FunctionNode | ClassNode | undefined {
    const declaration = this.variableOf(node)?.defs.find(({ type }) => type !== 'Parameter');
    const declared = (declaration?.node ?? node) as AnyNode;
    const value = declared.type === 'VariableDeclarator' ? declared.init : declared;
    return value && (isFunction(value) || isClass(value)) ? value : undefined;
  }

  /** The functions that a node may call. Methods are matched by name, whatever the object. */
  private callees(node: AnyNode, throughMethods: boolean): FunctionNode[] {
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return [];
    const name = propertyName(node.callee);
    const targets = CALLS_BACK_AT_ONCE.test(name ?? '') ? node.arguments : [node.callee];
    const direct = targets.flatMap((target) => {
      const definition = this.definitionOf(target);
      if (!definition || isFunction(definition)) return definition ?? [];
      return definition.body.body.flatMap((member) =>
        member.type === 'MethodDefinition' && member.kind === 'constructor' ? member.value : [],
      );
    });
    return name === undefined || !throughMethods
      ? direct
      : [...direct, ...(this.methods.get(name) ?? [])];
  }

  /** Every function that these nodes may call, at any depth. */
  reachedFrom(nodes: readonly AnyNode[], { throughMethods = true } = {}): Set<FunctionNode> {
    const reached = new Set(nodes.flatMap((node) => this.callees(node, throughMethods)));
    for (const { body } of reached) {
      for (const callee of evaluated(body).flatMap((node) => this.callees(node, throughMethods))) {
        reached.add(callee);
      }
    }
    return reached;
  }
}
