import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import noCircles from "./scripts/no-circles.js";

// Data flows one way: a stage of the engine imports only from the stages before it.
const stages = [
  "geometry",
  "bundled",
  "towns",
  "places",
  "read",
  "network",
  "problem",
  "scores",
  "samplers",
  "statistics",
  "ensemble",
  "range",
  "report",
  "tables",
  "write",
  "saved",
  "worker",
  "study",
];

const forbid = (folders) => ({
  "no-restricted-imports": [
    "error",
    { patterns: [{ regex: `^\\..*/(${folders.join("|")})/`, message: "Imports run one way only." }] },
  ],
});

export default typescript.config(
  { ignores: ["**/dist", "generated", "site", "**/.observablehq"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ["src/**/*.ts"],
    plugins: { local: { rules: { "no-circles": noCircles } } },
    rules: {
      "local/no-circles": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/consistent-type-imports": "error",
    },
  },
  { files: ["src/engine/**"], rules: { "no-restricted-globals": ["error", "window", "document"] } },
  { files: ["src/components/**"], rules: forbid(["cli"]) },
  { files: ["src/engine/*.ts"], ignores: ["src/engine/index.ts"], rules: forbid(stages) },
  stages.map((stage, i) => ({
    files: [`src/engine/${stage}/**`],
    rules: forbid([...stages.slice(i + 1), "components", "cli"]),
  })),
);
