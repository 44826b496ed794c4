/**
 * A demo's messages carry this as the wearer's name, as those of `vigil hub --simulate` do.
 * Programs read it, so it is not translated.
 */
export const DEMO_NAME = 'simulation';
