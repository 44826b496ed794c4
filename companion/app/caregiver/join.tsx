import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import {
  kindOfAddress,
  parseDestination,
  parseJoinLink,
  serverName,
} from '../../alerts/destination.js';
import { MAX_NAME_LENGTH } from '../../alerts/messages.js';
import { checkReachable } from '../alerts/address.js';
import { redirectTo } from '../shell/address.js';
import { useStore } from '../shell/store.js';
import { type Caregiving, settings } from '../storage/settings.js';
import { text } from '../text.js';
import { useAction } from '../ui/action.js';
import { Field, Form } from '../ui/fields.js';
import { Notice } from '../ui/notice.js';
import { WordedError } from '../ui/explain.js';
import { keyOf, setWearer, wearersIn } from './listening.js';

export type Invited = Pick<Caregiving, 'destination' | 'isHome'>;

/** Takes an invitation's link, or a topic's own address such as a hub is given. */
export function readInvitation(pasted: string): Invited {
  const invited = parseJoinLink(pasted);
  const isHome = /[#&]home=1(&|\s*$)/.test(pasted);
  if (invited) return { destination: checkReachable(invited), isHome };
  const kind = kindOfAddress(pasted);
  if (!/^\s*\w+:\/\/[^#]+\/[^#]+$/.test(pasted))
    throw new WordedError(text.caregiver.join.notALink);
  return { destination: checkReachable(parseDestination(kind, pasted, '')) };
}

export function PasteLink({ onRead }: { onRead: (invited: Invited) => void }): JSX.Element {
  const [pasted, setPasted] = useState('');
  const { run, failure } = useAction();
  const words = text.caregiver.join;
  return (
    <Form
      onSubmit={() => {
        run(() => {
          onRead(readInvitation(pasted));
        });
      }}
    >
      <p>{words.lead}</p>
      <Field required inputMode="url" label={words.link} value={pasted} onValue={setPasted} />
      {failure}
      <button class="primary">{words.next}</button>
    </Form>
  );
}

/** A link can name any server, so none is contacted before the user has seen which. */
export function Invitation(props: { invited: Invited; onDone: () => void }): JSX.Element {
  const { invited, onDone } = props;
  const { destination } = invited;
  const wearers = wearersIn(useStore(settings));
  const known = wearers.find((wearer) => keyOf(wearer) === keyOf(invited));
  const [name, setName] = useState(wearers.at(0)?.name ?? '');
  const [label, setLabel] = useState(known?.label ?? '');
  const words = text.caregiver.join;
  const leave = (): void => {
    onDone();
    redirectTo('caregiver');
  };
  // A tap on a notification opens the same link again, without its key.
  const isJoined =
    known !== undefined && [undefined, known.destination.publicKey].includes(destination.publicKey);
  useLayoutEffect(() => {
    if (isJoined) leave();
  }, [isJoined]);

  return (
    <div class="page">
      <h1>{words.title}</h1>
      {/* Someone who comes by a link never sees the first page. */}
      <Notice>{text.home.research}</Notice>
      <Form
        onSubmit={() => {
          setWearer(keyOf(invited), { hasWatchBegun: false, ...known, ...invited, name, label });
        }}
      >
        <p>{words.server(serverName(destination))}</p>
        {destination.role && <p>{words.roles[destination.role]}</p>}
        {known?.destination.publicKey && <Notice tone="warning">{words.newKey}</Notice>}
        {!known && wearers.length > 0 && <Notice>{words.adds}</Notice>}
        <Field {...words.name} maxLength={MAX_NAME_LENGTH} value={name} onValue={setName} />
        {wearers.length > 0 && (
          <Field {...words.label} maxLength={MAX_NAME_LENGTH} value={label} onValue={setLabel} />
        )}
        <button class="primary">{words.accept}</button>
        <button type="button" onClick={leave}>
          {text.common.cancel}
        </button>
      </Form>
    </div>
  );
}
