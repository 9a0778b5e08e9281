import { Command, Option } from "commander";
import { dashed, SETTING_NAMES, SETTINGS, type Stage } from "../engine/settings.js";
import { VERSION } from "../engine/version.js";
import { COMMANDS, runCommand, type CommandName, type Flags } from "./commands.js";

const HEADINGS: Record<Stage, string> = {
  dataset: "Inputs:",
  network: "Network:",
  problem: "Admissible plans:",
  ensemble: "Sampling:",
};

/** Every command takes every setting, so that one line of options serves them all. */
function addSettings(command: Command): Command {
  for (const key of SETTING_NAMES) {
    const { placeholder, description, fallback, stage } = SETTINGS[key];
    const flags = placeholder ? `--${dashed(key)} <${placeholder}>` : `--${dashed(key)}`;
    const help = fallback ? `${description} (default: ${String(fallback)})` : description;
    command.addOption(new Option(flags, help).helpGroup(HEADINGS[stage]));
  }
  return command
    .optionsGroup("Output:")
    .option("--workers <N>", "threads to use, which changes no result (default: all cores)");
}

export function createProgram(): Command {
  const program = new Command("traveling-mailman")
    .description(
      "Count the links between communities that a district plan cuts, and compare it with other admissible plans.",
    )
    .version(VERSION)
    .showHelpAfterError("Run with --help for the commands and their options.")
    .exitOverride();
  for (const [name, { summary }] of Object.entries(COMMANDS)) {
    addSettings(program.command(name).description(summary))
      .option("--json", "print one JSON object in place of the readable report")
      .action((flags: Flags) => runCommand(name as CommandName, flags));
  }
  return program;
}
