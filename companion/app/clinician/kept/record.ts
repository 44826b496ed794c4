// What is kept of a recording between visits, in the browser and in a backup. It is in no language.
import * as z from 'zod/mini';
import { READER_KINDS, VERDICTS } from '../../../report/reader.js';

/** Any change here but a new optional field raises this, and needs a migration. */
export const VERSION = 1;

const seconds = z.number().check(z.minimum(0), z.maximum(1e9));
const span = { onset: seconds, duration: seconds };

const readingSchema = z.object({
  events: z.array(
    z.object({
      kind: z.enum(READER_KINDS),
      verdict: z.enum(VERDICTS),
      ...span,
      note: z.optional(z.string()),
    }),
  ),
  impression: z.string(),
  reader: z.string(),
  /** When the reader said that all of it was read, in Unix seconds. */
  readAt: z.nullable(z.number().check(z.minimum(0), z.maximum(1e11))),
});

const filterHz = z.number().check(z.minimum(0.01), z.maximum(1000));

const viewingSchema = z.partial(
  z.object({
    montage: z.enum(['bipolar', 'transverse', 'average', 'ears', 'vertex', 'recorded']),
    lowHz: filterHz,
    highHz: filterHz,
    mainsHz: z.nullable(z.literal([50, 60])),
    badElectrodes: z.readonly(z.array(z.string())),
  }),
);

/** Enough of the analysis to show it in its place on the list, without the file. */
const summarySchema = z.object({
  seconds,
  screening: z.object({
    result: z.enum(['epilepsy-like', 'healthy-like', 'inconclusive']),
    score: z.nullable(z.number()),
  }),
  urgent: z.array(
    z.object({
      kind: z.enum(['alarm', 'seizure-note', 'spike-wave']),
      ...span,
      during: z.optional(z.enum(['hyperventilation', 'photic', 'calibration'])),
    }),
  ),
  watchedShare: z.nullable(z.number()),
});

export const recordSchema = z.object({
  id: z.string().check(z.regex(/^[0-9a-f]{32}$/)),
  path: z.string(),
  answers: z.optional(
    z.partial(
      z.object({
        rate: z.number(),
        unit: z.string(),
        scale: z.number(),
        encoding: z.string(),
        channelNames: z.readonly(z.array(z.string())),
        allowTruncated: z.boolean(),
      }),
    ),
  ),
  ageYears: z.optional(z.number()),
  summary: summarySchema,
  reading: z.optional(readingSchema),
  viewing: z.optional(viewingSchema),
});

export type Reading = z.infer<typeof readingSchema>;
export type Summary = z.infer<typeof summarySchema>;
export type KeptRecord = z.infer<typeof recordSchema>;

export const summaryOf = (analysis: unknown): Summary => summarySchema.parse(analysis);

/** Without the file, or anything else that an entry of the list holds. */
export const recordOf = (entry: KeptRecord): KeptRecord => recordSchema.parse(entry);
