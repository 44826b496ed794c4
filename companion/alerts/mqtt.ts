// Alerts over MQTT. The last will is the dead-man alert.
import { type Message, parseMessage, parseReply, priorityOf, randomId } from './messages.js';
import { MqttConnection } from './mqtt-client.js';
import type {
  CaregiverLink,
  CaregiverLinkOptions,
  RelayLink,
  RelayLinkOptions,
} from './transport.js';
import { describeMessage } from './wording.js';

export function mqttRelayLink(options: RelayLinkOptions): RelayLink {
  /** With its words, for a home automation system to pass on. */
  const payload = (message: Message): string =>
    JSON.stringify({
      ...message,
      ...describeMessage(message, options.wording),
      priority: priorityOf(message),
    });
  const connection = new MqttConnection({
    ...options,
    subscriptions: ['replies'],
    will: () => payload(options.lastWill()),
    onText(text) {
      const reply = parseReply(text);
      if (reply) options.onReply(reply);
    },
  });
  return {
    async send(message) {
      const { kind } = message;
      if (kind !== 'status') await connection.publish('alerts', payload(message));
      if (kind === 'status' || kind === 'stopped') {
        await connection.publish('status', payload(message));
      }
    },
    checkDeadMan: () => Promise.resolve('works'),
    beat: (status) => connection.publish('status', payload(status)),
    standDown: () => connection.leave(),
  };
}

export function mqttCaregiverLink(options: CaregiverLinkOptions): CaregiverLink {
  const connection = new MqttConnection({
    ...options,
    clientId: randomId(),
    subscriptions: ['alerts', 'status'],
    onText(text, isRetained) {
      const message = parseMessage(text);
      if (!message) return;
      // A will bears the time at which its connection began.
      const isDated = isRetained && message.kind !== 'silent';
      const now = options.clock.unixSeconds();
      options.onHeard([{ message, heardAt: isDated ? Math.min(message.sentAt, now) : now }]);
    },
  });
  return { reply: (reply) => connection.publish('replies', JSON.stringify(reply)) };
}
