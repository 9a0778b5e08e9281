import { dashed, SETTING_NAMES, SETTINGS, type Stage } from "../../src/engine/settings.js";
import { code, table } from "./markdown.js";

const STAGES: Record<Stage, string> = {
  dataset: "Inputs",
  network: "Network",
  problem: "Admissible plans",
  ensemble: "Sampling and search",
  clock: "Time",
  wording: "Wording",
};

export function settingsPage(): string[] {
  const rows = (stage: string) =>
    SETTING_NAMES.filter((name) => SETTINGS[name].stage === stage).map((name) => {
      const { placeholder, fallback, description } = SETTINGS[name];
      const value = placeholder ? placeholder.split("|").map(code).join(", ") : "a switch";
      return [code(dashed(name)), value, fallback === null ? "" : code(String(fallback)), description];
    });
  return [
    "# Settings",
    `Each setting is a flag of the command (\`--cut-rule\`), an attribute of \`<postal-study>\` (\`cut-rule\`), and an
option or property in code (\`cutRule\`). On the element, \`id\` is \`id-column\`.`,
    `Lengths are in metres, and \`F\` is a share from 0 to 1. A setting with a blank default is off, or is as the
end of its description says. In code, null restores the default, and a \`FILE\` may be the data itself:
see [Input files](inputs.md). A change recomputes its own section's stage and those below, and resets the runs.`,
    ...Object.entries(STAGES).flatMap(([stage, title]) => [
      `## ${title}`,
      table(["setting", "value", "default", "meaning"], rows(stage)),
    ]),
  ];
}
