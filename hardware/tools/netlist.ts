import * as z from 'zod';
import stored from '../netlist.json' with { type: 'json' };

const partSchema = z.strictObject({
  maker: z.string(),
  partNumber: z.string(),
  value: z.string(),
  description: z.string(),
  symbol: z.enum([
    'box',
    'resistor',
    'capacitor',
    'polarised',
    'inductor',
    'diode',
    'switch',
    'load',
    'none',
  ]),
});

const componentSchema = z.strictObject({
  ref: z.string(),
  /** A key of `parts`. */
  part: z.string(),
  group: z.string(),
  /** From a pin's numbers and name, as "48,50 DVDD", to its net. Null is left open. */
  pins: z.record(z.string(), z.string().nullable()),
  /** Where to place it. */
  note: z.string().optional(),
});

const netlistSchema = z.strictObject({
  formatVersion: z.literal(1),
  components: z.array(componentSchema),
  /** How many there are of each part that is not soldered to the board. */
  offBoard: z.record(z.string(), z.int().positive()),
  parts: z.record(z.string(), partSchema),
});

export type Part = z.infer<typeof partSchema>;
export type Component = z.infer<typeof componentSchema>;

export const netlist = netlistSchema.parse(stored);

export function partOf(key: string): Part {
  if (!Object.hasOwn(netlist.parts, key)) throw new Error(`The netlist has no part "${key}"`);
  return netlist.parts[key];
}

export function componentOf(key: string): Component {
  const component = netlist.components.find(({ part }) => part === key);
  if (!component) throw new Error(`The netlist has no component of the part "${key}"`);
  return component;
}

export const netsOf = ({ pins }: Component): (string | null)[] => Object.values(pins);
