import { ceilingOf, scorerOf } from '../../learning/classifier.js';
import type { Detector, Features, Method, Source, Unwatched } from '../detector.js';
import { noteUnwatched } from '../unwatched.js';
import { AlarmRule } from './alarm-rule.js';
import type { LearnedModel } from './model.js';
import type { Judge, Recipe } from './recipe.js';

/** The method that a recipe and a model of it make. */
export function learnedMethod(recipe: Recipe, model: LearnedModel): Method {
  const { rateHz, threshold, classifier } = model;
  const scoring = { score: scorerOf(classifier), ceiling: ceilingOf(classifier), threshold };
  return {
    name: recipe.name,
    rateHz,
    leastRecordedRateHz: Math.min(recipe.leastRecordedRateHz, rateHz),
    maxChannels: Infinity,
    defaultChannels: recipe.defaultChannels,
    trainingSubjects: model.training.subjects,
    features: featuresOf(recipe),
    createDetector(channelCount, source) {
      const channels = Array.from({ length: channelCount }, () => '');
      const known = source ?? { channels, rateHz, recordedRateHz: rateHz };
      return detectorOf(recipe, known, scoring);
    },
  };
}

function detectorOf(recipe: Recipe, source: Source, scoring: Omit<Judge, 'take'>): Detector {
  const rule = new AlarmRule(recipe, scoring.threshold);
  const conditionSeconds = source.channels.map(() => ({ flat: 0 }));
  const blind: Unwatched[] = [];
  let judgedSeconds = 0;
  let samples = 0;

  const judge: Judge = {
    ...scoring,
    take(startSeconds, endSeconds, scores) {
      scores.forEach((own, channel) => {
        if (Number.isNaN(own)) conditionSeconds[channel].flat += endSeconds - judgedSeconds;
      });
      if (scores.every(Number.isNaN)) noteUnwatched(blind, judgedSeconds, endSeconds, 'cannot-see');
      rule.push(startSeconds, endSeconds, scores);
      judgedSeconds = endSeconds;
    },
  };
  const windows =
    recipe.createScores?.(source, judge) ??
    recipe.createWindows(source, ({ startSeconds, endSeconds, rows }) => {
      const scores = Float64Array.from(rows, (row) => (row ? judge.score(row) : NaN));
      judge.take(startSeconds, endSeconds, scores);
    });
  return {
    push(microvolts) {
      samples += microvolts[0].length;
      windows.push(microvolts);
    },
    finish() {
      windows.finish?.();
      const tooShort = judgedSeconds === 0 || judgedSeconds < recipe.alarmSeconds;
      const duration = samples / source.rateHz;
      return {
        detections: rule.detections,
        unwatched: tooShort ? [{ onset: 0, duration, reason: 'warming-up' }] : blind,
        conditionSeconds,
      };
    },
  };
}

const featuresOf = (recipe: Recipe): Features => ({
  columns: recipe.columns,
  createExtractor(source, emit) {
    const none = recipe.columns.map(() => NaN);
    const windows = recipe.createWindows(source, ({ endSeconds, rows }) => {
      rows.forEach((row, channelIndex) => {
        emit({ seconds: endSeconds, channelIndex, values: row ?? none });
      });
    });
    return {
      push(microvolts) {
        windows.push(microvolts);
      },
      finish() {
        windows.finish?.();
        return [];
      },
    };
  },
});
