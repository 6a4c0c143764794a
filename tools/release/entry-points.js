import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
};

/** Each public entry point of a built checkout: the name that users import, and its JavaScript and declaration files. */
export function entryPoints(checkout) {
  return readdirSync(join(checkout, 'packages')).flatMap((folder) => {
    const home = join(checkout, 'packages', folder);
    const { name, exports } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
    return Object.entries(exports)
      .filter(([subpath]) => !subpath.endsWith('internal'))
      .map(([subpath, file]) => ({
        name: name + subpath.slice(1),
        code: join(home, file),
        types: join(home, file.replace(/\.js$/, '.d.ts')),
      }));
  });
}

export const resolved = (checker, symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** Every public export, with the symbol that declares it. */
export function publicExports(checkout) {
  const entries = entryPoints(checkout);
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    COMPILER_OPTIONS,
  );
  const checker = program.getTypeChecker();
  const exported = entries.flatMap((entry) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry.types)))
      .map((symbol) => ({ entry: entry.name, name: symbol.name, symbol: resolved(checker, symbol) })),
  );
  return { checker, exported };
}

/** Type-checks each of `texts` as a module in this folder, and gives each one's errors with their lines of code. */
export function typeErrors(texts) {
  const files = texts.map((_, i) => join(import.meta.dirname, `virtual-${i}.ts`).replaceAll('\\', '/'));
  const host = ts.createCompilerHost(COMPILER_OPTIONS);
  const { readFile, fileExists } = host;
  host.readFile = (path) => texts[files.indexOf(path)] ?? readFile(path);
  host.fileExists = (path) => files.includes(path) || fileExists(path);
  const program = ts.createProgram(files, COMPILER_OPTIONS, host);
  return files.map((path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) => {
        const line = file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
        return `${line.trim().slice(0, 100)}\n  ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      },
    );
  });
}
