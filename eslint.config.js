import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import noCircles from "./scripts/no-circles.js";

// Data flows one way: a stage of the engine imports only from the stages before it.
const stages = [
  ["geometry"],
  ["bundled", "towns", "places"],
  ["read", "fit"],
  ["network"],
  ["problem"],
  ["scores"],
  ["samplers"],
  ["statistics"],
  ["ensemble"],
  ["range"],
  ["report"],
  ["tables"],
  ["write"],
  ["saved"],
  ["census", "pack"],
  ["worker"],
  ["study"],
];
const floors = ["bytes", "formats", "meaning", "dataset"];
const after = (i) => [...stages.slice(i + 1).flat(), "components", "cli"];
const afterReading = after(stages.findIndex((stage) => stage.includes("read")));

// Elements see a study as its users do.
const insides = [
  {
    regex: "engine/(worker/|study/(analysis/(?!snapshot)|ensemble/|files/))",
    message: "Use the study's public members.",
  },
];
const internals = ["analysis", "jobs", "loaded"].map((property) => ({ object: "study", property }));

const forbid = (folders, others = []) => ({
  "no-restricted-imports": [
    "error",
    {
      patterns: [
        { regex: `^\\..*/(${folders.join("|")})/`, message: "Imports run one way only." },
        ...others,
      ],
    },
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
  {
    files: ["src/components/**"],
    rules: { ...forbid(["cli"], insides), "no-restricted-properties": ["error", ...internals] },
  },
  { files: ["src/engine/*.ts"], ignores: ["src/engine/index.ts"], rules: forbid(stages.flat()) },
  stages.map((stage, i) => ({
    files: stage.map((folder) => `src/engine/${folder}/**`),
    rules: forbid(after(i)),
  })),
  floors.map((floor, i) => ({
    files: [`src/engine/read/${floor}/**`],
    rules: forbid([...floors.slice(i + 1), ...afterReading]),
  })),
);
