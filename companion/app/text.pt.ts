import { decimal, pluralsIn, portugueseHour } from '../support/grammar.js';
import { choice, state, type text as english } from './text.js';

const { counted } = pluralsIn('pt');

export const text: typeof english = {
  name: 'Vigil',

  units: {
    seconds: (count) => `${decimal(count)} s`,
    minutes: (count) => `${count} min`,
    hours: (count) => `${count} h`,
    hoursAndMinutes: (hours, minutes) => `${hours} h ${minutes} min`,
    percent: (count) => `${count}%`,
  },

  common: {
    cancel: 'Cancelar',
    unknown: 'Não se sabe',
    battery: 'Bateria da faixa',
    hush: 'Silenciar este aparelho',
    failed: (reason) => `Não funcionou: ${reason}`,
    stopped: 'A análise parou de forma inesperada.',
    newerData: 'estes dados são de uma versão mais recente do Vigil',
    otherTab: 'O Vigil está em uso em outra aba ou janela. Use essa, ou feche-a primeiro.',
    coming: (name) => `${name ?? 'Um cuidador'} está a caminho.`,
    present: (name) => `${name ?? 'Um cuidador'} já está com a pessoa.`,
    traceScale: (seconds, microvolts) =>
      `${seconds} s de largura, ${microvolts} µV por linha, negativo para cima`,
  },

  errors: {
    unreadable:
      'não é possível ler o arquivo. Ele pode ter sido movido ou alterado, ou pode faltar uma parte. Escolha de novo a pasta inteira.',
    cutShort: 'o arquivo está vazio ou incompleto. Copie-o ou exporte-o de novo.',
    foreign:
      'este tipo de arquivo não é lido pelo Vigil. Exporte o registro como EDF no programa que o criou.',
    damaged:
      'o arquivo está danificado, ou tem uma estrutura que o Vigil não conhece. Exporte-o de novo como EDF.',
    noTraces: 'o arquivo não contém traçados. Escolha o próprio registro.',
    overLimit:
      'o registro excede o que o Vigil suporta. Exporte um trecho mais curto, com menos canais ou a uma frequência habitual.',
    noChannels:
      'faltam ao registro os canais de EEG necessários. Exporte-o com os eletrodos de escalpo, com os nomes do sistema 10-20, em microvolts.',
    badEvents:
      'não é possível usar os eventos marcados no registro. Verifique se cada um foi revisado e fica dentro do registro.',
    tooLittle: 'há muito pouco EEG utilizável. Escolha um registro mais longo ou mais limpo.',
    badInput: 'um valor, um endereço ou um link não é válido. Verifique-o e tente de novo.',
    bandAway:
      'não é possível conectar à faixa. Verifique se ela está ligada, carregada e por perto, e se o Bluetooth está ativado.',
    bandRefused:
      'a faixa recusou, ou deu uma resposta sem sentido. Tente de novo. Se continuar, atualize o firmware dela.',
    server:
      'não é possível alcançar o servidor, ou ele recusou. Verifique a conexão deste dispositivo e o endereço do servidor.',
    full: 'o armazenamento deste dispositivo está cheio. Libere espaço e tente de novo.',
    forbidden:
      'o navegador não permitiu. Verifique as permissões deste site nas configurações dele.',
    unexpected:
      'ocorreu um erro inesperado. Tente de novo. Se continuar, relate-o com o detalhe a seguir.',
    detail: (reason) => `(Detalhe, em inglês: ${reason})`,
  },

  shell: {
    menu: 'Páginas',
    skip: 'Ir para o conteúdo',
    loading: 'Carregando…',
    failedTitle: 'Não foi possível mostrar esta página',
    failed: 'Se a conexão caiu, restabeleça-a e recarregue a página.',
    reload: 'Recarregar',
    notices: 'Avisos',
    faults: {
      unreadable:
        'As configurações salvas estão danificadas ou são de uma versão mais recente do Vigil. Nenhum alerta é enviado nem recebido até que sejam refeitas.',
      unsaved: 'Este navegador não salva as configurações. Elas se perdem ao fechar esta página.',
      unresumed: 'Não foi possível retomar o monitoramento. Recarregue a página.',
    },
  },

  clinician: {
    title: 'Clínica',
    summary: 'Priorizar exames, ler os traçados e imprimir um relatório',
  },

  home: {
    title: 'Início',
    heading: 'Alguém está de olho',
    lead: 'O Vigil é uma faixa de EEG para a cabeça, de projeto aberto, que toca durante uma crise epiléptica e avisa quem pode ajudar.',
    research:
      'O Vigil é um aparelho de pesquisa, não um dispositivo médico certificado. Ele pode deixar passar crises e dar alarmes falsos. Nunca o use como única proteção.',
    tryIt: 'Experimentar sem a faixa',
    privacy:
      'Todos os dados ficam neste aparelho. Nenhum servidor é contatado, a menos que você escolha um.',
  },

  attention: {
    status: 'Monitoramento',
    demo: 'Demo',
    soundBlocked: 'O som está desligado. Toque aqui, ou os alarmes ficarão mudos.',
    noWakeLock:
      'A tela pode apagar e parar esta página. Ligue o carregador e desative o bloqueio automático.',
    sinceOnset: 'desde o início',
    noLongerDetected: 'A faixa deixou de detectar a crise. Verifique pessoalmente.',
    convulsive: 'A crise parece convulsiva.',
    fiveMinutes: 'Se a crise ainda não parou, chame uma ambulância agora.',
  },

  carePlan: {
    title: 'Plano de emergência',
    lead: 'Ele aparece em cada alarme, aqui e para os cuidadores. Copie-o do plano que o médico lhe deu.',
    medicine: choice(
      'Medicação de resgate',
      'Diga qual é, quanto dar, quando e onde fica guardada. O serviço que transmite os seus alertas pode ler isto.',
    ),
    number: choice('Número de emergência', 'Por exemplo, 192 no Brasil ou 112 em Portugal.'),
    save: 'Salvar o plano',
    saved: 'Salvo',
    call: (number) => `Ligar para ${number}`,
  },

  night: {
    last: 'O último monitoramento',
    recent: 'As últimas 12 horas',
    span: (from, to) => `Início: ${from}. Fim: ${to}.`,
    watched: (time, unwatched) =>
      `A faixa monitorou durante ${time}. Durante ${unwatched}, não monitorou ou ficou sem conexão.`,
    alarms: (count) =>
      count === 0
        ? 'Não houve nenhum alarme. A faixa pode deixar passar uma crise, por isso anote no diário as que você viu.'
        : `Houve ${counted(count, 'alarme', 'alarmes')}.`,
    alarmsHeard: (count) =>
      count === 0
        ? 'Esta página não recebeu nenhum alarme.'
        : `Esta página recebeu ${counted(count, 'alarme', 'alarmes')}.`,
    faults: (count) =>
      count === 0
        ? 'Não recebeu aviso de nenhuma falha.'
        : `Recebeu aviso de ${counted(count, 'falha', 'falhas')}. Veja “Mensagens recentes”.`,

    bedtime: {
      title: 'Verificação antes de dormir',
      ready: 'Tudo pronto para a noite. Deixe o Vigil em primeiro plano, com a tela ligada.',
      left: (count) => `${counted(count, 'item precisa', 'itens precisam')} da sua atenção.`,
      names: {
        contact: 'Eletrodos',
        battery: 'Bateria da faixa',
        power: 'Bateria deste telefone',
        sound: 'Som',
        caregivers: 'Cuidadores',
      },
      contactGood: 'A faixa está monitorando, e todos os eletrodos têm bom sinal.',
      contactPoor:
        'A faixa não está monitorando por completo. Ajuste-a bem, tire-a do silencioso e fique imóvel por um momento.',
      batteryGood: (percent) => `Está em ${percent}%, o suficiente para a noite.`,
      batteryLow: (percent) =>
        `Está em ${percent}% e pode não durar a noite toda. Tire a faixa da cabeça para carregá-la.`,
      batteryUnknown: 'Não se sabe enquanto não houver conexão.',
      pluggedIn: 'O telefone está no carregador.',
      plugIn: 'Confira se o telefone está no carregador.',
      soundUntried: 'Aumente o volume de mídia e toque o alarme.',
      soundGood: 'Você ouviu o alarme, e ele está alto o bastante.',
      play: 'Tocar o alarme',
      loudEnough: 'Está alto o bastante',
      caregiversGood:
        'Os alertas podem ser enviados. Só um teste mostra que um telefone vai tocar esta noite.',
      caregiversCutOff: 'Não é possível enviar alertas agora. Verifique a conexão com a internet.',
      caregiversUntested: 'Não há confirmação de que o telefone de algum cuidador toque.',
    },
  },

  firstAid: {
    title: 'Primeiros socorros em uma crise',
    steps: [
      [
        'Fique ao lado da pessoa e anote a hora.',
        'A maioria das crises termina sozinha em poucos minutos.',
      ],
      [
        'Afaste os perigos.',
        'Tire de perto objetos duros ou quentes. Só mova a pessoa se ela estiver em perigo.',
      ],
      [
        'Proteja a cabeça.',
        'Ponha algo macio por baixo e afrouxe o que estiver apertando o pescoço.',
      ],
      ['Nunca segure a pessoa à força,', 'e não ponha nada na boca dela.'],
      [
        'Quando os abalos (convulsões) pararem,',
        'vire a pessoa de lado (posição lateral de segurança) e verifique se ela respira.',
      ],
      [
        'Continue com ela.',
        'Fale com calma. Não dê nada para comer ou beber até que ela se recupere totalmente.',
      ],
    ],
    ambulanceTitle: 'Chame uma ambulância se',
    ambulanceReasons: [
      'a crise durar 5 minutos, ou claramente mais do que o habitual para a pessoa',
      'outra crise começar antes de a pessoa se recuperar',
      'ela tiver dificuldade para respirar ou não recuperar a consciência',
      'ela estiver ferida, ou a crise tiver ocorrido na água',
      'ela estiver grávida, ou tiver diabetes ou doença do coração',
      'for a primeira crise dela, ou você não souber bem o que fazer',
    ],
    cpr: 'Se a crise parou e a pessoa não responde nem respira normalmente, chame uma ambulância imediatamente e comece a reanimação cardiopulmonar (massagem cardíaca).',
    carePlan: 'Se a pessoa tem um plano de emergência ou medicação de resgate, siga esse plano.',
  },

  wearer: {
    title: 'Faixa',
    summary: 'Conectar uma faixa e ver que ela está monitorando',
    pair: 'Conectar uma faixa',
    pairHint:
      'Ligue primeiro a faixa. Na primeira vez, será pedido o código dela, de seis dígitos.',
    noneChosen:
      'nenhuma faixa foi escolhida. Verifique se ela está ligada e por perto, e se o Bluetooth está ativado.',
    reconnect: 'Reconectar a faixa',
    chooseAgain: 'Escolher a faixa de novo',
    lastProblem: (reason) => `Último problema: ${reason}`,
    diaryFailed: (reason) => `não é possível escrever no diário: ${reason}`,
    help: 'Pedir socorro',
    helpQuestion: 'Fazer a faixa tocar e alertar os seus cuidadores?',
    helpYes: 'Sim, pedir socorro',
    mute: (time) => `Silencioso ${time}`,
    unmute: 'Sair do silencioso',
    muteHint:
      'O silencioso tira o som das falhas e dos alarmes de crise, e termina sozinho. Uma crise prolongada e um pedido de socorro tocam mesmo assim.',
    stop: 'Parar de monitorar',
    stopQuestion:
      'Este aparelho não tocará alarmes nem alertará ninguém. Os cuidadores serão avisados disso. A faixa continua tocando por conta própria.',
    stopYes: 'Sim, parar',

    noBluetooth: {
      title: 'Este navegador não consegue se conectar a uma faixa',
      browsers:
        'Ele não tem Web Bluetooth. Use o Chrome ou o Edge no Android, Windows, macOS ou ChromeOS. O Safari, o Firefox e os navegadores comuns do iPhone não têm.',
      insecure:
        'O Bluetooth exige uma página segura. Abra o Vigil em um endereço https://, ou no computador que o hospeda.',
      without:
        'A faixa toca sem telefone, e uma central ao lado da cama pode alertar os cuidadores. As outras páginas funcionam aqui.',
    },

    states: {
      idle: state('Sem monitoramento', 'Nenhuma faixa está conectada a este aparelho.'),
      elsewhere: state(
        'Sem monitoramento aqui',
        'A faixa pode estar conectada em outra aba ou janela. Verifique lá.',
      ),
      connecting: state('Conectando', 'Ainda não está monitorando. Mantenha a faixa por perto.'),
      warmingUp: state(
        'Preparando',
        'Ainda não está monitorando. A faixa está aprendendo o seu EEG: fique imóvel por um momento.',
      ),
      watching: state('Monitorando', 'A faixa está ligada e não detecta nenhuma crise.'),
      watchingInPart: state(
        'Monitorando',
        'Nenhuma crise é detectada, mas nem todos os eletrodos têm bom sinal.',
      ),
      alarm: state('Alarme de crise', 'A faixa detectou uma possível crise.'),
      prolonged: state(
        'Crise prolongada',
        'Siga o plano de emergência. Se não houver um, chame uma ambulância agora.',
      ),
      help: state('Pedido de socorro', 'A pessoa pediu socorro.'),
      alarmOutOfContact: 'A conexão com a faixa foi perdida.',
      alarmMuted: 'O som está no silencioso.',
      alarmSpared: 'Só os telefones dos cuidadores estão tocando.',
      careOpen: state(
        'O alarme não terminou',
        'A faixa deixou de detectar a crise. Os cuidadores são alertados até que alguém esteja com você, ou até você dizer que está bem.',
      ),
      lostInAlarm: state(
        'Conexão perdida durante um alarme',
        'Vá ver como a pessoa está. Este aparelho continua tentando se reconectar.',
      ),
      acknowledged: state(
        'A crise ainda é detectada',
        'O som está desligado aqui, e volta se a crise se prolongar.',
      ),
      charging: state('Carregando a bateria', 'A faixa não monitora enquanto carrega.'),
      muted: (time) =>
        state('No silencioso', `Os alarmes e as falhas ficam sem som por mais ${time}.`),
      noContact: state(
        'Sem conexão com a faixa',
        'Ela está fora de alcance, desligada ou sem bateria, por isso nenhum alarme pode chegar a este aparelho. Reconectando…',
      ),
      interrupted: state(
        'Sem monitoramento',
        'A página foi fechada ou recarregada e perdeu a faixa. Reconecte-a.',
      ),
      recordingEnded: state(
        'O registro terminou',
        'Os alarmes que ele tiver provocado estão no diário.',
      ),
      unknownFault: 'A faixa tem uma falha',
      trouble: {
        alerts: state(
          'Não é possível avisar os cuidadores',
          'A faixa está monitorando e tocará aqui. Verifique a conexão com a internet.',
        ),
        diary: state(
          'Não é possível salvar o diário',
          'A faixa está monitorando. Libere espaço neste aparelho.',
        ),
      },
    },

    faults: {
      electrodes: state('Verifique os eletrodos', 'A faixa não capta o seu EEG. Ajuste-a bem.'),
      adc: state(
        'A faixa não consegue medir',
        'Ela não está monitorando. Desligue-a e ligue-a de novo.',
      ),
      battery: state('Bateria fraca', 'Carregue a faixa logo, ou ela vai parar de monitorar.'),
      storage: state(
        'A faixa não consegue salvar',
        'Ela continua tocando, mas o histórico pode se perder.',
      ),
      settings: state(
        'A faixa perdeu as configurações',
        'Confira-as em “Sensibilidade” e escolha-as de novo.',
      ),
      model: state(
        'O modelo da faixa está danificado',
        'O modelo geral é usado no lugar dele. Veja “Modelo de alarme” abaixo.',
      ),
      'worn-on-cable': state('Tire o cabo da faixa', 'Nunca a use com o cabo conectado.'),
      unknown: state(
        'A faixa tem uma falha',
        'Ela pode não estar monitorando. Atualize este aplicativo para saber por quê.',
      ),
    },

    alarm: {
      acknowledge: 'Silenciar o alarme',
      allRight: 'Estou bem',
      falseAlarm: 'Alarme falso',
      falseAlarmQuestion: 'Dizer aos seus cuidadores que não houve crise?',
      falseAlarmYes: 'Sim, foi falso',
      latest: (time) => `Alarme ${portugueseHour(time)}`,
      openInDiary: 'Abrir no diário',
    },

    caregiversOnly: {
      choice: choice(
        'Alertar só os cuidadores',
        'A faixa e este telefone não tocam em uma crise, para que a pessoa possa continuar dormindo. Eles tocam mesmo assim se a crise se prolongar, se não for possível avisar nenhum cuidador ou se ninguém responder em 3 minutos.',
      ),
      untested: 'primeiro configure os alertas e peça a um cuidador que confirme um teste.',
    },

    news: {
      nobody: 'Nenhum cuidador está sendo alertado.',
      sending: 'Alertando os seus cuidadores…',
      sent: 'Alerta enviado. Ninguém respondeu ainda.',
      told: 'Os cuidadores foram avisados de que o alarme foi respondido aqui.',
      failing: 'O alerta não chegou. As tentativas continuam.',
    },

    signal: {
      title: 'Faixa e eletrodos',
      unknown: 'Nada se sabe enquanto não houver conexão.',
      places: {
        'Fz-Cz': 'Alto da cabeça',
        'F7-T7': 'Têmpora esquerda',
        'F8-T8': 'Têmpora direita',
      },
      contact: {
        good: 'Bom',
        settling: 'Estabilizando',
        leadOff: 'Sem contato',
        railed: 'Saturado',
        flat: 'Sem sinal',
        mains: 'Ruído elétrico',
        muscle: 'Ruído muscular',
      },
      traces: { band: 'EEG ao vivo', synthetic: 'EEG simulado', replay: 'EEG reproduzido' },
      stream: 'Transmitir o EEG',
      streamHint: 'Permite que o diário guarde o EEG de cada alarme. Gasta mais bateria.',
    },

    settings: {
      title: 'Sensibilidade',
      summary: (level) => `Sensibilidade: ${level}`,
      levels: {
        low: choice('Baixa', 'Menos alarmes falsos, porém mais crises não detectadas.'),
        standard: choice('Normal', 'O equilíbrio para começar.'),
        high: choice('Alta', 'Menos crises não detectadas, porém mais alarmes falsos.'),
      },
      vibrates: 'A faixa vibra quando um alarme começa',
    },

    model: {
      title: 'Modelo de alarme',
      summary: (isPersonal) => `Modelo de alarme: ${isPersonal ? 'Pessoal' : 'Geral'}`,
      lead: 'O alarme pode aprender as suas próprias crises e hábitos. Só envie à faixa um modelo feito para você.',
      teach: 'Treinar o alarme',
      send: 'Enviar um arquivo de modelo',
      sending: 'Enviando o modelo',
      forget: 'Usar o modelo geral',
      forgetQuestion: 'Tirar o modelo pessoal da faixa? Você poderá treiná-la de novo mais tarde.',
      forgetYes: 'Sim, tirar',
    },

    screening: {
      title: 'Resultado da triagem',
      lead: 'A faixa compara o seu EEG em repouso com o de pessoas com e sem epilepsia. É uma triagem, não um diagnóstico.',
      results: {
        'epilepsy-like': 'Parecido com o perfil de epilepsia',
        'healthy-like': 'Parecido com o perfil saudável',
        inconclusive: 'Inconclusivo',
      },
      demo: 'Isto é uma demo. Não diz nada sobre você.',
      basis: (minutes) => `Com base em ${decimal(minutes, 1)} min de sinal limpo.`,
      refresh: 'Atualizar',
      reset: 'Recomeçar',
      resetQuestion: 'Apagar tudo o que a faixa reuniu para a triagem?',
      resetYes: 'Sim, apagar',
    },

    demo: {
      title: 'Experimentar sem a faixa',
      lead: 'Uma faixa virtual executa nesta página o programa da faixa real. O alarme é alto. Nada é enviado para a internet.',
      playSynthetic: 'Reproduzir um EEG simulado',
      playFile: 'Reproduzir o meu próprio registro',
      ring: 'Alertar também os meus cuidadores',
      ringHint: 'Cada mensagem diz que é uma demo. Avise-os antes.',
      labels: { synthetic: 'Demo: EEG simulado', replay: 'Demo: registro reproduzido' },
      panel: 'Controles da demo',
      script:
        'As piscadas em 0:35 e a mastigação em 1:05 não devem dar alarme. Uma crise começa em 2:20. O EEG simulado mostra como o alarme se comporta, não o quanto ele acerta.',
      playing: (name) => `Reproduzindo ${name}`,
      progress: (played, total) => `${played} de ${total}`,
      speed: 'Velocidade',
      times: (speed) => (speed === 1 ? 'Tempo real' : `${speed}×`),
      leadsOff: 'Tirar a faixa',
      outOfRange: 'Sair do alcance',
      end: 'Encerrar a demo',
    },
  },

  alerts: {
    title: 'Alertas aos cuidadores',
    lead: 'Os telefones dos seus cuidadores tocam em uma crise e quando a faixa para de monitorar. O EEG nunca é enviado.',
    none: 'Não configurados. Um alarme toca aqui e na faixa, mas não alerta mais ninguém.',
    notInDemo: 'Esta demo não alerta ninguém.',
    setUp: 'Configurar os alertas',
    manage: 'Convidar ou testar',
    back: 'Voltar para a página Faixa',
    through: (server) => `Os alertas passam por ${server}.`,
    unconfirmed: 'A configuração não terminou: nenhum cuidador confirmou um alerta de teste.',
    confirmed: (time) => `Um cuidador confirmou um alerta de teste em ${time}.`,
    confirmedBy: (name, time) => `${name} confirmou um alerta de teste em ${time}.`,
    failing: (reason, waiting) =>
      `Os alertas não estão chegando (${waiting} em espera). As tentativas continuam, mas ${reason}`,
    notOpen: 'não foi possível pôr o alerta na fila',
    notListening: 'A resposta de um cuidador não pode chegar a este aparelho agora.',
    deadMan: {
      works: (time) =>
        `Se este aparelho parar de responder, os cuidadores são alertados em até ${time}.`,
      unconfirmed:
        'Não é certo que este serviço alerte os cuidadores se este aparelho parar de responder.',
      unsupported:
        'Este serviço é antigo demais para alertar os cuidadores se este aparelho parar de responder. Só uma página Cuidador aberta perceberia.',
    },
    guessable: 'Este link é tão curto que pode ser adivinhado. Troque-o no fim desta página.',
    needsWebSocket: 'um navegador só alcança o MQTT em um endereço ws:// ou wss://.',
    needsTls: 'uma página segura só alcança um endereço https:// ou wss://.',
    changes: 'Alterações',
    replace: 'Trocar os links',
    replaceQuestion:
      'Os links antigos deixarão de funcionar para todos que tiverem um. Convide e teste os demais de novo imediatamente.',
    replaceYes: 'Sim, trocar',
    forget: 'Desativar os alertas',
    forgetQuestion: 'Os cuidadores não receberão mais alertas e precisarão de um novo convite.',
    forgetYes: 'Sim, desativar',

    choose: {
      title: 'Para começar',
      name: choice('Nome de quem usa a faixa (opcional)', 'Os cuidadores o veem em cada alerta.'),
      legend: 'Por onde passam os alertas',
      others: 'Outros meios, para quem tem um servidor',
      servers: {
        public: choice(
          'Enviar os alertas pelo ntfy.sh',
          'É grátis e não exige conta. Quem administra o serviço pode ler os alertas.',
        ),
        ntfy: choice('Outro servidor ntfy', 'O seu, por exemplo.'),
        mqtt: choice(
          'Um sistema de automação residencial',
          'Ele deve oferecer MQTT por WebSocket.',
        ),
      },
      address: 'Endereço do servidor',
      addressHints: {
        ntfy: 'Por exemplo, https://ntfy.example.org',
        mqtt: 'Por exemplo, wss://usuario:senha@example.org/mqtt',
      },
      noQuota: choice(
        'Ele não tem limite diário de mensagens',
        'Assim os cuidadores sabem mais cedo se este aparelho parar de responder.',
      ),
      save: 'Continuar',
    },

    invite: {
      title: '1. Convide os seus cuidadores',
      lead: 'Peça a cada um que leia este código com a câmera do telefone, ou envie o link. A página dele dirá o que fazer.',
      local:
        'O endereço desta página só funciona neste computador. Em outro aparelho, abra a página Cuidador do Vigil e cole o link lá.',
      qr: 'Código QR do link de convite',
      link: 'Link de convite',
      secondLink: 'Link para o segundo círculo',
      secret: 'Mantenha-o em sigilo. Quem o tiver pode ler os seus alertas e responder a eles.',
      copy: 'Copiar o link',
      copied: 'Copiado',
    },

    test: {
      title: '2. Teste cada telefone',
      lead: 'Peça ao cuidador que bloqueie o telefone e o deixe como fica à noite. Teste uma pessoa de cada vez.',
      name: choice(
        'De quem é o telefone?',
        'Todos os telefones convidados tocam, e esta pessoa é quem deve responder.',
      ),
      send: 'Enviar um alerta de teste',
      waiting: 'Aguardando um cuidador pressionar “Eu ouvi”…',
    },

    second: {
      title: 'Se ninguém responder',
      lead: 'Um segundo círculo, como um vizinho, só é alertado quando um alarme fica 3 minutos sem resposta.',
      add: 'Adicionar um segundo círculo',
      remove: 'Remover o segundo círculo',
      removeQuestion:
        'Essas pessoas não serão mais alertadas, e o link delas deixará de funcionar.',
      removeYes: 'Sim, remover',
    },

    place: {
      share: choice(
        'Enviar a minha localização com um alarme',
        'Os cuidadores recebem um link para um mapa. Ela não é enviada em nenhum outro momento, e o serviço que transmite os seus alertas pode lê-la.',
      ),
      refused:
        'este telefone não informou a localização. Permita isso nas configurações do navegador.',
    },
  },

  caregiver: {
    title: 'Cuidador',
    summary: 'Receber os alarmes, e um aviso se o monitoramento parar',
    demo: 'Demo: não é uma pessoa real',
    coming: 'Estou a caminho',
    present: 'Cheguei',
    heard: 'Eu ouvi',
    seen: 'Eu cuido disso',
    ask: 'Verificar agora',
    sending: 'Enviando…',
    unnamed: 'Uma pessoa sem nome',
    silenced: 'O alarme foi silenciado durante a crise, por isso a pessoa pode estar sozinha.',
    map: (metres) => `Ver onde ela está, com margem de ${metres} m`,
    battery: (percent) => `A bateria da faixa está em ${percent}%.`,
    sounded: (time, ago) =>
      time === null
        ? 'Não se sabe a hora do alarme.'
        : `A faixa tocou (${time})${ago === null ? '' : `, há ${ago}`}.`,
    heardAgo: (time) => `Última notícia há ${time}`,
    neverHeard: 'Ainda sem notícias',
    latestAlarm: (time) => (time === null ? 'O último alarme' : `Alarme ${portugueseHour(time)}`),
    answers: {
      acknowledged: 'Foi respondido junto à pessoa.',
      'false-alarm': 'A pessoa diz que foi um alarme falso.',
    },
    messages: 'Mensagens recentes',
    keepOpen:
      'Esta página só toca enquanto está aberta e com a tela ligada. Deixe o aparelho no carregador, com o volume alto.',
    trySound: 'Testar o som deste telefone',
    another: 'Receber alertas de outra pessoa',
    hubPage: 'Última noite e configuração, na central',
    unsigned:
      'Este link não tem chave, por isso esta página não distingue um “Monitorando” falso de um verdadeiro. Peça um novo link.',
    leave: 'Parar de receber alertas',
    leaveQuestion:
      'Esta página não tocará mais por esta pessoa. Para voltar a receber os alertas, você precisará do link.',
    leaveYes: 'Sim, parar',

    phoneApp: {
      title: 'Tocar com este telefone bloqueado',
      lead: 'Uma página web não consegue despertar um telefone bloqueado. Instale o aplicativo gratuito “ntfy” pela sua loja de aplicativos, siga os passos abaixo e depois peça um alerta de teste.',
      android: 'No Android',
      open: 'Adicionar esta pessoa ao ntfy',
      androidSteps:
        'No ntfy, ative “Entrega instantânea” para esta pessoa e, nas configurações, “Mantenha o alerta para a prioridade mais alta”. Aumente o volume de alarme do telefone.',
      iphone: 'No iPhone',
      iphoneSteps:
        'No ntfy, toque em + e preencha estes dois campos. Um iPhone no silencioso não toca, por isso deixe o toque ativado.',
      topic: 'Cole isto em “Topic name” (nome do tópico)',
      server: 'Cole isto em “Use another server” (outro servidor)',
    },

    states: {
      idle: state('Não recebe alertas', 'Este aparelho não vai tocar por ninguém.'),
      connecting: state('Conectando', 'Ainda não se sabe como a pessoa está.'),
      well: state('Monitorando', 'A faixa está ligada e não deu nenhum alarme novo.'),
      stale: state(
        'Nenhum alarme até agora',
        'Na última notícia, a faixa estava monitorando. As notícias chegam a cada poucos minutos, e um alarme, na hora.',
      ),
      demo: state(
        'Há uma demo em andamento',
        'É uma faixa virtual. Ninguém está sendo monitorado.',
      ),
      unsure: state(
        'Aguardando a faixa',
        'Ela está se preparando, ou perdeu a conexão por um momento.',
      ),
      alarm: state('Alarme de crise', 'Vá até a pessoa agora.'),
      prolonged: state(
        'Crise prolongada',
        'Vá até a pessoa e siga o plano de emergência. Se não houver um, chame uma ambulância agora.',
      ),
      help: state('Pedido de socorro', 'A pessoa pediu socorro. Vá até ela agora.'),
      answered: state('Alarme respondido', 'Ainda não terminou. Alguém deve estar com a pessoa.'),
      coming: state(
        'Alguém está a caminho',
        'Pressione “Cheguei” quando estiver com a pessoa, ou o alarme toca de novo em até 3 minutos.',
      ),
      present: state(
        'Alguém já chegou',
        'Fique até a pessoa se recuperar. Pressione o botão da faixa para silenciá-la.',
      ),
      flickering: 'O problema vai e volta, por isso conta como falha até sumir por algum tempo.',
      faultAnswered: 'Um cuidador está resolvendo isso.',
      test: state(
        'Alerta de teste',
        'Isto é só um teste. Se este som basta para acordar você, confirme.',
      ),
      fault: state('Falha no monitoramento', 'Vá ver como a pessoa está.'),
      paused: state('Monitoramento em pausa', 'Você receberá um aviso quando ele voltar.'),
      standby: state(
        'De sobreaviso',
        'Esta página não sabe como a pessoa está. Ela vai tocar se precisarem de você.',
      ),
      notBegun: state(
        'Ainda sem monitoramento',
        'Esta página está pronta. Ela mostrará “Monitorando” quando a faixa da pessoa for conectada.',
      ),
      stopped: state(
        'Monitoramento encerrado',
        'Ele foi desligado. Nenhum alarme pode chegar até você.',
      ),
      silent: state(
        'O monitoramento não responde',
        'O telefone ou a central junto à pessoa está desligado ou sem conexão. Vá ver como a pessoa está.',
      ),
      offline: state(
        'Este aparelho está sem conexão',
        'Sem conexão, nenhum alarme pode chegar até você.',
      ),
      unsent: 'A sua resposta não foi enviada. Só este aparelho foi silenciado.',
    },

    join: {
      lead: 'Leia o código QR da pessoa com a sua câmera, ou cole aqui o link dela.',
      link: 'Link de convite',
      next: 'Continuar',
      notALink: 'isso não é um link de convite, ou está incompleto.',
      title: 'Receber os alertas desta pessoa?',
      server: (server) => `Este aparelho vai se conectar a ${server} e tocar com os alarmes dela.`,
      roles: {
        second:
          'Você está no segundo círculo, e só recebe o alerta quando um alarme fica 3 minutos sem resposta.',
        fallback: 'Esta é uma via de reserva. Ela só toca enquanto a habitual estiver falhando.',
      },
      adds: 'Este aparelho continua recebendo os alertas dos outros. Se este link substitui um antigo, pressione “Parar de receber alertas” no antigo.',
      newKey:
        'Este link tem uma chave diferente da do link que você recebeu. Só o aceite se vier da família da pessoa.',
      label: choice(
        'Como você chama esta pessoa (opcional)',
        'Serve para distingui-la nesta página.',
      ),
      name: choice('O seu nome (opcional)', 'A pessoa o vê quando você diz que está a caminho.'),
      accept: 'Receber os alertas',
    },
  },

  diary: {
    title: 'Diário',
    summary: 'Revisar os alarmes e levá-los à consulta',
    entries: 'Anotações',
    empty: 'Nada ainda. Cada alarme aparecerá aqui.',
    emptyPeriod: 'Nenhuma anotação neste período.',
    missing: 'Essa anotação não está mais no diário.',
    unreadable: (reason) => `Não é possível abrir o diário: ${reason}`,
    back: 'Todas as anotações',
    before: (time) => `Antes de ${time}`,
    verdicts: { unreviewed: 'A revisar', confirmed: 'Crise', rejected: 'Não foi crise' },
    prolonged: 'Prolongada',
    convulsive: 'Parecia convulsiva',
    whose: 'Diário de',
    unnamed: 'A pessoa',
    calledForHelp: 'Pedido de socorro',
    manual: 'Adicionada à mão',
    length: 'Duração',
    detections: 'Detecções',
    question: 'Foi uma crise?',
    answers: { confirmed: 'Sim', rejected: 'Não', unreviewed: 'Não sei' },
    note: 'Observação',
    noteHint: 'O que aconteceu, o que veio antes e que medicação foi dada.',
    noteSaved: 'Salvo.',
    remove: 'Excluir esta anotação',
    removeQuestion: 'Excluí-la para sempre, com o EEG?',
    removeYes: 'Sim, excluir',

    calendar: {
      firstWeekday: 0,
      previous: 'Mês anterior',
      next: 'Próximo mês',
      day: (date, entries) => `${date}: ${counted(entries, 'anotação', 'anotações')}`,
      totals: (confirmed, unreviewed, rejected) =>
        `${counted(confirmed, 'crise', 'crises')}, ${unreviewed} a revisar, ${counted(rejected, 'alarme falso', 'alarmes falsos')}. As demos não são contadas.`,
    },

    add: {
      title: 'Adicionar uma crise',
      lead: 'Para uma crise que a faixa não detectou, ou que ocorreu sem a faixa.',
      whose: (name) => `Ela irá para o diário de ${name}.`,
      when: 'Quando começou',
      seconds: 'Duração em segundos (opcional)',
      badTime: 'a data deve estar no passado, e não antes de 1970.',
      save: 'Salvar',
    },

    eeg: {
      title: 'EEG',
      syntheticTitle: 'EEG simulado',
      none: 'O EEG não estava sendo transmitido naquele momento.',
      position: (seconds) =>
        `A partir de ${decimal(Math.abs(seconds))} s ${seconds < 0 ? 'antes' : 'depois'} do início`,
      shading: 'A parte sombreada e sublinhada é o que a faixa detectou.',
      save: 'Salvar como EDF+',
    },

    transfer: {
      title: 'Exportar e importar',
      lead: 'O diário fica só neste navegador, e some se os dados dele forem apagados. Salve uma cópia de segurança de vez em quando.',
      backup: 'Cópia de segurança, com EEG',
      csv: 'Tabela (CSV)',
      training: 'EEG para treinamento (EDF+)',
      import: 'Importar uma cópia de segurança',
      nothingToTeach:
        'Nenhum alarme revisado de uma faixa real tem EEG ainda. As demos ficam de fora.',
      imported: (changed, total) =>
        `${counted(changed, 'anotação adicionada ou atualizada', 'anotações adicionadas ou atualizadas')}, de ${total} no arquivo.`,
      removeDemos: 'Excluir as anotações de demo',
      removeDemosQuestion: (count) =>
        `Excluir ${counted(count, 'anotação', 'anotações')} de demo? As outras ficam.`,
    },

    importFaults: {
      foreign: 'não é uma cópia de segurança de um diário do Vigil',
      notUtf8: 'não é texto UTF-8, como uma cópia de segurança',
      cutShort: 'a cópia de segurança está incompleta ou danificada',
      newer: 'a cópia de segurança é de uma versão mais recente do Vigil',
      damaged: (place) => `a anotação ${place} está danificada, por isso nada foi importado`,
    },
  },
};
