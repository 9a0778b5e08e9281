const AMERICAN: [RegExp, string][] = [
  [/(neighb|col|fav|behavi)our/gi, "$1or"],
  [/(met|cent)re(?=s?\b)/gi, "$1er"],
  [/(centr)ed\b/gi, "centered"],
  [/(recogn|normal|optim|summar|minim|organ)is(?=e|ing|ation)/gi, "$1iz"],
  [/(label|model|travel|cancel)l(?=ed|ing)/gi, "$1"],
  [/\b(gr)ey\b/gi, "$1ay"],
  [/(licen)ce/gi, "$1se"],
];

/** A string of ours in American spelling. Its `{places}` are left alone, and users' text never comes here. */
export function american(template: string): string {
  return template.replace(/\{\w+\}|[^{]+/g, (part) =>
    part[0] === "{" ? part : AMERICAN.reduce((text, [from, to]) => text.replace(from, to), part),
  );
}
