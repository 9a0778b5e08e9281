import type { Command } from "commander";
import { addCommonOutput, addSettings } from "../options.js";
import { bake, type BakeFlags } from "./bake.js";
import { USUAL_ELEMENTS } from "./elements.js";

export function addBake(program: Command): void {
  addCommonOutput(addSettings(program.command("bake").description("a self-contained folder to publish")))
    .option("--out <FOLDER>", "a new or empty folder, or one that was baked before (default: baked)")
    .option(
      "--url <URL>",
      "where the folder will be published, for the snippets (default: beside the article)",
    )
    .option("--elements <TAG,TAG>", `what the page shows (default: ${USUAL_ELEMENTS.join()})`)
    .optionsGroup("Sampling:")
    .option("--continue <FILE.mailman>", "carry on a saved run that was stopped, and bake it")
    .action((flags: BakeFlags) => bake(flags));
}
