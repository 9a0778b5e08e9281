/** A figure in a file has one width, whatever the reader's screen. */
export const FILE_WIDTH = 840;

/** Pixels of a PNG for each CSS pixel, enough for print and dense screens. */
export const PNG_SCALE = 2;
