import { CommanderError } from "commander";
import { isInputError } from "../engine/errors.js";
import { closeWorkers } from "../engine/worker/pool.js";
import { createProgram } from "./program.js";
import { printable } from "./terminal.js";

const BAD_INPUT = 2;

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  } else if (isInputError(error)) {
    process.stderr.write(`error: ${printable(error.message)}\n`);
    process.exitCode = BAD_INPUT;
  } else {
    throw error;
  }
} finally {
  closeWorkers();
}
