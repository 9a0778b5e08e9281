import { Command } from "commander";
import { InputError } from "../engine/errors.js";
import { VERSION } from "../engine/version.js";
import { addAtlas } from "./atlas/command.js";
import { addBake } from "./bake/command.js";
import { COMMANDS, runCommand, type Flags, type Task } from "./commands.js";
import { FIGURE_NAMES } from "./figure-names.js";
import { runInspect } from "./inspect.js";
import { addCommonOutput, addSettings, collect, watchRepeats } from "./options.js";
import { extensionsOf, namedBy } from "./outputs.js";
import { pack, PACK_SETTINGS } from "./pack.js";

function addOutput(command: Command, task: Task): Command {
  return addCommonOutput(command)
    .option(
      "--out <FILE>",
      `write the result as ${extensionsOf(task).join(", ")}, or with a name that ends in ${namedBy(task).join(", ")}; may be repeated`,
      collect,
    )
    .option(
      "--figure <NAME>",
      `what an .svg or .png shows: ${FIGURE_NAMES.join(", ")} or histogram:SCORE (default: ${task.figure})`,
      collect,
    );
}

export function createProgram(): Command {
  const program = new Command("traveling-mailman")
    .description(
      "Count the links between communities that a district plan cuts, and compare it with other admissible plans.",
    )
    .version(VERSION)
    .showHelpAfterError("Run with --help for the commands and their options.")
    .exitOverride();
  for (const [name, task] of Object.entries(COMMANDS)) {
    const command = addOutput(addSettings(program.command(name).description(task.summary)), task);
    command.action((flags: Flags) => runCommand(task, flags));
    if (task === COMMANDS.sample) {
      const help = "carry on a saved run that was stopped, to the result of an unbroken one";
      command.optionsGroup("Sampling:").option("--continue <FILE.mailman>", help);
    }
    if (task !== COMMANDS.score) continue;
    command.option(
      "--pick <PLAN>",
      "score another plan under the reference plan's rules: a column or a file, or from --saved, best, optimized or CHAIN:STEP",
    );
  }
  const merge = program
    .command("merge")
    .description("one ensemble from saved runs of a study that were made with different seeds")
    .argument("<FILE.mailman...>");
  addOutput(merge, COMMANDS.sample).action((saved: string[], flags: Flags) => {
    if (saved.length > 1) return runCommand(COMMANDS.sample, { ...flags, saved });
    throw new InputError("There is only one study to merge.", "Give two or more.");
  });
  addBake(program);
  addAtlas(program);
  const inspect = program
    .command("inspect")
    .description("what was read from each file, and by which columns")
    .argument("[FILE...]", "files whose roles are not known");
  addCommonOutput(addSettings(inspect)).action(runInspect);
  const packing = program
    .command("pack")
    .description("one file with a state's units, people, enacted plan and points");
  addSettings(packing, PACK_SETTINGS)
    .optionsGroup("Output:")
    .option("--out <FILE.pack>", "the file to write (default: nc.pack for NC)")
    .option("--json", "print one JSON object in place of the readable report")
    .action(pack);
  program.commands.forEach(watchRepeats);
  return program;
}
