import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { reject, rejectAt } from './syntax.js';

const compilerOptions: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2015.d.ts'],
  types: [],
};

// Parsing the standard library takes longer than translating the kernels.
const libraryFiles = new Map<string, ts.SourceFile>();

function createProgram(entryPath: string): ts.Program {
  const host = ts.createCompilerHost(compilerOptions);
  host.getSourceFile = (path, options) => {
    const file =
      libraryFiles.get(path) ??
      ts.createSourceFile(path, readFileSync(path, 'utf8'), options, true);
    if (/\/typescript\/lib\/lib\./.test(path)) libraryFiles.set(path, file);
    return file;
  };
  return ts.createProgram([entryPath], compilerOptions, host);
}

/** An entry module and all that it imports, type-checked, with names resolved. */
export class Modules {
  readonly files: readonly ts.SourceFile[];
  private readonly entry: ts.SourceFile;
  private readonly checker: ts.TypeChecker;

  constructor(entryPath: string) {
    const program = createProgram(resolve(entryPath));
    const entry = program.getSourceFile(resolve(entryPath));
    if (!entry) throw new Error(`Cannot read the entry module ${entryPath}`);
    this.entry = entry;
    this.checker = program.getTypeChecker();
    this.files = program.getSourceFiles().filter((file) => !libraryFiles.has(file.fileName));

    this.checkImports(entry, []);
    for (const file of this.files) {
      const problem =
        program.getSyntacticDiagnostics(file).at(0) ?? program.getSemanticDiagnostics(file).at(0);
      if (problem) {
        const reason = ts.flattenDiagnosticMessageText(problem.messageText, ' ');
        rejectAt(file, problem.start ?? 0, reason);
      }
    }
  }

  /** What a name refers to, through any imports. Undefined for the standard library's names. */
  declarationOf(name: ts.Node): ts.Declaration | undefined {
    const symbol = this.checker.getSymbolAtLocation(name);
    return symbol && this.declarationOfSymbol(symbol);
  }

  /** The name of a global such as `Math`, unless the kernels have given it another meaning. */
  globalName(node: ts.Node): string | undefined {
    return ts.isIdentifier(node) && !this.declarationOf(node) ? node.text : undefined;
  }

  exportedFunctions(): [string, ts.FunctionDeclaration][] {
    const module = this.checker.getSymbolAtLocation(this.entry);
    const found: [string, ts.FunctionDeclaration][] = [];
    for (const symbol of module ? this.checker.getExportsOfModule(module) : []) {
      const declaration = this.declarationOfSymbol(symbol);
      if (declaration && ts.isFunctionDeclaration(declaration)) {
        found.push([symbol.name, declaration]);
      }
    }
    if (found.length === 0) rejectAt(this.entry, 0, 'the entry module exports no function');
    return found;
  }

  private declarationOfSymbol(symbol: ts.Symbol): ts.Declaration | undefined {
    const isAlias = (symbol.flags & ts.SymbolFlags.Alias) !== 0;
    const target = isAlias ? this.checker.getAliasedSymbol(symbol) : symbol;
    const declaration = target.valueDeclaration ?? target.declarations?.at(0);
    return declaration && this.files.includes(declaration.getSourceFile())
      ? declaration
      : undefined;
  }

  private checkImports(file: ts.SourceFile, importers: readonly ts.SourceFile[]): void {
    const chain = [...importers, file];
    for (const statement of file.statements) {
      if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
      const specifier = statement.moduleSpecifier;
      if (!specifier) continue;
      if (!/^['"]\.\.?\/.*\.js['"]$/.test(specifier.getText())) {
        reject(statement, "kernels import only other kernels, as './name.js'");
      }
      const clause = ts.isImportDeclaration(statement) ? statement.importClause : statement;
      if (clause && ts.isTypeOnlyImportOrExportDeclaration(clause)) continue;
      const imported = this.declarationOf(specifier)?.getSourceFile();
      if (!imported) continue; // The type checker reports it.
      // In a cycle JavaScript could read a constant before it is set.
      if (chain.includes(imported)) reject(statement, 'modules import each other in a cycle');
      this.checkImports(imported, chain);
    }
  }
}
