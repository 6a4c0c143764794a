// Turns a release's declarations into a program that compiles only while a later version still offers them.
// A public name in a signature means today's type of that name, since classes with private fields are nominal.
// Each such type is then held to its own released form, on a line of its own.
import ts from 'typescript';
import { publicExports, resolved } from './entry-points.js';

const namespaceOf = (entry) => entry.replace('@gsub/', '').replace(/\W/g, '_');

const has = (member, flag) => (ts.getCombinedModifierFlags(member) & flag) !== 0;

/** Members that are private, or marked `@internal`, are not promised. */
const promisedIn = (node) =>
  node.members.filter(
    (member) =>
      !has(member, ts.ModifierFlags.Private) &&
      !ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal'),
  );

function* descendants(node) {
  yield node;
  for (const child of node.getChildren()) if (!ts.isJSDoc(child)) yield* descendants(child);
}

class Writer {
  /** Declarations that signatures mention and no entry point exports. They are copied, under these names. */
  copies = new Map();

  constructor(checker, exported) {
    this.checker = checker;
    this.publicNames = new Map(
      exported.map(({ entry, name, symbol }) => [symbol, `${namespaceOf(entry)}.${name}`]),
    );
  }

  /** The package's own top-level declaration that an identifier refers to, if any. */
  target(node) {
    const isDeclared = node.parent?.name === node && !ts.isPropertyAccessExpression(node.parent);
    if (!ts.isIdentifier(node) || isDeclared) return undefined;
    const found = this.checker.getSymbolAtLocation(node);
    const symbol = found && resolved(this.checker, found);
    const declaration = symbol?.declarations?.[0];
    if (!declaration?.parent || declaration.getSourceFile().fileName.includes('node_modules'))
      return undefined;
    return ts.isSourceFile(declaration.parent) || ts.isVariableDeclaration(declaration) ? symbol : undefined;
  }

  text(node) {
    if (ts.isObjectBindingPattern(node)) return `given${node.parent.parent.parameters.indexOf(node.parent)}`;
    // A namespace of the package's own files means nothing outside it.
    const last = ts.isPropertyAccessExpression(node) ? node.name : ts.isQualifiedName(node) && node.right;
    if (last && this.target(last)) return this.text(last);
    const symbol = this.target(node);
    if (symbol) {
      if (!this.publicNames.has(symbol) && !this.copies.has(symbol))
        this.copies.set(symbol, `${symbol.name}$${this.copies.size}`);
      return this.publicNames.get(symbol) ?? this.copies.get(symbol);
    }
    const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
    if (children.length === 0) return node.kind === ts.SyntaxKind.SyntaxList ? '' : node.getText();
    return children
      .map((child) => this.text(child))
      .join(' ')
      .replace(/ (?=[,;:.)\]>?<[]|$)|(?<=[(<[.]) /g, '');
  }

  list(nodes) {
    return nodes.map((node) => this.text(node)).join(', ');
  }

  generics({ typeParameters }) {
    return typeParameters ? `<${this.list(typeParameters)}>` : '';
  }

  /** As a function type, because the parameters of methods are compared loosely. */
  signature(node, result = this.text(node.type)) {
    return `${this.generics(node)}(${this.list(node.parameters)}) => ${result}`;
  }

  declare(node, name) {
    if (ts.isVariableDeclaration(node)) return `declare const ${name}: ${this.text(node.type)};`;
    if (ts.isTypeAliasDeclaration(node))
      return `type ${name}${this.generics(node)} = ${this.text(node.type)};`;
    const parents = node.heritageClauses?.map((clause) => ` ${this.text(clause)}`).join('') ?? '';
    const members = promisedIn(node)
      .map((member) => this.text(member))
      .join(' ');
    return `interface ${name}${this.generics(node)}${parents} { ${members} }`;
  }

  classChecks(node, now, id) {
    const instance = node.typeParameters
      ? `${now}<${node.typeParameters.map(({ name }) => name.text)}>`
      : now;
    return promisedIn(node).map((member) => {
      if (ts.isConstructorDeclaration(member))
        return `const ${id}: new ${this.generics(node)}${this.signature(member, instance)} = ${now};`;
      const name = member.name.getText();
      const stated = ts.isMethodDeclaration(member)
        ? this.signature(member)
        : this.text(member.type ?? member.initializer);
      const type = member.questionToken ? `(${stated}) | undefined` : stated;
      if (has(member, ts.ModifierFlags.Static)) return `const ${id}_${name}: ${type} = ${now}.${name};`;
      if (!node.typeParameters) return `const ${id}_${name}: ${type} = ${now}.prototype.${name};`;
      return `function ${id}_${name}${this.generics(node)}(x: ${instance}): ${type} { return x.${name}; }`;
    });
  }

  /** What programs pass in may widen, and what they only read may narrow. Neither may lose a member. */
  typeChecks(node, now, id, isPassedIn) {
    const given = node.typeParameters ? `<${node.typeParameters.map(({ name }) => name.text)}>` : '';
    const [before, after] = [id + given, now + given];
    const fits = (name, from, to) => `const ${id}_${name} = ${this.generics(node)}(x: ${from}): ${to} => x;`;
    return [
      this.declare(node, id),
      isPassedIn ? fits('accepted', before, after) : fits('returned', after, before),
      ...(ts.isInterfaceDeclaration(node) ? [fits('members', `keyof ${before}`, `keyof ${after}`)] : []),
    ];
  }

  /** The types that some parameter mentions, directly or through other types. */
  passedIn(exported) {
    const found = new Set();
    const visit = (root) => {
      for (const node of descendants(root)) {
        const symbol = this.target(node);
        if (!symbol || found.has(symbol) || symbol.flags & ts.SymbolFlags.Class) continue;
        found.add(symbol);
        visit(symbol.declarations[0]);
      }
    };
    for (const { symbol } of exported) {
      for (const node of descendants(symbol.declarations[0]))
        if (ts.isParameter(node) || ts.isTypeParameterDeclaration(node)) visit(node);
    }
    return found;
  }
}

export function apiProgram(checkout) {
  const { checker, exported } = publicExports(checkout);
  const writer = new Writer(checker, exported);
  const passedIn = writer.passedIn(exported);
  const checks = exported.flatMap(({ entry, name, symbol }) => {
    const now = `${namespaceOf(entry)}.${name}`;
    const id = now.replace('.', '_');
    return symbol.declarations.flatMap((node, i) => {
      if (ts.isClassDeclaration(node)) return writer.classChecks(node, now, id);
      if (ts.isFunctionDeclaration(node)) return `const ${id}${i || ''}: ${writer.signature(node)} = ${now};`;
      if (ts.isVariableDeclaration(node)) return `const ${id}: ${writer.text(node.type)} = ${now};`;
      return writer.typeChecks(node, now, id, passedIn.has(symbol));
    });
  });
  // A copy may mention more, which this loop then reaches too.
  const copies = [];
  for (const [symbol, name] of writer.copies) copies.push(writer.declare(symbol.declarations[0], name));
  const imports = [...new Set(exported.map(({ entry }) => entry))].map(
    (entry) => `import * as ${namespaceOf(entry)} from '${entry}';`,
  );
  return [...imports, "import * as tf from '@tensorflow/tfjs-core';", ...copies, ...checks, ''].join('\n');
}
