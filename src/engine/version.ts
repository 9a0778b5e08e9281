/** The package's version, which a test keeps equal to that in package.json. */
export const VERSION = "0.1.0";
