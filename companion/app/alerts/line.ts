// The page's one relay. It is open while a band is watched or a test alert may still be answered.
import { formatDestination, type RouteRole } from '../../alerts/destination.js';
import { isCause, TEST_RINGS_SECONDS } from '../../alerts/messages.js';
import type { Relay, RelayState, WatchedBand } from '../../alerts/relay.js';
import type { BandEvent } from '../../headband/events.js';
import { Store } from '../shell/store.js';
import { settings } from '../storage/settings.js';
import { claimWatch } from '../storage/tab-lock.js';
import { text } from '../text.js';
import { explain, withDetail, WordedError } from '../ui/explain.js';
import { changeAlerts } from './circles.js';
import { openRelay } from './open-relay.js';
import { pageState } from './page-state.js';
import { findPlace } from './place.js';

export interface LineState extends Partial<RelayState> {
  /** Why an alarm would not reach the server now. */
  readonly problem?: string;
  readonly isTesting?: boolean;
}

interface Relayed {
  /** Without one, the relay reports that there is no contact. */
  readonly band: WatchedBand | undefined;
  readonly isDemo: boolean;
  readonly isResumed?: boolean;
}

interface OpenRelay {
  /** What it was opened with. When that changes, it is replaced. */
  readonly key: string;
  /** The same for a relay that can take over from this one with no goodbye. */
  readonly watchKey: string | undefined;
  readonly isDemo: boolean;
  readonly relay: Relay;
  unfollow(): void;
}

export const alertLine = new Store<LineState>({});

let relayed: Relayed | undefined;
let open: OpenRelay | undefined;
let turn = Promise.resolve();
let testTimer: ReturnType<typeof setTimeout> | undefined;

export function setRelayedBand(next: Relayed | undefined): void {
  relayed = next;
  void settle();
}

/** Resolves once the alert is safely in the outbox, or at once if no server has been chosen. */
export async function relayEvent(event: BandEvent, isDemo: boolean): Promise<void> {
  await (open ? turn : settle());
  if (open?.isDemo === isDemo) await open.relay.storeEvent(event);
  // The band then keeps the event, and offers it again.
  else if (settings.value.alerts)
    throw new WordedError(alertLine.value.problem ?? text.alerts.notOpen);
}

export async function sendTest(caregiverName: string, role?: RouteRole): Promise<void> {
  if (!(await claimWatch())) throw new WordedError(text.common.otherTab);
  await settle(true);
  open?.relay.sendTest(caregiverName, { role });
  alertLine.update({ isTesting: open !== undefined });
  clearTimeout(testTimer);
  testTimer = setTimeout(() => {
    alertLine.update({ isTesting: false });
    void settle();
  }, 1000 * TEST_RINGS_SECONDS);
}

export function answerAtBedside(): void {
  open?.relay.answerAtBedside();
}

settings.follow(() => void settle());
pageState.follow((state) => {
  if (open && !open.isDemo) open.relay.setPageState(state);
});

/** Opens, replaces or stops the relay, one change at a time. Never rejects. */
function settle(isAboutToTest = false): Promise<void> {
  return (turn = turn
    .then(() => change(isAboutToTest))
    .catch((error: unknown) => {
      alertLine.set({ problem: explain(error) });
    }));
}

async function change(isAboutToTest: boolean): Promise<void> {
  const { alerts, carePlan } = settings.value;
  const isDemo = relayed?.isDemo ?? false;
  const purpose = { isDemo, isTestOnly: !relayed, carePlan };
  const isWanted = alerts && (relayed !== undefined || isAboutToTest || alertLine.value.isTesting);
  const unused = { confirmedAt: null, tested: null, sharesPlace: null };
  const key = isWanted ? JSON.stringify([{ ...unused, ...alerts, ...unused }, purpose]) : undefined;
  // A broker would take the end of a connection for the relay's death.
  const canHandOver = relayed && alerts?.destination.kind === 'ntfy';
  const watchKey = canHandOver ? `${formatDestination(alerts.destination)} ${isDemo}` : undefined;

  if (key !== open?.key || !open) {
    const old = open;
    open = undefined;
    old?.unfollow();
    alertLine.set({ isTesting: key !== undefined && alertLine.value.isTesting });
    if (watchKey !== undefined && watchKey === old?.watchKey) old.relay.close();
    else await old?.relay.stop();
    if (key === undefined || !alerts) return;
    const relay = await openRelay(alerts, { ...purpose, isResumed: !old && relayed?.isResumed });
    open = { key, watchKey, isDemo, relay, unfollow: follow(relay, alerts.destination.topic) };
    if (!isDemo) relay.setPageState(pageState.value);
  }
  if (relayed?.band && relayed.isDemo === isDemo) open.relay.watch(relayed.band);
}

function follow(relay: Relay, topic: string): () => void {
  relay.on('alert', ({ kind, repeat, isDemo }) => {
    if (!isCause(kind) || repeat || isDemo || !settings.value.alerts?.sharesPlace) return;
    // The alarm has gone ahead, and is as good without it.
    findPlace().then(relay.locate.bind(relay), () => undefined);
  });
  const show = (state: RelayState): void => {
    const [{ problem }] = state.deliveries;
    alertLine.update({
      ...state,
      problem: problem === null ? undefined : withDetail(text.errors.server, problem),
    });
    if (settings.value.alerts?.destination.topic === topic) keepTested(state);
  };
  show(relay.state);
  return relay.on('change', show);
}

/** The settings keep who has confirmed a test, since a relay is not always open. */
function keepTested(state: RelayState): void {
  const { tested = [], confirmedAt = null } = settings.value.alerts ?? {};
  const fresh = state.deliveries
    .flatMap(({ role, tested }) => tested.map((phone) => ({ ...phone, role })))
    .filter(({ name, at }) => !tested.some((known) => known.name === name && known.at >= at));
  if (fresh.length === 0) return;
  const others = tested.filter(
    (known) => !fresh.some(({ name, role }) => known.name === name && known.role === role),
  );
  changeAlerts({
    tested: [...others, ...fresh],
    confirmedAt: state.deliveries[0].confirmedAt ?? confirmedAt,
  });
}
