import { causeOf } from '../../support/errors.js';
import { capitalised, explain } from '../ui/explain.js';

/** It stands under the file's name, and so does not repeat it. */
export const fileFailure = (thrown: unknown, file: File): string =>
  capitalised(explain(thrown, causeOf(thrown, file)));
