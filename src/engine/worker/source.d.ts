/** The build turns such an import into the text of a self-contained worker script. */
declare module "*?source" {
  const source: string;
  export default source;
}
