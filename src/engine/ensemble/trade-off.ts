export interface Found {
  largestDeviation: number;
  cutEdges: number;
  assignment: Uint16Array;
}

/** The plans that no other beats on both deviation and cuts, by rising deviation and so by falling cuts. */
export type TradeOff = Found[];

export function isBeaten(tradeOff: TradeOff, largestDeviation: number, cutEdges: number): boolean {
  for (let i = 0; i < tradeOff.length && tradeOff[i].largestDeviation <= largestDeviation; i++) {
    if (tradeOff[i].cutEdges <= cutEdges) return true;
  }
  return false;
}

/** Of two plans that tie on both, the earlier stays. */
export function including(tradeOff: TradeOff, found: Found): TradeOff {
  const { largestDeviation, cutEdges } = found;
  if (isBeaten(tradeOff, largestDeviation, cutEdges)) return tradeOff;
  return [
    ...tradeOff.filter((other) => other.largestDeviation < largestDeviation),
    found,
    ...tradeOff.filter((other) => other.cutEdges < cutEdges),
  ];
}
