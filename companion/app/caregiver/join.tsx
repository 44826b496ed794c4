import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import {
  type Destination,
  formatDestination,
  parseDestination,
  parseJoinLink,
  serverName,
} from '../../alerts/destination.js';
import { MAX_NAME_LENGTH } from '../../alerts/messages.js';
import { checkReachable } from '../alerts/address.js';
import { redirectTo } from '../shell/address.js';
import { useStore } from '../shell/store.js';
import { changeSettings, settings } from '../storage/settings.js';
import { text } from '../text.js';
import { useAction } from '../ui/action.js';
import { Field, Form } from '../ui/fields.js';
import { Notice } from '../ui/notice.js';

/** Takes an invitation's link, or a topic's own address such as a hub is given. */
export function readInvitation(pasted: string): Destination {
  const invited = parseJoinLink(pasted);
  if (invited) return checkReachable(invited);
  const kind = /^\s*(ws|mqtt)/i.test(pasted) ? 'mqtt' : 'ntfy';
  if (!/^\s*\w+:\/\/[^#]+\/[^#]+$/.test(pasted)) throw new Error(text.caregiver.join.notALink);
  return checkReachable(parseDestination(kind, pasted, ''));
}

export function PasteLink({ onRead }: { onRead: (invited: Destination) => void }): JSX.Element {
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
export function Invitation(props: { destination: Destination; onDone: () => void }): JSX.Element {
  const { destination, onDone } = props;
  const { caregiving } = useStore(settings);
  const [name, setName] = useState(caregiving?.name ?? '');
  const words = text.caregiver.join;
  const leave = (): void => {
    onDone();
    redirectTo('caregiver');
  };
  // A tap on a notification opens the same link again.
  const isJoined =
    caregiving !== null &&
    formatDestination(caregiving.destination) === formatDestination(destination);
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
          changeSettings({ caregiving: { destination, name } });
        }}
      >
        <p>{words.server(serverName(destination))}</p>
        {caregiving && <Notice tone="warning">{words.replaces}</Notice>}
        <Field {...words.name} maxLength={MAX_NAME_LENGTH} value={name} onValue={setName} />
        <button class="primary">{words.accept}</button>
        <button type="button" onClick={leave}>
          {text.common.cancel}
        </button>
      </Form>
    </div>
  );
}
