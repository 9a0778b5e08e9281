import type { Command } from "commander";
import { addCommonOutput, addSettings, collect } from "../options.js";
import { atlas, type AtlasFlags } from "./atlas.js";
import { ATLAS_SETTINGS } from "./recipe.js";

/** Where a setting means something else for a whole nation than for one study. */
const HELP: Record<string, string> = {
  "--plan": "senate or house for the legislatures; the congressional plans",
  "--level": "the units; tracts",
  "--points": "community points of the whole nation; ZIP code locations",
  "--time-limit": "for each state; the next run carries on where it stopped",
};

export function addAtlas(program: Command): void {
  const command = program
    .command("atlas")
    .description("a static site with the verdict of every state")
    .optionsGroup("Inputs:")
    .option("--states <XX,YY>", "the states to work on (default: all)", collect);
  addCommonOutput(addSettings(command, ATLAS_SETTINGS))
    .option("--out <FOLDER>", "a new or empty folder, or an atlas to carry on (default: atlas)")
    .action((flags: AtlasFlags) => atlas(flags));
  for (const option of command.options) option.description = HELP[option.long!] ?? option.description;
}
