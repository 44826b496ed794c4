// The library. All of it runs in a browser as well as in Node; cli/node.ts adds what needs files.
export { VigilError, type VigilErrorCode } from './errors.js';
export type { Progress } from './progress.js';

export { BlobSink, type ByteSink } from './recording/byte-sink.js';
export { blobSource, type ByteSource } from './recording/byte-source.js';
export { type ChannelBlock, streamChannels } from './recording/channel-stream.js';
export { type ConvertOptions, convertRecording } from './recording/edf/convert.js';
export type { EdfPlan, EdfSignal } from './recording/edf/plan.js';
export { EdfWriter } from './recording/edf/writer.js';
export {
  type ChannelSelection,
  type DefaultChannels,
  type Derivation,
  selectChannels,
} from './recording/montage.js';
export { openRecording } from './recording/open.js';
export type * from './recording/recording.js';
export { syntheticRecording } from './synthetic/recording.js';
export { demoScript, type Episode, type Script } from './synthetic/script.js';

export { alarmMethod, type AlarmOptions } from './analysis/alarm/method.js';
export {
  type AlarmModel,
  alarmModelWords,
  formatAlarmModel,
  parseAlarmModel,
  type Sensitivity,
} from './analysis/alarm/model.js';
export { shippedAlarmModel } from './analysis/alarm/shipped-model.js';
export {
  detect,
  type DetectionResult,
  type DetectOptions,
  type FoundEvent,
} from './analysis/detect.js';
export type * from './analysis/detector.js';
export { type FeatureBlock, type FeatureStream, streamFeatures } from './analysis/features.js';
export { METHOD_NAMES, methodNamed, type MethodOptions } from './analysis/methods.js';
export type { NetworkDetails, NetworkEventDetails } from './analysis/network/detector.js';
export { electrodePosition, type HeadPosition, type Region } from './analysis/network/head.js';
export { networkMethod, type NetworkOptions } from './analysis/network/method.js';
export {
  type ConsensusDetails,
  consensusMethod,
  type ConsensusOptions,
} from './analysis/osorio/consensus.js';
export {
  type RecurrenceNetwork,
  recurrenceNetwork,
  type RecurrenceNode,
} from './analysis/recurrence/network.js';

export type { DetectedEvent, Labels, SeizureEvent } from './labels/events.js';
export { labelsAsAnnotations, labelsFromAnnotations } from './labels/from-annotations.js';
export { parseEventsTsv } from './labels/read-events.js';
export { formatEventsTsv } from './labels/write-events.js';
export { scoreAlarms } from './learning/scoring/alarm-rule.js';
export { type ScoreSummary, summariseScores } from './learning/scoring/summary.js';
export { scoreSzcore } from './learning/scoring/szcore-rule.js';
export type { Tally } from './learning/scoring/tally.js';

export { type Adaptation, adaptAlarm } from './analysis/alarm/training/adapt.js';
export { type Lesson, prepareLessons } from './analysis/alarm/training/lessons.js';
export { trainAlarm, trainAlarmFolds } from './analysis/alarm/training/train.js';
export { evaluateRecording, type Outcome } from './learning/evaluate.js';
export { type Evaluation, summariseOutcomes } from './learning/evaluation-report.js';
export { type LabelledEeg, labelledEeg } from './learning/labelled-eeg.js';

export type { Clock } from './time/clock.js';
export type { Actor, BandEvent } from './headband/events.js';
export { Headband, type HeadbandNews, type HeadbandOptions } from './headband/headband.js';
export type { LiveBlock } from './headband/live.js';
export {
  type BandClocks,
  type BandSettings,
  modelChecksum,
  type ModelKind,
  type Role,
} from './headband/requests.js';
export {
  type BandFault,
  type BandSound,
  type BandState,
  type BandStatus,
  type ChannelCondition,
  isAllWell,
} from './headband/status.js';
export { simulate, type Simulation } from './headband/virtual/simulate.js';
export {
  type PlayOptions,
  type RunOptions,
  VirtualHeadband,
  type VirtualHeadbandOptions,
} from './headband/virtual/virtual-headband.js';
export type { VirtualFaults } from './headband/virtual/world.js';
export {
  type BluetoothDeviceLike,
  type BluetoothLike,
  requestHeadband,
} from './headband/web-bluetooth.js';

export { screeningModelWords, screeningResultFromWords } from './analysis/screening/band.js';
export {
  formatScreeningModel,
  parseScreeningModel,
  type ScreeningModel,
  type ScreeningRule,
} from './analysis/screening/model.js';
export { byPriority, type ScreeningResult } from './analysis/screening/result.js';
export { screen, type Screening, type ScreenOptions } from './analysis/screening/screen.js';
export { shippedScreeningModel } from './analysis/screening/shipped-models.js';
export {
  measureForScreening,
  type ScreeningExample,
} from './analysis/screening/training/example.js';
export { trainScreening } from './analysis/screening/training/train.js';

export type { ReviewEvent } from './report/events.js';
export type { ReviewOptions } from './report/findings.js';
export { type Review, review } from './report/review.js';

export { Caregiver, type CaregiverOptions, type CaregiverView } from './alerts/caregiver.js';
export {
  type Destination,
  joinLink,
  parseDestination,
  parseJoinLink,
} from './alerts/destination.js';
export type { Message } from './alerts/messages.js';
export { Relay, type RelayOptions, type RelayState } from './alerts/relay.js';
export type { RelayStore } from './alerts/saved-state.js';
export { describeMessage, english, type Wording } from './alerts/wording.js';
