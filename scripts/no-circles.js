// A lint rule against import circles. The usual plugins overlook those that pass through an import of types.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const known = new Map();

function importsIn(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName.replace(/js$/, "ts")), pos }))
    .filter(({ target }) => existsSync(target));
}

/** The shortest chain of imports that leads from one file to another, or undefined. */
function route(from, to) {
  const routes = new Map([[from, [from]]]);
  for (const [file, way] of routes) {
    if (file === to) return way;
    if (!known.has(file)) known.set(file, importsIn(file, readFileSync(file, "utf8")));
    for (const { target } of known.get(file)) if (!routes.has(target)) routes.set(target, [...way, target]);
  }
}

export default {
  meta: { type: "problem", messages: { circle: "This import closes a circle: {{ files }}." } },
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      known.set(filename, importsIn(filename, sourceCode.text));
      for (const { target, pos } of known.get(filename)) {
        const files = route(target, filename)?.map((file) => relative(cwd, file));
        if (!files) continue;
        report({
          loc: sourceCode.getLocFromIndex(pos),
          messageId: "circle",
          data: { files: files.join(" → ") },
        });
      }
    },
  }),
};
