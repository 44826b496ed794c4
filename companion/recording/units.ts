import { CodePage, otherReadingsOf } from '../support/code-page.js';

const PREFIXES: readonly (readonly [RegExp, microvolts: number])[] = [
  [/^$/, 1e6],
  [/^(m|mill?i|м|милли|毫|ミリ|밀리|(1?e|10\^?)-0?3)$/, 1e3],
  [/^(u|μ|m[cku]|mi[ck]ro|мк|микро|мікро|微|マイクロ|마이크로|(1?e|10\^?)-0?6)$/, 1],
  // UTF-8 that some program has taken for a code page.
  [/^(âμ|î1⁄4|вμ)$/, 1],
  [/^(n|nano|н)$/, 1e-3],
];
/** EDF cuts "microvolt" to eight letters. A lone `_` or `-` stands for a lost µ, and is no prefix. */
const VOLTAGE =
  /^[([<]?(.*?)(?:(?<=[\p{L}\d])[ _-])?(?:v(?:ol(?:t(?:s|i|ios?)?)?)?|wolt|в(?:ольт)?|(?<=мк)b|伏特?|ボルト|볼트)\.?[)\]>]?$/u;
const OTHER_UNIT =
  /^(%|boolean|bpm|(deg|°) ?[CF]?|m?g|k?ohm|mmHg|cmH2O|mbar|Hz|m?s|m?l(\/s|\/min)?|[uµμ]S|ARU)$/i;
/** µV in the code pages of DOS, which no browser decodes. */
const DOS_MICROVOLTS = 'æV';

function asSpelt(unit: string): number | undefined {
  const prefix = VOLTAGE.exec(unit.normalize('NFKC').toLowerCase().trim())?.[1];
  return prefix === undefined ? undefined : PREFIXES.find(([name]) => name.test(prefix))?.[1];
}

/** A local spelling that was read as Windows-1252 shows its own code page. One letter shows none. */
function asMisread(unit: string): number | undefined {
  if (unit === DOS_MICROVOLTS) return 1;
  return /^.{2,12}$/.test(unit) ? otherReadingsOf(unit).map(asSpelt).find(Boolean) : undefined;
}

/** Undefined unless the unit is a voltage. Case is ignored: nobody records megavolts. */
export const microvoltsPerUnit = (unit: string): number | undefined =>
  asSpelt(unit) ?? asMisread(unit);

/** A known unit of something other than voltage. */
export const isOtherUnit = (unit: string): boolean => OTHER_UNIT.test(unit);

/** A unit's field. A voltage in a local spelling needs no code page, and no warning. */
export function decodeUnit(bytes: Uint8Array, codePage: CodePage): string {
  const unit = new CodePage(codePage.name).field(bytes);
  if (asSpelt(unit) !== undefined) return unit;
  const western = new CodePage().field(bytes);
  return microvoltsPerUnit(western) === undefined ? codePage.field(bytes) : standardUnit(western);
}

/** A voltage as EDF+ spells it. Other readers take `UV` or `microvolts` for volts. */
export function standardUnit(unit: string): string {
  const scale = microvoltsPerUnit(unit);
  return ['V', 'mV', 'uV', 'nV'].find((name) => microvoltsPerUnit(name) === scale) ?? unit;
}
