import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { publicPackages, root } from "../../../scripts/workspace.mjs";

const pages = () => [
  "README.md",
  ...publicPackages().map(({ folder }) => `packages/${folder}/README.md`),
  ...readdirSync(join(root, "docs"), { recursive: true })
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

/** A value must print as the text after "// =>": arrays and plain objects as JSON, with any spacing. */
const CHECK = `
function shows(value: unknown, expected: string, where: string): void {
  const isData = Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
  const text = isData ? JSON.stringify(value) : String(value);
  const matches = isData ? text === JSON.stringify(JSON.parse(expected)) : [text, \`"\${text}"\`, JSON.stringify(text)].includes(expected);
  if (!matches) throw new Error(\`\${where} shows \${text}, not \${expected}\`);
}`;

/** The example with its results checked, inside a function so that CommonJS can await too. */
function asProgram(code, where) {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const expected =
      ts.isExpressionStatement(node) && /^[ \t]*\/\/ => (.*)/.exec(code.slice(node.end))?.[1].trim();
    if (!expected) return ts.forEachChild(node, visit);
    edits.push([node, `shows(${node.expression.getText()}, ${JSON.stringify(expected)}, "${where}");`]);
  };
  visit(source);
  if (edits.length !== code.split("// =>").length - 1)
    throw new Error(`${where}: a "// =>" follows no expression`);
  const imports = source.statements.filter(ts.isImportDeclaration);
  const body = [...imports.map((node) => [node, ""]), ...edits]
    .sort(([a], [b]) => b.pos - a.pos)
    .reduce(
      (text, [node, replacement]) => text.slice(0, node.getStart()) + replacement + text.slice(node.end),
      code,
    )
    .replace(/^export /gm, "");
  const program = `${imports.map((node) => node.getText()).join("\n")}\n${CHECK}\nvoid (async () => {\n${body}\n})();\nexport {};\n`;
  return { program, checks: edits.length };
}

/** Every block that is fenced as plain `ts` in the READMEs and the docs. */
export function examples() {
  return pages().flatMap((page) => {
    const text = readFileSync(join(root, page), "utf8");
    return [...text.matchAll(/^```ts\n([\s\S]*?)^```/gm)].map(({ 1: code, index }) => {
      const where = `${page}:${text.slice(0, index).split("\n").length}`;
      return { name: where.replace(/\W+/g, "_"), ...asProgram(code, where) };
    });
  });
}
