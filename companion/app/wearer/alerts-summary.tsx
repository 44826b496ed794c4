import type { JSX } from 'preact';
import { serverName } from '../../alerts/destination.js';
import { DeliveryFaults } from '../alerts/delivery.js';
import { linkTo } from '../shell/address.js';
import { useStore } from '../shell/store.js';
import { settings } from '../storage/settings.js';
import { text } from '../text.js';
import { dayAndTime } from '../ui/format.js';
import { Notice } from '../ui/notice.js';

export function AlertsSummary({ isRelayed }: { isRelayed: boolean }): JSX.Element {
  const { alerts } = useStore(settings);
  const words = text.alerts;
  return (
    <div class="card">
      <h2>{words.title}</h2>
      {!alerts ? (
        <p>{words.none}</p>
      ) : !isRelayed ? (
        <p>{words.notInDemo}</p>
      ) : (
        <>
          <p>{words.through(serverName(alerts.destination))}</p>
          {alerts.confirmedAt === null ? (
            <Notice tone="warning">{words.unconfirmed}</Notice>
          ) : (
            <p class="quiet small">{words.confirmed(dayAndTime(alerts.confirmedAt))}</p>
          )}
          <DeliveryFaults />
        </>
      )}
      <div class="row">
        <a class="button" href={linkTo('alerts')}>
          {alerts ? words.manage : words.setUp}
        </a>
      </div>
    </div>
  );
}
