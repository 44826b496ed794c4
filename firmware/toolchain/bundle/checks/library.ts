import type { AnyNode, NewExpression } from 'acorn';
import { numberOf, propertyName, type Report, type Script } from './script.js';

export const words = (text: string): string[] => text.trim().split(/\s+/);

const VIEWS = words(`Uint8Array Int8Array Uint8ClampedArray Uint16Array Int16Array Uint32Array
  Int32Array Float32Array Float64Array DataView`);

/** The standard globals that Espruino 2v29 has, each with the members that it has. */
const STANDARD: Partial<Record<string, string[]>> = {
  Math: words(`E PI LN2 LN10 LOG2E LOG10E SQRT2 SQRT1_2 abs acos asin atan atan2 ceil cos exp floor
    log max min random sign sin sqrt tan clip wrap randInt`),
  Object: words(`prototype assign create defineProperty defineProperties entries fromEntries keys
    values getOwnPropertyNames getOwnPropertyDescriptor getOwnPropertyDescriptors getPrototypeOf
    setPrototypeOf`),
  Number: words('prototype NaN MAX_VALUE MIN_VALUE POSITIVE_INFINITY NEGATIVE_INFINITY'),
  Array: words('prototype isArray'),
  String: words('prototype fromCharCode'),
  Date: words('prototype now parse'),
  Promise: words('prototype all resolve reject'),
  JSON: words('parse stringify'),
  ...Object.fromEntries(['ArrayBuffer', ...VIEWS].map((name) => [name, ['prototype']])),
};

const OTHER_GLOBALS = words(`undefined NaN Infinity globalThis global Boolean Function RegExp Error
  TypeError SyntaxError ReferenceError parseInt parseFloat isNaN isFinite encodeURIComponent
  decodeURIComponent atob btoa console print process require setTimeout setInterval clearTimeout
  clearInterval changeInterval getTime setTime getSerial load reset E NRF Pin SPI SPI1 I2C I2C1 I2C2
  Serial Serial1 USB Bluetooth LoopbackA LoopbackB pinMode getPinMode digitalRead digitalWrite
  digitalPulse analogRead analogWrite shiftOut setWatch clearWatch peek8 peek16 peek32 poke8 poke16
  poke32 LED LED1 LED2 LED3 BTN BTN1`);
const PIN_NAME = /^D([12]?\d|3[0-2])$/;
const BUILT_IN_MODULES = words('Storage Flash heatshrink crypto neopixel timer');

const MAX_VIEW_OFFSET = 65535;

const DIFFERENT_MEMBERS: Partial<Record<string, string>> = {
  'Math.round': "Espruino's Math.round takes a negative half away from zero",
  'Math.pow': "Espruino's Math.pow is inexact, even for 2 to the 24th: use constants or a shift",
  'E.compiledC': 'E.compiledC needs an online service',
  'E.asm': 'E.asm needs an assembler that the build does not run',
};

function viewFault({ arguments: [, offset, length] }: NewExpression): string | undefined {
  if ((numberOf(offset) ?? 0) > MAX_VIEW_OFFSET) {
    return `Espruino refuses a view at an offset over ${MAX_VIEW_OFFSET}`;
  }
  return numberOf(length) === 0 ? 'Espruino takes a length of 0 to mean "to the end"' : undefined;
}

function libraryFault(node: AnyNode, script: Script): string | undefined {
  const name = script.globalName(node);
  if (name !== undefined) {
    const exists = Object.hasOwn(STANDARD, name) || OTHER_GLOBALS.includes(name);
    return exists || PIN_NAME.test(name) ? undefined : `Espruino has no ${name}`;
  }
  if (node.type === 'MemberExpression') {
    const [owner, member] = [script.globalName(node.object), propertyName(node)];
    if (owner === undefined || member === undefined) return undefined;
    const isAbsent = STANDARD[owner]?.includes(member) === false;
    return (
      DIFFERENT_MEMBERS[`${owner}.${member}`] ??
      (isAbsent ? `Espruino has no ${owner}.${member}` : undefined)
    );
  }
  if (node.type === 'NewExpression' && VIEWS.includes(script.globalName(node.callee) ?? '')) {
    return viewFault(node);
  }
  if (node.type === 'CallExpression' && script.globalName(node.callee) === 'require') {
    const module = node.arguments.at(0);
    if (module?.type === 'Literal' && BUILT_IN_MODULES.includes(String(module.value))) return;
    return `only these modules are on the band: ${BUILT_IN_MODULES.join(', ')}`;
  }
  if (node.type === 'ExpressionStatement' && node.directive === 'compiled') {
    return '"compiled" needs an online service';
  }
  return undefined;
}

/** Globals and their members that Espruino lacks, or that give other results there. */
export function checkLibrary(script: Script, report: Report): void {
  for (const node of script.nodes) {
    const reason = libraryFault(node, script);
    if (reason) report(node, reason);
  }
}
