import { decimal, pluralsIn, spanishHour } from '../support/grammar.js';
import { choice, state, type text as english } from './text.js';

const { counted } = pluralsIn('es');

export const text: typeof english = {
  name: 'Vigil',

  units: {
    seconds: (count) => `${decimal(count)} s`,
    minutes: (count) => `${count} min`,
    hours: (count) => `${count} h`,
    hoursAndMinutes: (hours, minutes) => `${hours} h ${minutes} min`,
    percent: (count) => `${count} %`,
  },

  common: {
    cancel: 'Cancelar',
    unknown: 'No se sabe',
    battery: 'Batería de la banda',
    hush: 'Silenciar este dispositivo',
    failed: (reason) => `No ha funcionado: ${reason}`,
    stopped: 'El análisis se detuvo de forma inesperada.',
    newerData: 'estos datos son de una versión más reciente de Vigil',
    otherTab: 'Vigil está en uso en otra pestaña o ventana. Use esa, o ciérrela primero.',
    coming: (name) => `${name ?? 'Un cuidador'} va en camino.`,
    present: (name) => `${name ?? 'Un cuidador'} ya está con la persona.`,
    traceScale: (seconds, microvolts) =>
      `${seconds} s de ancho, ${microvolts} µV por fila, negativo hacia arriba`,
  },

  errors: {
    unreadable:
      'no se puede leer el archivo. Puede que se haya movido o modificado, o que le falte una parte. Vuelva a elegir su carpeta entera.',
    cutShort: 'el archivo está vacío o incompleto. Vuelva a copiarlo o a exportarlo.',
    foreign:
      'este tipo de archivo no lo lee Vigil. Exporte el registro como EDF desde el programa que lo creó.',
    damaged:
      'el archivo está dañado, o tiene una estructura que Vigil no conoce. Vuelva a exportarlo como EDF.',
    noTraces: 'el archivo no contiene trazados. Elija el propio registro.',
    overLimit:
      'el registro supera lo que Vigil admite. Exporte una parte más corta, con menos canales o a una frecuencia habitual.',
    noChannels:
      'al registro le faltan los canales de EEG necesarios. Expórtelo con sus electrodos de cuero cabelludo, con sus nombres del sistema 10-20, en microvoltios.',
    badEvents:
      'no se pueden usar los eventos marcados en el registro. Compruebe que cada uno se ha revisado y cae dentro del registro.',
    tooLittle: 'hay muy poco EEG utilizable. Elija un registro más largo o más limpio.',
    badInput:
      'un valor, una dirección o un enlace no es válido. Compruébelo y vuelva a intentarlo.',
    bandAway:
      'no se puede conectar con la banda. Compruebe que está encendida, cargada y cerca, y que el Bluetooth está activado.',
    bandRefused:
      'la banda lo rechazó, o dio una respuesta sin sentido. Vuelva a intentarlo. Si persiste, actualice su firmware.',
    server:
      'no se puede llegar al servidor, o este lo rechazó. Compruebe la conexión de este dispositivo y la dirección del servidor.',
    full: 'el almacenamiento de este dispositivo está lleno. Libere espacio y vuelva a intentarlo.',
    forbidden: 'el navegador no lo permitió. Revise los permisos de este sitio en sus ajustes.',
    unexpected:
      'se produjo un error inesperado. Vuelva a intentarlo. Si persiste, comuníquelo con el detalle que sigue.',
    detail: (reason) => `(Detalle, en inglés: ${reason})`,
  },

  shell: {
    menu: 'Páginas',
    skip: 'Ir al contenido',
    loading: 'Cargando…',
    failedTitle: 'No se pudo mostrar esta página',
    failed: 'Si se cortó la conexión, restablézcala y vuelva a cargar la página.',
    reload: 'Volver a cargar',
    notices: 'Avisos',
    faults: {
      unreadable:
        'Los ajustes guardados están dañados o son de una versión más reciente de Vigil. No se envían ni se reciben alertas hasta que se configuren de nuevo.',
      unsaved: 'Este navegador no guarda los ajustes. Se perderán al cerrar esta página.',
      unresumed: 'No se pudo reanudar la vigilancia. Vuelva a cargar la página.',
    },
  },

  clinician: {
    title: 'Clínica',
    summary: 'Priorizar registros, leer sus trazados e imprimir un informe',
  },

  home: {
    title: 'Inicio',
    heading: 'Alguien está pendiente',
    lead: 'Vigil es una banda de EEG para la cabeza, de diseño abierto, que suena durante una crisis epiléptica y avisa a quienes pueden ayudar.',
    research:
      'Vigil es un aparato de investigación, no un dispositivo médico certificado. Puede pasar por alto crisis y dar falsas alarmas. Nunca lo use como única protección.',
    tryIt: 'Probar sin banda',
    privacy:
      'Todos los datos se quedan en este dispositivo. No se contacta con ningún servidor a menos que usted elija uno.',
  },

  attention: {
    status: 'Vigilancia',
    demo: 'Demo',
    soundBlocked: 'El sonido está desactivado. Toque aquí, o las alarmas no sonarán.',
    noWakeLock:
      'La pantalla puede apagarse y detener esta página. Conecte el cargador y desactive el bloqueo automático.',
    sinceOnset: 'desde que empezó',
    noLongerDetected: 'La banda ya no detecta la crisis. Compruébelo usted.',
    convulsive: 'La crisis parece convulsiva.',
    fiveMinutes: 'Si la crisis continúa, llame a una ambulancia ahora mismo.',
  },

  carePlan: {
    title: 'Plan de actuación',
    lead: 'Se muestra con cada alarma, aquí y a los cuidadores. Cópielo del plan que le dio el médico.',
    medicine: choice(
      'Medicación de rescate',
      'Indique cuál es, cuánto hay que dar, cuándo y dónde se guarda. El servicio que transmite sus alertas puede leer esto.',
    ),
    number: choice('Número de emergencias', 'Por ejemplo, 112 o 911, según el país.'),
    save: 'Guardar el plan',
    saved: 'Guardado',
    call: (number) => `Llamar al ${number}`,
  },

  night: {
    last: 'La última vigilancia',
    recent: 'Las últimas 12 horas',
    span: (from, to) => `Inicio: ${from}. Fin: ${to}.`,
    watched: (time, unwatched) =>
      `La banda vigiló durante ${time}. Durante ${unwatched} no vigiló o estuvo sin conexión.`,
    alarms: (count) =>
      count === 0
        ? 'No hubo ninguna alarma. La banda puede pasar por alto una crisis, así que añada al diario las que haya visto.'
        : `Hubo ${counted(count, 'alarma', 'alarmas')}.`,
    alarmsHeard: (count) =>
      count === 0
        ? 'Esta página no ha recibido ninguna alarma.'
        : `Esta página ha recibido ${counted(count, 'alarma', 'alarmas')}.`,
    faults: (count) =>
      count === 0
        ? 'No ha recibido aviso de ningún problema.'
        : `Ha recibido aviso de ${counted(count, 'problema', 'problemas')}. Vea «Mensajes recientes».`,

    bedtime: {
      title: 'Revisión antes de dormir',
      ready:
        'Todo está listo para la noche. Deje Vigil en primer plano, con la pantalla encendida.',
      left: (count) => `${counted(count, 'cosa requiere', 'cosas requieren')} su atención.`,
      names: {
        contact: 'Electrodos',
        battery: 'Batería de la banda',
        power: 'Batería de este teléfono',
        sound: 'Sonido',
        caregivers: 'Cuidadores',
      },
      contactGood: 'La banda está vigilando y todos los electrodos tienen buena señal.',
      contactPoor:
        'La banda no vigila del todo. Ajústela bien, quite el modo silencio y no se mueva durante un momento.',
      batteryGood: (percent) => `Está al ${percent} %, suficiente para la noche.`,
      batteryLow: (percent) =>
        `Está al ${percent} % y puede que no dure toda la noche. Quítese la banda para cargarla.`,
      batteryUnknown: 'No se sabe mientras no haya conexión.',
      pluggedIn: 'El teléfono está conectado al cargador.',
      plugIn: 'Asegúrese de que el teléfono esté conectado al cargador.',
      soundUntried: 'Suba el volumen multimedia y haga sonar la alarma.',
      soundGood: 'Ha oído la alarma y suena lo bastante fuerte.',
      play: 'Hacer sonar la alarma',
      loudEnough: 'Suena lo bastante fuerte',
      caregiversGood:
        'Se pueden enviar alertas. Solo una prueba demuestra que un teléfono sonará esta noche.',
      caregiversCutOff: 'Ahora no se pueden enviar alertas. Revise la conexión a internet.',
      caregiversUntested: 'No se ha comprobado que suene el teléfono de ningún cuidador.',
    },
  },

  firstAid: {
    title: 'Primeros auxilios ante una crisis',
    steps: [
      [
        'Quédese a su lado y anote la hora.',
        'La mayoría de las crisis terminan solas en pocos minutos.',
      ],
      [
        'Aleje los peligros.',
        'Aparte los objetos duros o calientes. Mueva a la persona solo si corre peligro.',
      ],
      ['Protéjale la cabeza.', 'Ponga algo blando debajo y afloje lo que le apriete el cuello.'],
      ['Nunca sujete a la persona,', 'y no le meta nada en la boca.'],
      [
        'Cuando cesen las sacudidas,',
        'ponga a la persona de lado (posición lateral de seguridad) y compruebe que respira.',
      ],
      [
        'Siga acompañándola.',
        'Háblele con calma. No le dé de comer ni de beber hasta que se haya recuperado del todo.',
      ],
    ],
    ambulanceTitle: 'Llame a una ambulancia si',
    ambulanceReasons: [
      'la crisis dura 5 minutos, o claramente más de lo habitual en esa persona',
      'empieza otra crisis antes de que se haya recuperado',
      'le cuesta respirar o no recupera el conocimiento',
      'se ha lesionado, o la crisis ocurrió en el agua',
      'está embarazada, o tiene diabetes o una enfermedad del corazón',
      'es su primera crisis, o usted no sabe bien qué hacer',
    ],
    cpr: 'Si la crisis ha terminado y la persona no responde ni respira con normalidad, llame de inmediato a emergencias y empiece la reanimación cardiopulmonar (RCP).',
    carePlan: 'Si tiene un plan de actuación o medicación de rescate, siga ese plan.',
  },

  wearer: {
    title: 'Mi banda',
    summary: 'Conectar una banda y ver que está vigilando',
    pair: 'Conectar una banda',
    pairHint: 'Encienda primero la banda. La primera vez se le pedirá su código de seis cifras.',
    noneChosen:
      'no se eligió ninguna banda. Compruebe que está encendida y cerca, y que el Bluetooth está activado.',
    reconnect: 'Volver a conectar la banda',
    chooseAgain: 'Elegir la banda de nuevo',
    lastProblem: (reason) => `Último problema: ${reason}`,
    diaryFailed: (reason) => `no se puede escribir en el diario: ${reason}`,
    help: 'Pedir auxilio',
    helpQuestion: '¿Hacer sonar la banda y alertar a sus cuidadores?',
    helpYes: 'Sí, pedir auxilio',
    mute: (time) => `Silencio ${time}`,
    unmute: 'Quitar el modo silencio',
    muteHint:
      'El modo silencio apaga el sonido de los problemas y de las alarmas de crisis, y termina solo. Una crisis prolongada y una llamada de auxilio sí suenan.',
    stop: 'Dejar de vigilar',
    stopQuestion:
      'Este dispositivo no hará sonar alarmas ni alertará a nadie. Se avisará de ello a los cuidadores. La banda sigue sonando por sí sola.',
    stopYes: 'Sí, detener',

    noBluetooth: {
      title: 'Este navegador no puede conectarse a una banda',
      browsers:
        'No tiene Web Bluetooth. Use Chrome o Edge en Android, Windows, macOS o ChromeOS. Safari, Firefox y los navegadores habituales del iPhone no lo tienen.',
      insecure:
        'El Bluetooth necesita una página segura. Abra Vigil en una dirección https://, o en el equipo que lo aloja.',
      without:
        'La banda suena sin teléfono, y una base junto a la cama puede alertar a los cuidadores. Las demás páginas sí funcionan aquí.',
    },

    states: {
      idle: state('Sin vigilancia', 'No hay ninguna banda conectada a este dispositivo.'),
      elsewhere: state(
        'Sin vigilancia aquí',
        'Puede que la banda esté conectada en otra pestaña o ventana. Revísela.',
      ),
      connecting: state('Conectando', 'Todavía no vigila. Mantenga la banda cerca.'),
      warmingUp: state(
        'Preparándose',
        'Todavía no vigila. La banda está aprendiendo su EEG: no se mueva durante un momento.',
      ),
      watching: state('Vigilando', 'La banda está en marcha y no detecta ninguna crisis.'),
      watchingInPart: state(
        'Vigilando',
        'No se detecta ninguna crisis, pero no todos los electrodos tienen buena señal.',
      ),
      alarm: state('Alarma de crisis', 'La banda detectó una posible crisis.'),
      prolonged: state(
        'Crisis prolongada',
        'Siga el plan de actuación. Si no hay ninguno, llame a una ambulancia ahora mismo.',
      ),
      help: state('Llamada de auxilio', 'La persona ha pedido auxilio.'),
      alarmOutOfContact: 'Se ha perdido la conexión con la banda.',
      alarmMuted: 'El modo silencio está activado.',
      alarmSpared: 'Solo suenan los teléfonos de los cuidadores.',
      careOpen: state(
        'La alarma no ha terminado',
        'La banda ya no detecta una crisis. Se sigue alertando a los cuidadores hasta que alguien esté con usted, o hasta que usted diga que está bien.',
      ),
      lostInAlarm: state(
        'Conexión perdida durante una alarma',
        'Vaya a ver cómo está la persona. Este dispositivo sigue intentando conectarse.',
      ),
      acknowledged: state(
        'Se sigue detectando la crisis',
        'El sonido está apagado aquí, y volverá si la crisis se prolonga.',
      ),
      charging: state('En carga', 'La banda no vigila mientras se carga.'),
      muted: (time) =>
        state('En silencio', `Las alarmas y los problemas no sonarán durante ${time} más.`),
      noContact: state(
        'Sin conexión con la banda',
        'Está fuera de alcance, apagada o sin batería, así que ninguna alarma puede llegar a este dispositivo. Reconectando…',
      ),
      interrupted: state(
        'Sin vigilancia',
        'La página se cerró o se recargó y perdió la banda. Vuelva a conectarla.',
      ),
      recordingEnded: state(
        'El registro ha terminado',
        'Las alarmas que haya provocado están en el diario.',
      ),
      unknownFault: 'La banda tiene un problema',
      trouble: {
        alerts: state(
          'No se puede avisar a los cuidadores',
          'La banda está vigilando y sonará aquí. Revise la conexión a internet.',
        ),
        diary: state(
          'No se puede guardar el diario',
          'La banda está vigilando. Libere espacio en este dispositivo.',
        ),
      },
    },

    faults: {
      electrodes: state('Revise los electrodos', 'La banda no capta su EEG. Ajústela bien.'),
      adc: state('La banda no puede medir', 'No está vigilando. Apáguela y vuelva a encenderla.'),
      battery: state('Batería baja', 'Cargue pronto la banda, o dejará de vigilar.'),
      storage: state(
        'La banda no puede guardar',
        'Sigue sonando, pero su historial puede perderse.',
      ),
      settings: state(
        'La banda ha perdido sus ajustes',
        'Revíselos en «Sensibilidad» y elíjalos de nuevo.',
      ),
      model: state(
        'El modelo de la banda está dañado',
        'En su lugar se usa el general. Vea «Modelo de alarma» más abajo.',
      ),
      'worn-on-cable': state(
        'Desenchufe la banda',
        'Nunca la lleve puesta con el cable conectado.',
      ),
      unknown: state(
        'La banda tiene un problema',
        'Puede que no esté vigilando. Actualice esta aplicación para saber por qué.',
      ),
    },

    alarm: {
      acknowledge: 'Silenciar la alarma',
      allRight: 'Estoy bien',
      falseAlarm: 'Falsa alarma',
      falseAlarmQuestion: '¿Decir a sus cuidadores que no hubo ninguna crisis?',
      falseAlarmYes: 'Sí, fue falsa',
      latest: (time) => `Alarma a ${spanishHour(time)}`,
      openInDiary: 'Abrir en el diario',
    },

    caregiversOnly: {
      choice: choice(
        'Alertar solo a los cuidadores',
        'La banda y este teléfono no suenan en una crisis, para que la persona pueda seguir durmiendo. Sí suenan si la crisis se prolonga, si no se puede avisar a ningún cuidador o si nadie responde en 3 minutos.',
      ),
      untested: 'primero configure las alertas y pida a un cuidador que confirme una prueba.',
    },

    news: {
      nobody: 'No se está alertando a ningún cuidador.',
      sending: 'Alertando a sus cuidadores…',
      sent: 'Alerta enviada. Nadie ha respondido todavía.',
      told: 'Se avisó a los cuidadores de que se respondió aquí a la alarma.',
      failing: 'La alerta no ha llegado. Se sigue intentando.',
    },

    signal: {
      title: 'Banda y electrodos',
      unknown: 'No se sabe nada mientras no haya conexión.',
      places: {
        'Fz-Cz': 'Parte alta de la cabeza',
        'F7-T7': 'Sien izquierda',
        'F8-T8': 'Sien derecha',
      },
      contact: {
        good: 'Buena',
        settling: 'Estabilizándose',
        leadOff: 'Sin contacto',
        railed: 'Saturada',
        flat: 'Sin señal',
        mains: 'Ruido eléctrico',
        muscle: 'Ruido muscular',
      },
      traces: { band: 'EEG en directo', synthetic: 'EEG simulado', replay: 'EEG reproducido' },
      stream: 'Transmitir el EEG',
      streamHint: 'Permite que el diario guarde el EEG de cada alarma. Gasta más batería.',
    },

    settings: {
      title: 'Sensibilidad',
      summary: (level) => `Sensibilidad: ${level}`,
      levels: {
        low: choice('Baja', 'Menos falsas alarmas, pero más crisis sin detectar.'),
        standard: choice('Normal', 'El equilibrio con el que empezar.'),
        high: choice('Alta', 'Menos crisis sin detectar, pero más falsas alarmas.'),
      },
      vibrates: 'La banda vibra al empezar una alarma',
    },

    model: {
      title: 'Modelo de alarma',
      summary: (isPersonal) => `Modelo de alarma: ${isPersonal ? 'Personal' : 'General'}`,
      lead: 'La alarma puede aprender sus propias crisis y costumbres. Envíe a la banda solo un modelo hecho para usted.',
      teach: 'Entrenar la alarma',
      send: 'Enviar un archivo de modelo',
      sending: 'Enviando el modelo',
      forget: 'Usar el modelo general',
      forgetQuestion:
        '¿Quitar el modelo personal de la banda? Podrá volver a entrenarla más adelante.',
      forgetYes: 'Sí, quitarlo',
    },

    screening: {
      title: 'Resultado del cribado',
      lead: 'La banda compara su EEG en reposo con el de personas con y sin epilepsia. Es una orientación, no un diagnóstico.',
      results: {
        'epilepsy-like': 'Parecido al perfil de epilepsia',
        'healthy-like': 'Parecido al perfil sano',
        inconclusive: 'No concluyente',
      },
      demo: 'Esto es una demo. No dice nada sobre usted.',
      basis: (minutes) => `A partir de ${decimal(minutes, 1)} min de señal limpia.`,
      refresh: 'Actualizar',
      reset: 'Empezar de nuevo',
      resetQuestion: '¿Borrar todo lo que la banda ha reunido para el cribado?',
      resetYes: 'Sí, borrarlo',
    },

    demo: {
      title: 'Probar sin banda',
      lead: 'Una banda virtual ejecuta en esta página el programa de la banda real. Su alarma suena fuerte. No se sube nada a internet.',
      playSynthetic: 'Reproducir un EEG simulado',
      playFile: 'Reproducir mi propio registro',
      ring: 'Alertar también a mis cuidadores',
      ringHint: 'Cada mensaje dice que es una demo. Avíseles antes.',
      labels: { synthetic: 'Demo: EEG simulado', replay: 'Demo: registro reproducido' },
      panel: 'Controles de la demo',
      script:
        'Los parpadeos en 0:35 y la masticación en 1:05 no deberían dar alarma. Una crisis empieza en 2:20. El EEG simulado muestra cómo se comporta la alarma, no cuánto acierta.',
      playing: (name) => `Reproduciendo ${name}`,
      progress: (played, total) => `${played} de ${total}`,
      speed: 'Velocidad',
      times: (speed) => (speed === 1 ? 'Tiempo real' : `${speed}×`),
      leadsOff: 'Quitarse la banda',
      outOfRange: 'Salir del alcance',
      end: 'Terminar la demo',
    },
  },

  alerts: {
    title: 'Alertas a cuidadores',
    lead: 'Los teléfonos de sus cuidadores suenan si hay una crisis y cuando la banda deja de vigilar. Nunca se envía el EEG.',
    none: 'Sin configurar. Una alarma suena aquí y en la banda, pero no alerta a nadie más.',
    notInDemo: 'Esta demo no alerta a nadie.',
    setUp: 'Configurar las alertas',
    manage: 'Invitar o probar',
    back: 'Volver a Mi banda',
    through: (server) => `Las alertas pasan por ${server}.`,
    unconfirmed:
      'La configuración no ha terminado: ningún cuidador ha confirmado una alerta de prueba.',
    confirmed: (time) => `Un cuidador confirmó una alerta de prueba el ${time}.`,
    confirmedBy: (name, time) => `${name} confirmó una alerta de prueba el ${time}.`,
    failing: (reason, waiting) =>
      `Las alertas no están llegando (${waiting} en espera). Se sigue intentando, pero ${reason}`,
    notOpen: 'no se pudo poner la alerta en espera',
    notListening: 'Ahora la respuesta de un cuidador no puede llegar a este dispositivo.',
    deadMan: {
      works: (time) =>
        `Si este dispositivo deja de responder, se alerta a los cuidadores en ${time} como máximo.`,
      unconfirmed:
        'No es seguro que este servicio alerte a los cuidadores si este dispositivo deja de responder.',
      unsupported:
        'Este servicio es demasiado antiguo para alertar a los cuidadores si este dispositivo deja de responder. Solo lo notaría una página Cuidador abierta.',
    },
    guessable: 'Este enlace es tan corto que se puede adivinar. Cámbielo al final de esta página.',
    needsWebSocket: 'un navegador solo puede llegar a MQTT en una dirección ws:// o wss://.',
    needsTls: 'una página segura solo puede llegar a una dirección https:// o wss://.',
    changes: 'Cambios',
    replace: 'Cambiar los enlaces',
    replaceQuestion:
      'Los enlaces antiguos dejarán de funcionar para todos los que tengan uno. Vuelva a invitar a los demás y pruebe sus teléfonos enseguida.',
    replaceYes: 'Sí, cambiarlos',
    forget: 'Desactivar las alertas',
    forgetQuestion: 'Los cuidadores no recibirán más alertas y necesitarán una nueva invitación.',
    forgetYes: 'Sí, desactivarlas',

    choose: {
      title: 'Para empezar',
      name: choice(
        'Nombre de quien lleva la banda (opcional)',
        'Los cuidadores lo ven en cada alerta.',
      ),
      legend: 'Por dónde van las alertas',
      others: 'Otras vías, para quien tenga un servidor',
      servers: {
        public: choice(
          'Enviar las alertas por ntfy.sh',
          'Es gratis y no necesita cuenta. Quienes lo administran pueden leer las alertas.',
        ),
        ntfy: choice('Otro servidor ntfy', 'El suyo, por ejemplo.'),
        mqtt: choice('Un sistema de domótica', 'Debe ofrecer MQTT por WebSocket.'),
      },
      address: 'Dirección del servidor',
      addressHints: {
        ntfy: 'Por ejemplo, https://ntfy.example.org',
        mqtt: 'Por ejemplo, wss://usuario:clave@example.org/mqtt',
      },
      noQuota: choice(
        'No tiene límite diario de mensajes',
        'Así los cuidadores se enteran antes si este dispositivo deja de responder.',
      ),
      save: 'Continuar',
    },

    invite: {
      title: '1. Invite a sus cuidadores',
      lead: 'Pida a cada uno que escanee este código con la cámara de su teléfono, o envíele el enlace. Su página le dirá qué hacer.',
      local:
        'La dirección de esta página solo funciona en este equipo. En otro dispositivo, abra la página Cuidador de Vigil y pegue allí el enlace.',
      qr: 'Código QR del enlace de invitación',
      link: 'Enlace de invitación',
      secondLink: 'Enlace para el segundo círculo',
      secret: 'Manténgalo en privado. Quien lo tenga puede leer sus alertas y responderlas.',
      copy: 'Copiar el enlace',
      copied: 'Copiado',
    },

    test: {
      title: '2. Pruebe cada teléfono',
      lead: 'Pida al cuidador que bloquee su teléfono y lo deje como por la noche. Pruebe con una persona cada vez.',
      name: choice(
        '¿De quién es el teléfono?',
        'Suenan todos los teléfonos invitados, y se pide a esta persona que responda.',
      ),
      send: 'Enviar una alerta de prueba',
      waiting: 'Esperando a que un cuidador pulse «Lo oí»…',
    },

    second: {
      title: 'Si nadie responde',
      lead: 'A un segundo círculo, por ejemplo un vecino, solo se le alerta cuando una alarma lleva 3 minutos sin respuesta.',
      add: 'Añadir un segundo círculo',
      remove: 'Quitar el segundo círculo',
      removeQuestion: 'Ya no se les alertará, y su enlace dejará de funcionar.',
      removeYes: 'Sí, quitarlo',
    },

    place: {
      share: choice(
        'Enviar mi ubicación con una alarma',
        'Los cuidadores reciben un enlace a un mapa. No se envía en ningún otro momento, y el servicio que transmite sus alertas puede leerla.',
      ),
      refused: 'este teléfono no dio su ubicación. Permítalo en los ajustes del navegador.',
    },
  },

  caregiver: {
    title: 'Cuidador',
    summary: 'Recibir las alarmas, y un aviso si la vigilancia se detiene',
    demo: 'Demo: no es una persona real',
    coming: 'Voy en camino',
    present: 'Ya estoy aquí',
    heard: 'Lo oí',
    seen: 'Yo me encargo',
    ask: 'Comprobar ahora',
    sending: 'Enviando…',
    unnamed: 'Una persona sin nombre',
    silenced: 'Se silenció durante la crisis, así que la persona puede estar sola.',
    map: (metres) => `Ver dónde está, con un margen de ${metres} m`,
    battery: (percent) => `La batería de la banda está al ${percent} %.`,
    sounded: (time, ago) =>
      time === null
        ? 'No se sabe la hora de la alarma.'
        : `La banda sonó (${time})${ago === null ? '' : `, hace ${ago}`}.`,
    heardAgo: (time) => `Última noticia hace ${time}`,
    neverHeard: 'Aún no hay noticias',
    latestAlarm: (time) => (time === null ? 'La última alarma' : `Alarma a ${spanishHour(time)}`),
    answers: {
      acknowledged: 'Se respondió junto a la persona.',
      'false-alarm': 'La persona dice que fue una falsa alarma.',
    },
    messages: 'Mensajes recientes',
    keepOpen:
      'Esta página solo suena mientras está abierta y con la pantalla encendida. Deje el dispositivo enchufado y con el volumen alto.',
    trySound: 'Probar el sonido de este teléfono',
    another: 'Recibir alertas de otra persona',
    hubPage: 'Última noche y configuración, en la base',
    unsigned:
      'Este enlace no tiene clave, así que esta página no distingue un «Vigilando» falso de uno verdadero. Pida un enlace nuevo.',
    leave: 'Dejar de recibir alertas',
    leaveQuestion:
      'Esta página ya no sonará por esta persona. Para volver a recibir sus alertas necesitará el enlace.',
    leaveYes: 'Sí, dejar de recibirlas',

    phoneApp: {
      title: 'Sonar con este teléfono bloqueado',
      lead: 'Una página web no puede despertar un teléfono bloqueado. Instale la aplicación gratuita «ntfy» desde su tienda de aplicaciones, siga estos pasos y pida después una alerta de prueba.',
      android: 'En Android',
      open: 'Añadir esta persona a ntfy',
      androidSteps:
        'En ntfy, active «Entrega instantánea» para esta persona, y «Mantener alertas para la máxima prioridad» en los ajustes. Suba el volumen de alarma del teléfono.',
      iphone: 'En un iPhone',
      iphoneSteps:
        'En ntfy, pulse + y complete estos dos campos. Un iPhone en silencio no suena, así que deje el timbre activado.',
      topic: 'Pegue esto en «Topic name» (nombre del tema)',
      server: 'Pegue esto en «Use another server» (otro servidor)',
    },

    states: {
      idle: state('No recibe alertas', 'Este dispositivo no sonará por nadie.'),
      connecting: state('Conectando', 'Aún no se sabe cómo está la persona.'),
      well: state('Vigilando', 'La banda está en marcha y no ha dado ninguna alarma nueva.'),
      stale: state(
        'Sin alarmas por ahora',
        'Según la última noticia, la banda estaba vigilando. Las noticias llegan cada pocos minutos, y una alarma, al instante.',
      ),
      demo: state('Hay una demo en marcha', 'Es una banda virtual. No se está vigilando a nadie.'),
      unsure: state(
        'Esperando a la banda',
        'Se está preparando, o ha perdido la conexión por un momento.',
      ),
      alarm: state('Alarma de crisis', 'Acuda junto a la persona ahora mismo.'),
      prolonged: state(
        'Crisis prolongada',
        'Acuda junto a la persona y siga su plan de actuación. Si no tiene uno, llame a una ambulancia ahora mismo.',
      ),
      help: state('Llamada de auxilio', 'La persona ha pedido auxilio. Acuda ahora mismo.'),
      answered: state(
        'Alarma respondida',
        'Aún no ha terminado. Alguien debe estar con la persona.',
      ),
      coming: state(
        'Alguien va en camino',
        'Pulse «Ya estoy aquí» al llegar junto a la persona, o volverá a sonar en 3 minutos como máximo.',
      ),
      present: state(
        'Alguien ya está allí',
        'Quédese hasta que la persona se haya recuperado. Pulse el botón de la banda para silenciarla.',
      ),
      flickering:
        'El problema va y viene, así que se sigue señalando hasta que pase un rato sin él.',
      faultAnswered: 'Un cuidador se está encargando.',
      test: state(
        'Alerta de prueba',
        'Esto es solo una prueba. Si este sonido basta para despertarle, confírmelo.',
      ),
      fault: state('Problema en la vigilancia', 'Vaya a ver cómo está la persona.'),
      paused: state('Vigilancia en pausa', 'Se le avisará cuando se reanude.'),
      standby: state(
        'En reserva',
        'Esta página no sabe cómo está la persona. Sonará si se le necesita.',
      ),
      notBegun: state(
        'Todavía sin vigilancia',
        'Esta página está lista. Dirá «Vigilando» cuando se conecte la banda de la persona.',
      ),
      stopped: state('Vigilancia detenida', 'Se ha desactivado. No puede llegarle ninguna alarma.'),
      silent: state(
        'La vigilancia no responde',
        'El teléfono o la base junto a la persona está apagado o sin conexión. Vaya a ver cómo está la persona.',
      ),
      offline: state(
        'Este dispositivo está sin conexión',
        'No tiene conexión, así que no puede llegarle ninguna alarma.',
      ),
      unsent: 'Su respuesta no se ha enviado. Solo se ha silenciado este dispositivo.',
    },

    join: {
      lead: 'Escanee con su cámara el código QR de la persona, o pegue aquí su enlace.',
      link: 'Enlace de invitación',
      next: 'Continuar',
      notALink: 'eso no es un enlace de invitación, o está incompleto.',
      title: '¿Recibir las alertas de esta persona?',
      server: (server) => `Este dispositivo se conectará a ${server} y sonará con sus alarmas.`,
      roles: {
        second:
          'Usted está en el segundo círculo, y solo se le alerta cuando una alarma lleva 3 minutos sin respuesta.',
        fallback: 'Esta es una vía de reserva. Solo suena mientras falla la habitual.',
      },
      adds: 'Este dispositivo sigue recibiendo las alertas de los demás. Si este enlace sustituye a uno antiguo, pulse «Dejar de recibir alertas» en el antiguo.',
      newKey:
        'Este enlace tiene una clave distinta de la del que le dieron. Acéptelo solo si viene de la familia de la persona.',
      label: choice(
        'Cómo llama usted a esta persona (opcional)',
        'Sirve para distinguirla en esta página.',
      ),
      name: choice('Su nombre (opcional)', 'La persona lo ve cuando usted dice que va en camino.'),
      accept: 'Recibir las alertas',
    },
  },

  diary: {
    title: 'Diario',
    summary: 'Revisar las alarmas y llevarlas a la consulta',
    entries: 'Entradas',
    empty: 'Aún no hay nada. Cada alarma aparecerá aquí.',
    emptyPeriod: 'No hay entradas en este periodo.',
    missing: 'Esa entrada ya no está en el diario.',
    unreadable: (reason) => `No se puede abrir el diario: ${reason}`,
    back: 'Todas las entradas',
    before: (time) => `Antes del ${time}`,
    verdicts: { unreviewed: 'Por revisar', confirmed: 'Crisis', rejected: 'No fue una crisis' },
    prolonged: 'Prolongada',
    convulsive: 'Parecía convulsiva',
    whose: 'Diario de',
    unnamed: 'La persona',
    calledForHelp: 'Llamada de auxilio',
    manual: 'Añadida a mano',
    length: 'Duración',
    detections: 'Detecciones',
    question: '¿Fue una crisis?',
    answers: { confirmed: 'Sí', rejected: 'No', unreviewed: 'No lo sé' },
    note: 'Nota',
    noteHint: 'Qué pasó, qué hubo antes y qué medicación se dio.',
    noteSaved: 'Guardado.',
    remove: 'Eliminar esta entrada',
    removeQuestion: '¿Eliminarla para siempre, con su EEG?',
    removeYes: 'Sí, eliminar',

    calendar: {
      firstWeekday: 1,
      previous: 'Mes anterior',
      next: 'Mes siguiente',
      day: (date, entries) => `${date}: ${counted(entries, 'entrada', 'entradas')}`,
      totals: (confirmed, unreviewed, rejected) =>
        `${confirmed} crisis, ${unreviewed} por revisar, ${counted(rejected, 'falsa alarma', 'falsas alarmas')}. Las demos no se cuentan.`,
    },

    add: {
      title: 'Añadir una crisis',
      lead: 'Para una que la banda no detectó, o que ocurrió sin llevarla puesta.',
      whose: (name) => `Irá al diario de ${name}.`,
      when: 'Cuándo empezó',
      seconds: 'Duración en segundos (opcional)',
      badTime: 'la fecha debe ser pasada, y no anterior a 1970.',
      save: 'Guardar',
    },

    eeg: {
      title: 'EEG',
      syntheticTitle: 'EEG simulado',
      none: 'En ese momento no se estaba transmitiendo el EEG.',
      position: (seconds) =>
        `Desde ${decimal(Math.abs(seconds))} s ${seconds < 0 ? 'antes' : 'después'} del inicio`,
      shading: 'La parte sombreada y subrayada es lo que detectó la banda.',
      save: 'Guardar como EDF+',
    },

    transfer: {
      title: 'Exportar e importar',
      lead: 'El diario solo se guarda en este navegador, y desaparece si se borran sus datos. Guarde una copia de seguridad de vez en cuando.',
      backup: 'Copia de seguridad, con EEG',
      csv: 'Tabla (CSV)',
      training: 'EEG para entrenamiento (EDF+)',
      import: 'Importar una copia de seguridad',
      nothingToTeach:
        'Ninguna alarma revisada de una banda real tiene EEG todavía. Las demos se excluyen.',
      imported: (changed, total) =>
        `${counted(changed, 'entrada añadida o actualizada', 'entradas añadidas o actualizadas')}, de ${total} en el archivo.`,
      removeDemos: 'Eliminar las entradas de demo',
      removeDemosQuestion: (count) =>
        `¿Eliminar ${counted(count, 'entrada', 'entradas')} de demo? Las demás se conservan.`,
    },

    importFaults: {
      foreign: 'no es una copia de seguridad de un diario de Vigil',
      notUtf8: 'no es texto UTF-8, como lo es una copia de seguridad',
      cutShort: 'la copia de seguridad está incompleta o dañada',
      newer: 'la copia de seguridad es de una versión más reciente de Vigil',
      damaged: (place) => `la entrada ${place} está dañada, así que no se importó nada`,
    },
  },
};
