// Every word of the app, but for the clinician's view and the alerts, which have a file each.
// All of it is shown as plain text, never as markup.
export const counted = (count: number, one: string, many: string): string =>
  `${count} ${count === 1 ? one : many}`;
export const state = (headline: string, advice: string): { headline: string; advice: string } => ({
  headline,
  advice,
});
export const choice = (label: string, hint: string): { label: string; hint: string } => ({
  label,
  hint,
});

export const text = {
  name: 'Vigil',

  units: {
    seconds: (count: number) => `${count} s`,
    minutes: (count: number) => `${count} min`,
    hours: (count: number) => `${count} h`,
    hoursAndMinutes: (hours: number, minutes: number) => `${hours} h ${minutes} min`,
    percent: (count: number) => `${count}%`,
  },

  common: {
    stopped: 'The analysis stopped unexpectedly.',
    cancel: 'Cancel',
    unknown: 'Not known',
    battery: 'Band battery',
    hush: 'Silence this device',
    failed: (reason: string) => `That did not work: ${reason}`,
    newerData: 'it is from a newer Vigil',
    otherTab: 'Vigil is in use in another tab or window. Use that one, or close it first.',
    coming: (name: string | undefined) => `${name ?? 'A caregiver'} is coming.`,
    present: (name: string | undefined) => `${name ?? 'A caregiver'} has reached the wearer.`,
    traceScale: (seconds: number, microvolts: number) =>
      `${seconds} s across, ${microvolts} µV a row, negative up`,
  },

  /** Each says what is wrong and what to do. They may follow a colon, so they start small. */
  errors: {
    unreadable:
      'the file cannot be read. It may have been moved or changed, or lack one of its parts. Choose its whole folder again.',
    cutShort: 'the file is empty or cut short. Copy it or export it again.',
    foreign:
      'this is not a kind of file that Vigil reads. Export the recording as EDF from the program that made it.',
    damaged:
      'the file is damaged, or laid out in a way that Vigil does not know. Export it again as EDF.',
    noTraces: 'the file holds no traces. Choose the recording itself.',
    overLimit:
      'the recording is beyond what Vigil can handle. Export a shorter part, with fewer channels or at a usual rate.',
    noChannels:
      'the recording lacks the EEG channels that are needed. Export it with its scalp electrodes under their 10-20 names, in microvolts.',
    badEvents:
      'the events marked in the recording cannot be used. Check that each has been reviewed, and lies within it.',
    tooLittle: 'there is too little usable EEG. Choose a longer or cleaner recording.',
    badInput: 'a value, an address or a link is not valid. Check it, and try again.',
    bandAway:
      'the band cannot be reached. Check that it is on, charged and near, and that Bluetooth is on.',
    bandRefused:
      'the band refused, or gave an answer that made no sense. Try again. If it goes on, update its firmware.',
    server:
      'the server cannot be reached, or refused. Check this device’s connection and the server’s address.',
    full: 'this device’s storage is full. Free some space, and try again.',
    forbidden: 'the browser did not allow it. Check this site’s permissions in its settings.',
    unexpected:
      'something unexpected went wrong. Try again. If it goes on, report it with the detail that follows.',
    detail: (reason: string) => `(Detail: ${reason})`,
  },

  shell: {
    menu: 'Views',
    skip: 'Skip to the content',
    loading: 'Loading…',
    failedTitle: 'This view could not be shown',
    failed: 'If the connection dropped, restore it and load the page again.',
    reload: 'Load again',
    notices: 'Notices',
    faults: {
      unreadable:
        'The saved settings are damaged, or from a newer Vigil. No alerts are sent or received until they are set up again.',
      unsaved: 'This browser will not save settings. They last only until this page is closed.',
      unresumed: 'Monitoring could not be resumed. Load the page again.',
    },
  },

  clinician: {
    title: 'Clinician',
    summary: 'Rank recordings, read their traces and print a report',
  },

  home: {
    title: 'Welcome',
    heading: 'Someone keeping watch',
    lead: 'Vigil is an open EEG headband that sounds during a seizure and tells the people who can help.',
    research:
      'Vigil is a research device, not a certified medical one. It can miss seizures and raise false alarms. Never make it the only safeguard.',
    tryIt: 'Try without a headband',
    privacy: 'All data stays on this device. No server is contacted unless you choose one.',
  },

  attention: {
    status: 'Monitoring',
    demo: 'Demo',
    soundBlocked: 'Sound is off. Tap here, or alarms will be silent.',
    noWakeLock: 'The screen may switch off and stop this page. Plug in, and turn off auto-lock.',
    sinceOnset: 'since it began',
    noLongerDetected: 'The band no longer detects it. Check for yourself.',
    convulsive: 'It looks convulsive.',
    fiveMinutes: 'If the seizure is still going on, call an ambulance now.',
  },

  carePlan: {
    title: 'Care plan',
    lead: 'This is shown with every alarm, here and to caregivers. Copy it from the plan that the doctor gave you.',
    medicine: choice(
      'Rescue medicine',
      'Say what it is, how much to give, when, and where it is kept. The service that carries your alerts can read this.',
    ),
    number: choice('Emergency number', 'For example 112, 999 or 911.'),
    save: 'Save the care plan',
    saved: 'Saved',
    call: (number: string) => `Call ${number}`,
  },

  night: {
    last: 'The last watch',
    recent: 'The last 12 hours',
    span: (from: string, to: string) => `It ran from ${from} to ${to}.`,
    watched: (time: string, unwatched: string) =>
      `The band was watching for ${time}. For ${unwatched} it was not, or was out of contact.`,
    alarms: (count: number) =>
      count === 0
        ? 'There was no alarm. The band can miss a seizure, so add any that you saw to the diary.'
        : `There ${count === 1 ? 'was 1 alarm' : `were ${count} alarms`}.`,
    alarmsHeard: (count: number) =>
      count === 0
        ? 'This page has heard of no alarm.'
        : `This page has heard of ${counted(count, 'alarm', 'alarms')}.`,
    faults: (count: number) =>
      count === 0
        ? 'It has heard of no fault.'
        : `It has heard of ${counted(count, 'fault', 'faults')}. See “Recent messages”.`,

    bedtime: {
      title: 'Bedtime check',
      ready: 'Nothing wrong was found. Leave Vigil in front, with the screen on.',
      left: (count: number) => `${counted(count, 'thing needs', 'things need')} your attention.`,
      names: {
        contact: 'Electrodes',
        battery: 'Band battery',
        power: 'This phone’s battery',
        sound: 'Sound',
        caregivers: 'Caregivers',
      },
      contactGood: 'The band is watching, and every electrode has a good signal.',
      contactPoor:
        'The band is not fully watching. Press it into place, end any mute, and keep still for a moment.',
      batteryGood: (percent: number) => `It is at ${percent}%, which is enough for the night.`,
      batteryLow: (percent: number) =>
        `It is at ${percent}%, which may not last the night. Take the band off to charge it.`,
      batteryUnknown: 'The level is not known. Make sure that it is charged.',
      pluggedIn: 'The phone is on its charger.',
      plugIn: 'Make sure that the phone is on its charger.',
      soundUntried: 'Turn the media volume up, and play the alarm.',
      soundGood: 'You have heard the alarm, and it is loud enough.',
      play: 'Play the alarm',
      loudEnough: 'It is loud enough',
      caregiversGood: 'Alerts can be sent. Only a test shows that a phone will ring tonight.',
      caregiversCutOff: 'Alerts cannot be sent just now. Check the internet connection.',
      caregiversUntested: 'No caregiver’s phone is known to ring.',
    },
  },

  firstAid: {
    title: 'First aid for a seizure',
    steps: [
      ['Stay, and note the time.', 'Most seizures end by themselves within a few minutes.'],
      [
        'Make the place safe.',
        'Clear away hard or hot things. Move the person only out of danger.',
      ],
      ['Protect the head.', 'Put something soft under it, and loosen anything tight at the neck.'],
      ['Never hold them down,', 'and put nothing in the mouth.'],
      ['When the jerking stops,', 'roll them onto their side and check that they are breathing.'],
      ['Wait with them.', 'Speak calmly. Give no food or drink until they have fully recovered.'],
    ],
    ambulanceTitle: 'Call an ambulance if',
    ambulanceReasons: [
      'it lasts 5 minutes, or clearly longer than is usual for them',
      'another begins before they have recovered',
      'they struggle to breathe, or do not come round',
      'they are hurt, or it happened in water',
      'they are pregnant, or have diabetes or heart disease',
      'it is their first, or you are unsure what to do',
    ],
    cpr: 'If it has stopped and they neither respond nor breathe normally, call at once and start CPR.',
    carePlan: 'If they have a care plan or rescue medicine, follow that plan.',
  },

  wearer: {
    title: 'Wearer',
    summary: 'Connect a band, and see that it is watching',
    pair: 'Connect a band',
    pairHint:
      'Switch the band on first. The first time, you will be asked for its six-digit passkey.',
    noneChosen: 'no band was chosen. Check that it is on and near, and that Bluetooth is on.',
    reconnect: 'Reconnect the band',
    chooseAgain: 'Choose the band again',
    lastProblem: (reason: string) => `Last problem: ${reason}`,
    diaryFailed: (reason: string) => `the diary cannot be written: ${reason}`,
    help: 'Call for help',
    helpQuestion: 'Sound the band and alert your caregivers?',
    helpYes: 'Yes, call for help',
    mute: (time: string) => `Mute ${time}`,
    unmute: 'End the mute',
    muteHint:
      'A mute silences faults and seizure alarms, and ends by itself. A prolonged seizure and a call for help still sound.',
    stop: 'Stop watching',
    stopQuestion:
      'This device will sound no alarms and alert nobody. Caregivers will be told so. The band still sounds by itself.',
    stopYes: 'Yes, stop',

    noBluetooth: {
      title: 'This browser cannot connect to a band',
      browsers:
        'It has no Web Bluetooth. Use Chrome or Edge on Android, Windows, macOS or ChromeOS. Safari, Firefox and the usual iPhone browsers lack it.',
      insecure:
        'Bluetooth needs a secure page. Open Vigil at an https:// address, or on the computer that serves it.',
      without:
        'The band sounds without a phone, and a bedside hub can alert caregivers. The other views work here.',
    },

    states: {
      idle: state('Not watching', 'No band is connected to this device.'),
      elsewhere: state(
        'Not watching here',
        'Another tab or window may have the band. Check that one.',
      ),
      connecting: state('Connecting', 'Not watching yet. Keep the band near.'),
      warmingUp: state(
        'Getting ready',
        'Not watching yet. The band is learning your EEG, so keep still for a moment.',
      ),
      watching: state('Watching', 'The band is on, and detects no seizure.'),
      watchingInPart: state(
        'Watching',
        'No seizure is detected, but not every electrode has a good signal.',
      ),
      alarm: state('Seizure alarm', 'The band detected a possible seizure.'),
      prolonged: state(
        'Prolonged seizure',
        'Follow the care plan. If there is none, call an ambulance now.',
      ),
      help: state('Call for help', 'The wearer has asked for help.'),
      alarmOutOfContact: 'Contact with the band has been lost.',
      alarmMuted: 'The sound is muted.',
      alarmSpared: 'Only caregivers are being rung.',
      careOpen: state(
        'The alarm is not over',
        'The band no longer detects a seizure. Caregivers are rung until someone is with you, or you say that you are all right.',
      ),
      lostInAlarm: state(
        'Contact lost in an alarm',
        'Check on the wearer. This device keeps trying to reconnect.',
      ),
      acknowledged: state(
        'Seizure still detected',
        'The sound is off here, and comes back if the seizure is prolonged.',
      ),
      charging: state('Charging', 'The band is not watching while it charges.'),
      muted: (time: string) => state('Muted', `Alarms and faults are silent for ${time} more.`),
      noContact: state(
        'No contact with the band',
        'It is out of range, off or flat, so no alarm can reach this device. Reconnecting…',
      ),
      interrupted: state(
        'Not watching',
        'The page was closed or reloaded, and has lost the band. Reconnect it.',
      ),
      recordingEnded: state(
        'The recording has ended',
        'Any alarms that it raised are in the diary.',
      ),
      unknownFault: 'The band has a fault',
      trouble: {
        alerts: state(
          'Caregivers cannot be reached',
          'The band is watching and will sound here. Check the internet connection.',
        ),
        diary: state(
          'The diary cannot be saved',
          'The band is watching. Free some space on this device.',
        ),
      },
    },

    faults: {
      electrodes: state(
        'Check the electrodes',
        'The band cannot see your EEG. Press it into place.',
      ),
      adc: state('The band cannot measure', 'It is not watching. Switch it off and on.'),
      battery: state('Battery low', 'Charge the band soon, or it will stop watching.'),
      storage: state('The band cannot save', 'It still sounds, but its log may be lost.'),
      settings: state(
        'The band has lost its settings',
        'Check them under “Sensitivity”, and choose them again.',
      ),
      model: state(
        'The band’s model is damaged',
        'The general one runs instead. See “Alarm model” below.',
      ),
      'worn-on-cable': state('Unplug the band', 'Never wear it while it is on its cable.'),
      unknown: state('The band has a fault', 'It may not be watching. Update this app to see why.'),
    },

    alarm: {
      acknowledge: 'Silence the alarm',
      allRight: 'I am all right',
      falseAlarm: 'False alarm',
      falseAlarmQuestion: 'Tell your caregivers that there was no seizure?',
      falseAlarmYes: 'Yes, it was false',
      latest: (time: string) => `Alarm at ${time}`,
      openInDiary: 'Open in the diary',
    },

    caregiversOnly: {
      choice: choice(
        'Ring caregivers only',
        'The band and this phone stay quiet for a seizure, so that the wearer can sleep on. They still sound if it is prolonged, if no caregiver can be reached, or if nobody answers in 3 minutes.',
      ),
      untested: 'first set up alerts, and have a caregiver confirm a test.',
    },

    news: {
      nobody: 'No caregiver is being alerted.',
      sending: 'Alerting your caregivers…',
      sent: 'Alert sent. Nobody has answered yet.',
      told: 'Caregivers were told that the alarm was answered here.',
      failing: 'The alert has not got through. Still trying.',
    },

    signal: {
      title: 'Band and electrodes',
      unknown: 'Nothing is known while there is no contact.',
      places: {
        'Fz-Cz': 'Top of the head',
        'F7-T7': 'Left temple',
        'F8-T8': 'Right temple',
      } as Partial<Record<string, string>>,
      contact: {
        good: 'Good',
        settling: 'Settling',
        leadOff: 'No contact',
        railed: 'Overloaded',
        flat: 'No signal',
        mains: 'Mains hum',
        muscle: 'Muscle noise',
      },
      traces: { band: 'Live EEG', synthetic: 'Synthetic EEG', replay: 'Replayed EEG' },
      stream: 'Stream the EEG',
      streamHint: 'Lets the diary keep the EEG around each alarm. It uses more battery.',
    },

    settings: {
      title: 'Sensitivity',
      summary: (level: string) => `Sensitivity: ${level}`,
      levels: {
        low: choice('Low', 'Fewer false alarms, but more seizures are missed.'),
        standard: choice('Standard', 'The balance to start with.'),
        high: choice('High', 'Fewer seizures are missed, but more alarms are false.'),
      },
      vibrates: 'The band vibrates as an alarm begins',
    },

    model: {
      title: 'Alarm model',
      summary: (isPersonal: boolean) => `Alarm model: ${isPersonal ? 'Personal' : 'General'}`,
      lead: 'The alarm can learn your own seizures and habits. Send the band only a model that was made for you.',
      teach: 'Teach the alarm',
      send: 'Send a model file',
      sending: 'Sending the model',
      forget: 'Use the general model',
      forgetQuestion: 'Take the personal model off the band? You can teach it again later.',
      forgetYes: 'Yes, take it off',
    },

    screening: {
      title: 'Screening result',
      lead: 'The band compares your resting EEG with that of people with and without epilepsy. It is triage, not a diagnosis.',
      results: {
        'epilepsy-like': 'Epilepsy-like',
        'healthy-like': 'Healthy-like',
        inconclusive: 'Inconclusive',
      },
      demo: 'This is a demo. It says nothing about you.',
      basis: (minutes: number) => `From ${minutes.toFixed(1)} min of clean signal.`,
      refresh: 'Update',
      reset: 'Start afresh',
      resetQuestion: 'Forget all that the band has gathered for screening?',
      resetYes: 'Yes, forget it',
    },

    demo: {
      title: 'Try without a headband',
      lead: 'A virtual band runs the real firmware in this page. Its alarm is loud. Nothing is uploaded.',
      playSynthetic: 'Play synthetic EEG',
      playFile: 'Play my own recording',
      ring: 'Ring my caregivers too',
      ringHint: 'Each message says that it is a demo. Tell them first.',
      labels: { synthetic: 'Demo: synthetic EEG', replay: 'Demo: replayed recording' },
      panel: 'Demo controls',
      script:
        'Blinks at 0:35 and chewing at 1:05 should raise no alarm. A seizure begins at 2:20. Synthetic EEG shows how the alarm behaves, not how accurate it is.',
      playing: (name: string) => `Playing ${name}`,
      progress: (played: string, total: string) => `${played} of ${total}`,
      speed: 'Speed',
      times: (speed: number) => (speed === 1 ? 'Real time' : `${speed}×`),
      leadsOff: 'Take the band off',
      outOfRange: 'Walk out of range',
      end: 'End the demo',
    },
  },

  alerts: {
    title: 'Caregiver alerts',
    lead: 'Your caregivers’ phones ring for a seizure, and when the band stops watching. No EEG is ever sent.',
    none: 'Not set up. An alarm sounds here and on the band, and alerts nobody else.',
    notInDemo: 'This demo alerts nobody.',
    setUp: 'Set up alerts',
    manage: 'Invite or test',
    back: 'Back to the Wearer view',
    through: (server: string) => `Alerts go through ${server}.`,
    unconfirmed: 'Set-up is not finished: no caregiver has confirmed a test alert.',
    confirmed: (time: string) => `A caregiver confirmed a test alert on ${time}.`,
    confirmedBy: (name: string, time: string) => `${name} confirmed a test alert on ${time}.`,
    failing: (reason: string, waiting: number) =>
      `Alerts are not getting through (${waiting} waiting). Vigil keeps trying, but ${reason}`,
    notOpen: 'the alert could not be queued',
    notListening: 'A caregiver’s answer cannot reach this device just now.',
    deadMan: {
      works: (time: string) => `If this device goes silent, caregivers are alerted within ${time}.`,
      unconfirmed:
        'It is not certain that this service will alert caregivers if this device goes silent.',
      unsupported:
        'This service is too old to alert caregivers if this device goes silent. Only an open Caregiver page would notice.',
    },
    guessable: 'This link is short enough to guess. Replace it, at the foot of this page.',
    needsWebSocket: 'a browser can reach MQTT only at a ws:// or wss:// address.',
    needsTls: 'a secure page can reach only an https:// or wss:// address.',
    changes: 'Changes',
    replace: 'Replace the links',
    replaceQuestion:
      'The old links will stop working, which shuts out everyone who has one. Invite and test the others again at once.',
    replaceYes: 'Yes, replace them',
    forget: 'Turn alerts off',
    forgetQuestion: 'Caregivers will get no more alerts, and will need a new invitation.',
    forgetYes: 'Yes, turn them off',

    choose: {
      title: 'Get started',
      name: choice('The wearer’s name (optional)', 'Caregivers see it in each alert.'),
      legend: 'How alerts travel',
      others: 'Other ways, for those who run a server',
      servers: {
        public: choice(
          'Send alerts through ntfy.sh',
          'It is free, and needs no account. The people who run it can read the alerts.',
        ),
        ntfy: choice('Another ntfy server', 'Your own, for example.'),
        mqtt: choice('A home automation system', 'It must offer MQTT over a WebSocket.'),
      },
      address: 'Server address',
      addressHints: {
        ntfy: 'Such as https://ntfy.example.org',
        mqtt: 'Such as wss://user:password@example.org/mqtt',
      },
      noQuota: choice(
        'It has no daily limit on messages',
        'Caregivers then hear sooner if this device goes silent.',
      ),
      save: 'Continue',
    },

    invite: {
      title: '1. Invite your caregivers',
      lead: 'Have each of them scan this code with their phone’s camera, or send them the link. Their page then says what to do.',
      local:
        'This page’s address works on this computer alone. On another device, open Vigil’s Caregiver view and paste the link there.',
      qr: 'QR code of the invitation link',
      link: 'Invitation link',
      secondLink: 'Link for the second circle',
      secret: 'Keep it private. Whoever has it can read your alerts and answer them.',
      copy: 'Copy the link',
      copied: 'Copied',
    },

    test: {
      title: '2. Test each phone',
      lead: 'Have the caregiver lock their phone and leave it as it is at night. Test one person at a time.',
      name: choice(
        'Whose phone?',
        'Every phone that was invited rings, and this person is asked to answer.',
      ),
      send: 'Send a test alert',
      waiting: 'Waiting for a caregiver to press “I heard it”…',
    },

    second: {
      title: 'If nobody answers',
      lead: 'A second circle, such as a neighbour, is rung only when an alarm has had no answer for 3 minutes.',
      add: 'Add a second circle',
      remove: 'Remove the second circle',
      removeQuestion: 'They will no longer be rung, and their link will stop working.',
      removeYes: 'Yes, remove it',
    },

    place: {
      share: choice(
        'Send my location with an alarm',
        'Caregivers get a link to a map. It is sent at no other time, and the service that carries your alerts can read it.',
      ),
      refused: 'this phone did not give its location. Allow that in the browser’s settings.',
    },
  },

  caregiver: {
    title: 'Caregiver',
    summary: 'Be rung for an alarm, and if monitoring stops',
    demo: 'Demo: not a real person',
    coming: 'I’m coming',
    present: 'I’m here',
    heard: 'I heard it',
    seen: 'I’ll see to it',
    ask: 'Check now',
    sending: 'Sending…',
    unnamed: 'A wearer with no name',
    silenced: 'It was silenced during the seizure, so the wearer may be alone.',
    map: (metres: number) => `See where they are, to within ${metres} m`,
    battery: (percent: number) => `The band’s battery is at ${percent}%.`,
    sounded: (time: string | null, ago: string | null) =>
      time === null
        ? 'The time of the alarm is not known.'
        : `The band sounded at ${time}${ago === null ? '' : `, ${ago} ago`}.`,
    heardAgo: (time: string) => `Last heard ${time} ago`,
    neverHeard: 'Nothing heard yet',
    latestAlarm: (time: string | null) => (time === null ? 'The last alarm' : `Alarm at ${time}`),
    answers: {
      acknowledged: 'It was answered beside the wearer.',
      'false-alarm': 'The wearer says that it was a false alarm.',
    },
    messages: 'Recent messages',
    keepOpen:
      'This page rings only while it is open and the screen is on. Keep the device plugged in, with the volume up.',
    trySound: 'Try this phone’s sound',
    another: 'Listen for another wearer',
    hubPage: 'Last night and set-up, on the hub',
    unsigned:
      'This link has no key, so this page cannot tell a forged “Watching” from a true one. Ask for a new link.',
    leave: 'Stop listening',
    leaveQuestion:
      'This page will no longer ring for this wearer. To listen again you will need the link.',
    leaveYes: 'Yes, stop',

    phoneApp: {
      title: 'Ring when this phone is locked',
      lead: 'A web page cannot wake a locked phone. Install the free app “ntfy” from your app store, follow the steps below, and then ask for a test alert.',
      android: 'On Android',
      open: 'Add this wearer to ntfy',
      androidSteps:
        'In ntfy, turn on “Instant delivery” for this wearer, and “Keep alerting for highest priority” in its settings. Turn the phone’s alarm volume up.',
      iphone: 'On an iPhone',
      iphoneSteps:
        'In ntfy, press + and fill in these two. An iPhone that is silenced stays silent, so leave its ringer on.',
      topic: 'Paste this as “Topic name”',
      server: 'Paste this under “Use another server”',
    },

    states: {
      idle: state('Not listening', 'This device will not ring for anyone.'),
      connecting: state('Connecting', 'It is not yet known how the wearer is.'),
      well: state('Watching', 'The band is on, and has raised no new alarm.'),
      stale: state(
        'No alarm so far',
        'The band was watching at the last news. News comes every few minutes, and an alarm at once.',
      ),
      demo: state('A demo is running', 'This is a virtual band. Nobody is being watched.'),
      unsure: state('Waiting for the band', 'It is getting ready, or is briefly out of contact.'),
      alarm: state('Seizure alarm', 'Go to the wearer now.'),
      prolonged: state(
        'Prolonged seizure',
        'Go to the wearer, and follow the care plan. If there is none, call an ambulance now.',
      ),
      help: state('Call for help', 'The wearer has asked for help. Go to them now.'),
      answered: state('Alarm answered', 'It is not over yet. Someone should be with the wearer.'),
      coming: state(
        'Someone is coming',
        'Press “I’m here” when you reach the wearer, or it rings again within 3 minutes.',
      ),
      present: state(
        'Someone is there',
        'Stay until the wearer has recovered. Press the band’s button to quiet it.',
      ),
      flickering:
        'It comes and goes, so it counts as a fault until it has stayed away for a while.',
      faultAnswered: 'A caregiver is seeing to it.',
      test: state('Test alert', 'This is only a test. If it would wake you, say so.'),
      fault: state('Monitoring fault', 'Check on the wearer.'),
      paused: state('Monitoring paused', 'You will be told when it is back.'),
      standby: state(
        'Standing by',
        'This page does not know how the wearer is. It will ring if you are needed.',
      ),
      notBegun: state(
        'Not watching yet',
        'This page is ready. It will say “Watching” once the wearer’s band is connected.',
      ),
      stopped: state('Monitoring stopped', 'It was switched off. No alarm can reach you.'),
      silent: state(
        'Monitoring has gone silent',
        'The phone or hub beside the wearer is off or offline. Check on the wearer.',
      ),
      offline: state('This device is offline', 'It has no connection, so no alarm can reach you.'),
      unsent: 'Your answer has not been sent. This device alone is silenced.',
    },

    join: {
      lead: 'Scan the wearer’s QR code with your camera, or paste their link here.',
      link: 'Invitation link',
      next: 'Continue',
      notALink: 'that is not an invitation link, or not all of it.',
      title: 'Listen for this wearer?',
      server: (server: string) =>
        `This device will connect to ${server} and ring for their alarms.`,
      roles: {
        second:
          'You are in the second circle, and are rung only when an alarm has had no answer for 3 minutes.',
        fallback: 'This is a spare route. It rings only while the usual one is failing.',
      },
      adds: 'This device goes on listening for the others. If this link replaces an old one, press “Stop listening” for that.',
      newKey:
        'This link has another key than the one that you were given. Accept it only from the wearer’s family.',
      label: choice('What you call this wearer (optional)', 'It tells them apart on this page.'),
      name: choice('Your name (optional)', 'The wearer sees it when you say that you are coming.'),
      accept: 'Start listening',
    },
  },

  diary: {
    title: 'Diary',
    summary: 'Review alarms, and take them to the clinic',
    entries: 'Entries',
    empty: 'Nothing yet. Each alarm will appear here.',
    emptyPeriod: 'No entries in this period.',
    missing: 'That entry is no longer in the diary.',
    unreadable: (reason: string) => `The diary cannot be opened: ${reason}`,
    back: 'All entries',
    before: (time: string) => `Some time before ${time}`,
    verdicts: { unreviewed: 'To review', confirmed: 'Seizure', rejected: 'Not a seizure' },
    prolonged: 'Prolonged',
    convulsive: 'Looked convulsive',
    whose: 'Whose diary',
    unnamed: 'The wearer',
    calledForHelp: 'Call for help',
    manual: 'Added by hand',
    length: 'Length',
    detections: 'Detections',
    question: 'Was it a seizure?',
    answers: { confirmed: 'Yes', rejected: 'No', unreviewed: 'Not sure' },
    note: 'Note',
    noteHint: 'What happened, what came before, any medicine given.',
    noteSaved: 'Saved.',
    remove: 'Delete this entry',
    removeQuestion: 'Delete it and its EEG for good?',
    removeYes: 'Yes, delete',

    calendar: {
      /** 0 is Sunday. */
      firstWeekday: 1,
      previous: 'Previous month',
      next: 'Next month',
      day: (date: string, entries: number) => `${date}: ${counted(entries, 'entry', 'entries')}`,
      totals: (confirmed: number, unreviewed: number, rejected: number) =>
        `${counted(confirmed, 'seizure', 'seizures')}, ${unreviewed} to review, ${counted(rejected, 'false alarm', 'false alarms')}. Demos are not counted.`,
    },

    add: {
      title: 'Add a seizure',
      lead: 'For one that the band missed, or was not worn for.',
      whose: (name: string) => `It will go into the diary of ${name}.`,
      when: 'When it began',
      seconds: 'Length in seconds (optional)',
      badTime: 'the time must be in the past, and not before 1970.',
      save: 'Save',
    },

    eeg: {
      title: 'EEG',
      syntheticTitle: 'Synthetic EEG',
      none: 'No EEG was being streamed at the time.',
      position: (seconds: number) =>
        `From ${Math.abs(seconds)} s ${seconds < 0 ? 'before' : 'after'} the start`,
      shading: 'The shaded, underlined part is what the band detected.',
      save: 'Save as EDF+',
    },

    transfer: {
      title: 'Export and import',
      lead: 'The diary is kept in this browser alone, and goes if its data is cleared. Save a backup now and then.',
      backup: 'Backup, with EEG',
      csv: 'Table (CSV)',
      training: 'EEG for training (EDF+)',
      import: 'Import a backup',
      nothingToTeach: 'No reviewed alarm from a real band has EEG yet. Demos are left out.',
      imported: (changed: number, total: number) =>
        `${counted(changed, 'entry was', 'entries were')} added or updated, of ${total} in the file.`,
      removeDemos: 'Delete the demo entries',
      removeDemosQuestion: (count: number) =>
        `Delete ${counted(count, 'demo entry', 'demo entries')}? The others stay.`,
    },

    importFaults: {
      foreign: 'it is not a backup of a Vigil diary',
      notUtf8: 'it is not UTF-8 text, as a backup is',
      cutShort: 'the backup is cut short or damaged',
      newer: 'the backup is from a newer Vigil',
      damaged: (place: number) => `entry ${place} is damaged, so nothing was imported`,
    },
  },
};
