/** Each state's postal code, run together with its name. */
const STATES = `
ALalabama AKalaska AZarizona ARarkansas CAcalifornia COcolorado CTconnecticut DEdelaware FLflorida
GAgeorgia HIhawaii IDidaho ILillinois INindiana IAiowa KSkansas KYkentucky LAlouisiana MEmaine
MDmaryland MAmassachusetts MImichigan MNminnesota MSmississippi MOmissouri MTmontana NEnebraska NVnevada
NHnewhampshire NJnewjersey NMnewmexico NYnewyork NCnorthcarolina NDnorthdakota OHohio OKoklahoma
ORoregon PApennsylvania RIrhodeisland SCsouthcarolina SDsouthdakota TNtennessee TXtexas UTutah VTvermont
VAvirginia WAwashington WVwestvirginia WIwisconsin WYwyoming DCdistrictofcolumbia PRpuertorico`;

/** The postal code of a state that is given by that or by its name. Empty where the text is neither. */
export function postalCode(state: string): string {
  const letters = state.toLowerCase().replace(/[^a-z]/g, "");
  if (letters.length <= 2) return letters.length === 2 ? letters.toUpperCase() : "";
  return new RegExp(`([A-Z]{2})${letters}\\b`).exec(STATES)?.[1] ?? "";
}
