import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import ts from "typescript";

const SOURCE = join(import.meta.dirname, "../../src");

/** Stands for an interpolated value. */
const HOLE = "{}";

const product = (left: string[], right: string[]) => left.flatMap((a) => right.map((b) => a + b));
const isText = (node: ts.Node) => ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
const isSum = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;

/** Every text that an expression can give, with both sides of each condition. */
function expand(node: ts.Node, seen: Set<ts.Node>): string[] {
  if (isText(node) || isSum(node)) seen.add(node);
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isParenthesizedExpression(node)) return expand(node.expression, seen);
  if (ts.isConditionalExpression(node))
    return [...new Set([...expand(node.whenTrue, seen), ...expand(node.whenFalse, seen)])];
  if (isSum(node)) {
    const sums = product(expand(node.left, seen), expand(node.right, seen));
    return sums.every((sum) => sum.replaceAll(HOLE, "").length === 0) || ts.isNumericLiteral(node.right)
      ? [HOLE]
      : sums;
  }
  if (ts.isTemplateExpression(node))
    return node.templateSpans.reduce(
      (texts, span) => product(product(texts, expand(span.expression, seen)), [span.literal.text]),
      [node.head.text],
    );
  return [HOLE];
}

/** The texts in a file under src/, with `{}` for each value. A counted noun is given as "{} unit" and "{} units". */
export function textsOf(file: string, errorsOnly: boolean): string[] {
  const code = readFileSync(join(SOURCE, file), "utf8");
  if (errorsOnly && !code.includes("InputError")) return [];
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest);
  const seen = new Set<ts.Node>();
  const texts: string[] = [];
  const visit = (node: ts.Node, wanted: boolean): void => {
    if (ts.isImportDeclaration(node) || ts.isTypeNode(node) || ts.isTaggedTemplateExpression(node)) return;
    const callee = (ts.isCallExpression(node) || ts.isNewExpression(node)) && node.expression.getText(source);
    // Faults of the program, and what goes to the console, are for developers.
    if (callee && /^(Error|TypeError|RangeError|RegExp|console\.\w+)$/.test(callee)) return;
    // A setting's description is for the command's help.
    if (callee === "setting") return visit((node as ts.CallExpression).arguments[1], wanted);
    if (wanted && callee === "counted") {
      const [, one, many] = (node as ts.CallExpression).arguments;
      const singulars = expand(one, seen);
      const plurals = many ? expand(many, seen) : product(singulars, ["s"]);
      texts.push(...product(["{#} "], [...singulars, ...plurals]));
    } else if (wanted && (isText(node) || isSum(node)) && !seen.has(node)) texts.push(...expand(node, seen));
    ts.forEachChild(node, (child) => visit(child, wanted || callee === "InputError"));
  };
  visit(source, !errorsOnly);
  return texts;
}

export function filesUnder(folder: string): string[] {
  return readdirSync(join(SOURCE, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => `${folder}/${file.replaceAll(sep, "/")}`)
    .sort();
}
