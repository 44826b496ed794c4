import * as z from 'zod';
import { VigilError } from '../errors.js';
import { decodeText } from '../labels/text.js';

/** Every model file starts with these. */
export interface ModelFormat {
  readonly format: string;
  readonly formatVersion: number;
}

const headSchema = z.object({ format: z.string(), formatVersion: z.int() });

/** A model from a JSON file's bytes, or from an object read from one; else a one-line refusal. */
export function parseModelFile<Model>(
  content: Uint8Array | object,
  name: string,
  expected: ModelFormat,
  schema: z.ZodType<Model>,
): Model {
  const refusal = (cause: string): Error => new VigilError('invalid-model', `${name}: ${cause}`);
  let json: unknown = content;
  if (content instanceof Uint8Array) {
    if (content.length === 0) throw refusal('the file is empty');
    const text = decodeText(content);
    try {
      json = JSON.parse(text);
    } catch {
      throw refusal('is not JSON, so it is cut off or no Vigil model');
    }
  }

  const head = headSchema.safeParse(json).data;
  if (!head) throw refusal('is no Vigil model: it states no format and version');
  if (head.format !== expected.format)
    throw refusal(`is a ${head.format}, not a ${expected.format}`);
  if (head.formatVersion > expected.formatVersion) {
    throw refusal(`is in version ${head.formatVersion} of its format, which needs a newer Vigil`);
  }

  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw refusal(path.length > 0 ? `${path.join('.')}: ${message}` : message);
}

// Enough digits for a model file, and few enough that another machine writes the same.
export const toFiveDigits = (value: number): number => Number(value.toPrecision(5));
export const toFiveDecimals = (value: number): number => Number(value.toFixed(5));

/** JSON with each innermost list of numbers on one line, so that a change makes a readable diff. */
export function formatModelFile(model: ModelFormat): string {
  const text = JSON.stringify(model, null, 1);
  return `${text.replace(/\[\n[\d\s,.e+-]*\]/g, (list) => list.replace(/\s/g, ''))}\n`;
}
