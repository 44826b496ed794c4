import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const root = resolve(process.env.VIGIL_EEG ?? join(import.meta.dirname, '../../../shared/eeg'));

/** The path of a file or folder in the corpus of real recordings. */
export const corpusPath = (relative = '') => join(root, relative);

export const hasCorpus = () => existsSync(corpusPath('index.tsv'));
