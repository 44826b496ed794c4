const MICROVOLTS_BY_PREFIX = new Map([
  ['', 1e6],
  ['m', 1e3],
  ['milli', 1e3],
  ['u', 1],
  ['\u00b5', 1], // the micro sign
  ['\u03bc', 1], // the Greek letter
  ['micro', 1],
  ['n', 1e-3],
  ['nano', 1e-3],
]);

/** Undefined unless the unit is a voltage. Case is ignored: nobody records megavolts. */
export function microvoltsPerUnit(unit: string): number | undefined {
  const prefix = /^(.*?) ?v(?:olts?)?$/.exec(unit.toLowerCase())?.[1];
  return prefix === undefined ? undefined : MICROVOLTS_BY_PREFIX.get(prefix);
}

/** A voltage as EDF+ spells it. Other readers take `UV` or `microvolts` for volts. */
export function standardUnit(unit: string): string {
  const scale = microvoltsPerUnit(unit);
  return ['V', 'mV', 'uV', 'nV'].find((name) => microvoltsPerUnit(name) === scale) ?? unit;
}
