// The library. All of it runs in a browser as well as in Node; cli/node.ts adds what needs files.
export { VigilError, type VigilErrorCode } from './support/errors.js';
export type { Progress } from './support/progress.js';

export { BlobSink, type ByteSink } from './recording/byte-sink.js';
export { blobSource, type ByteSource } from './recording/byte-source.js';
export { type ChannelBlock, streamChannels } from './recording/channel-stream.js';
export { type ConvertOptions, convertRecording } from './conversion/convert.js';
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
export { withScaleChecked } from './recording/scale.js';
export { syntheticRecording } from './simulator/synthetic/recording.js';
export { demoScript, type Episode, type Script } from './simulator/synthetic/script.js';

export { alarmMethod, type AlarmOptions } from './detection/alarm/method.js';
export {
  type AlarmModel,
  alarmModelWords,
  formatAlarmModel,
  parseAlarmModel,
  type Sensitivity,
} from './detection/alarm/model.js';
export { shippedAlarmModel } from './detection/alarm/shipped-model.js';
export {
  detect,
  type DetectionResult,
  type DetectOptions,
  type FoundEvent,
} from './detection/detect.js';
export type * from './detection/detector.js';
export { type FeatureBlock, type FeatureStream, streamFeatures } from './detection/features.js';
export { METHOD_NAMES, methodNamed, type MethodOptions } from './detection/methods.js';
export type { NetworkDetails, NetworkEventDetails } from './detection/network/detector.js';
export { electrodePosition, type HeadPosition, type Region } from './reading/head.js';
export { networkMethod, type NetworkOptions } from './detection/network/method.js';
export {
  type ConsensusDetails,
  consensusMethod,
  type ConsensusOptions,
} from './detection/osorio/consensus.js';
export {
  type RecurrenceNetwork,
  recurrenceNetwork,
  type RecurrenceNode,
} from './detection/recurrence/network.js';

export type { DetectedEvent, LabelOptions, Labels, SeizureEvent } from './labels/events.js';
export { labelsAsAnnotations, labelsFromAnnotations } from './labels/from-annotations.js';
export { parseEventsTsv } from './labels/read-events.js';
export { formatEventsTsv } from './labels/write-events.js';
export { scoreAlarms } from './labels/scoring/alarm-rule.js';
export { type ScoreSummary, summariseScores } from './labels/scoring/summary.js';
export { scoreSzcore } from './labels/scoring/szcore-rule.js';
export type { Tally } from './labels/scoring/tally.js';

export { type Adaptation, adaptAlarm } from './training/alarm/adapt.js';
export {
  type Learning,
  learnWearer,
  type Trial,
  type WearerRecording,
} from './training/alarm/wearer.js';
export { type Lesson, prepareLessons } from './training/alarm/lessons.js';
export { trainAlarm, trainAlarmFolds } from './training/alarm/train.js';
export { evaluateRecording, type Outcome } from './training/outcome.js';
export { type Evaluation, summariseOutcomes } from './evaluation/report.js';
export { type LabelledEeg, labelledEeg } from './labels/labelled-eeg.js';

export type { Clock } from './support/clock.js';
export type { Actor, BandEvent } from './headband/events.js';
export { Headband, type HeadbandNews, type HeadbandOptions } from './headband/headband.js';
export type { LiveBlock } from './headband/live.js';
export {
  type BandAbilities,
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
export { simulate, type Simulation } from './simulator/simulate.js';
export {
  type PlayOptions,
  type RunOptions,
  VirtualHeadband,
  type VirtualHeadbandOptions,
} from './simulator/virtual-headband.js';
export type { VirtualFaults } from './simulator/world.js';
export {
  type BluetoothDeviceLike,
  type BluetoothLike,
  requestHeadband,
} from './headband/web-bluetooth.js';

export { screeningModelWords, screeningResultFromWords } from './screening/band.js';
export {
  formatScreeningModel,
  parseScreeningModel,
  type ScreeningModel,
  type ScreeningRule,
} from './screening/model.js';
export { byPriority, type ScreeningResult } from './screening/result.js';
export { screen, type Screening, type ScreenOptions } from './screening/screen.js';
export { shippedScreeningModel } from './screening/shipped-models.js';
export { measureForScreening, type ScreeningExample } from './training/screening/example.js';
export { trainScreening } from './training/screening/train.js';

export { triage, type Triage, type TriageOptions } from './report/triage.js';
export { byUrgency } from './report/urgency.js';
export type { ReviewEvent } from './report/events.js';
export { reportTextIn } from './report/languages.js';
export { renderReport } from './report/page/page.js';
export type { ReaderEvent, ReaderReview, Viewing } from './report/reader.js';
export { withMarkedPages } from './report/as-read.js';
export { prepareReport, type Report } from './report/report.js';
export { type Finding, type Review, review, type ReviewOptions } from './report/review.js';
export { english as englishReport, type ReportText } from './report/text.js';

export { Caregiver, type CaregiverOptions, type CaregiverView } from './alerts/caregiver.js';
export {
  type Destination,
  joinLink,
  parseDestination,
  parseJoinLink,
} from './alerts/destination.js';
export { wordingIn } from './alerts/languages.js';
export type { CarePlan, Message, Place } from './alerts/messages.js';
export { Relay, type RelayOptions, type RelayState } from './alerts/relay.js';
export type { RelayStore } from './alerts/saved-state.js';
export { newSigningKey, publicKeyOf } from './alerts/signature.js';
export type { Route } from './alerts/transport.js';
export { describeMessage, english, type Wording } from './alerts/wording.js';
export { type Language, LANGUAGES } from './support/language.js';
