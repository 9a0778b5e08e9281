/** Something that the user can put right. The message names the place, the cause and the remedy. */
export class InputError extends Error {
  override name = "InputError";

  /**
   * @param cause What is wrong and where, as a full sentence.
   * @param remedy What to do about it, as a full sentence.
   */
  constructor(cause: string, remedy = "") {
    super(`${cause} ${remedy}`.trim());
  }
}

/** By name, because errors cross workers and copies of the package. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}
