/** The options that commands share. */

import { InvalidArgumentError, Option, type Command } from "commander";
import { InputError } from "../engine/errors.js";
import { dashed, SETTING_NAMES, SETTINGS, type Settings, type Stage } from "../engine/settings.js";
import { printable } from "./terminal.js";

const HEADINGS: Record<Stage, string> = {
  dataset: "Inputs:",
  network: "Network:",
  problem: "Admissible plans:",
  ensemble: "Sampling:",
  clock: "Sampling:",
  wording: "Wording of pictures and pages:",
};

/** The settings that take several files. */
const REPEATED: readonly (keyof Settings)[] = ["table", "points", "links", "otherPoints"];

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function oneOrSeveral(value: string, earlier?: string | string[]): string | string[] {
  return earlier === undefined ? value : [earlier, value].flat();
}

/** Every command takes every setting, so that one line of options serves them all. */
export function addSettings(command: Command, names: readonly (keyof Settings)[] = SETTING_NAMES): Command {
  for (const key of names) {
    const { placeholder, description, fallback, stage } = SETTINGS[key];
    const flags = placeholder ? `--${dashed(key)} <${placeholder}>` : `--${dashed(key)}`;
    const help = fallback ? `${description} (default: ${String(fallback)})` : description;
    const option = new Option(flags, help).helpGroup(HEADINGS[stage]);
    command.addOption(REPEATED.includes(key) ? option.argParser(oneOrSeveral) : option);
  }
  return command;
}

function language(tag: string): string {
  if (/^(en|es)([-_][a-z\d]{2,3})?$/i.test(tag)) return tag.replace("_", "-");
  throw new InvalidArgumentError("Give en or es, with a region if you like, as in es-MX.");
}

export function addCommonOutput(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .addOption(
      new Option("--lang <en|es>", "the language of pictures and pages (default: en)").argParser(language),
    )
    .option("--workers <N>", "threads to use, which changes no result (default: all cores)")
    .option("--json", "print one JSON object in place of the readable report");
}

/** The last of two values wins, as scripts expect, but never in silence, and never where it would drop a file. */
export function watchRepeats(command: Command): void {
  for (const option of command.options) {
    if (!option.required || option.parseArg === collect || option.parseArg === oneOrSeveral) continue;
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      if (earlier !== undefined && earlier !== value) {
        const twice = `${option.long} is given twice, as ${earlier} and as ${value}.`;
        const key = option.attributeName() as keyof Settings;
        if (SETTINGS[key]?.stage === "dataset" || /FILE/.test(option.flags))
          throw new InputError(twice, "Give one of them.");
        process.stderr.write(`warning: ${printable(twice)} The last is used.\n`);
      }
      earlier = value;
    });
  }
}
