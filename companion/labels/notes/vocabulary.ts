// Words that a report may show of a note, beside those in words.ts. Case and accents do not count.
// A word that is also a common name does not belong here, however useful it is.

export interface Vocabulary {
  /** Any of these may follow a word of four letters or more. */
  readonly endings: string;
  readonly words: string;
}

const ENGLISH = `
  a about above across after again against all almost along already also an and another any appear
  are around as at away back be because been before behind being below between both brief but by
  can cannot could did do does doesn't didn't hasn't don't down due during each early either few
  first for from further had has have he her here him his how if in into is isn't it its just last
  late later less like likely maybe mild more most much near new next no none not nothing now of
  off on once one only onto or other out over own per possible possibly prior probable probably
  quick same second seem seen several she since slight some soon still sudden than that the their
  them then there these they third this those three through till to too toward twice two four five
  six seven eight nine ten unable able under unclear unlikely unknown until up upon usual very was
  wasn't were what when where which while who whole why with within without would yes yet ok okay
  hour minute min mins sec secs time night morning evening today name patient pt pts pat subject
  child baby infant mother mum mom father dad parent family wife husband partner carer caregiver
  nurse nursing doctor dr tech technician technologist staff visitor abdomen ankle arm arms
  bilateral body brow cheek chest chin ear ears elbow extremity extremities eye eyes eyelid
  eyebrow face facial feet finger fist foot forehead head hand hip jaw knee leg legs lid lids limb
  lip lips lower mouth muscle neck nose scalp shoulder side sided skin teeth throat thumb toe toes
  tongue torso trunk upper wrist left right lt rt lue rue lle rle bue ble abnormal agitated
  agitation alert anxious answer apnea apnoea arch arousal aroused arrest ask asked asking asks
  asymmetric atonic attack atypical aura automatism aware awareness bit bite biting blank blink
  breath breathe breathing bicycling call chew choking clench clonic close closing collapse
  command complain confused confusion conscious consciousness cooperative cough count cried cries
  cry crying cyanosis cyanotic deja desaturation deviated deviation dizziness dizzy drink drool
  drop dropped dystonia dystonic eat eating eats episode event extend extension faint fall fear
  feed feel fell felt fidget fit fits fitting flexed flexion floppy flush flutter follow fumbling
  funny gasp gaze grab grabbing grimace grimacing groan grunt headache hiccup hold impaired
  incontinence incontinent jerk jerky kick laugh laying lie lies lift limp look loss lying moan
  motor move movement moving mumbling myoclonic myoclonus nausea nod nodding normal numb numbness
  nystagmus obey open opening oral oriented orientated pain pale pause pick posture posturing pull
  quiet raise raising read recall recover recovery relax remember repeat report respond injury
  sure lasting response responsive rest restless rigid rocking roll rub rubbing said say saying
  says scratch scream sensation shake shaking shiver shout sick sigh sit sits sitting smack smell
  smile smiling sneeze sneezing sniff snore snoring spasm speak speech spell stand stare staring
  startle stiff stiffen stretch suck supine swallow sweat symptom talk taste tense thrash tingling
  tired tonic touch trembling tremor tries trying turn twitch typical unaware unconscious
  uncooperative unresponsive upset version versive vision vocal vocalisation vocalization vomit
  walk watch weak weakness went writing yawn semiology psychogenic pnes syncope nonepileptic
  nonconvulsive epilepsy epileptic activation activity alpha amplitude anterior artefact artifact
  asymmetry attenuation background baseline beta burst central clinical complex continuous delta
  diffuse discharge driving electrographic epileptiform evolution evolving fast focal focus
  frequency frontal frontotemporal frontocentral centrotemporal gamma generalised generalized
  hemisphere high increase decrease interictal intermittent irregular lateral lateralised
  lateralized low maximal midline multifocal occipital onset parietal paroxysm paroxysmal pattern
  periodic photoparoxysmal polyspike posterior preictal reactive rhythm rhythmic run runs sharp
  slow spike spindle spread subclinical suppression symmetric synchronous temporal theta transient
  vertex voltage wave firda oirda tirda lpd lpds gpd gpds lrda grda pled pleds pdr ppr posts ied
  ieds gsw sw swd acq acquisition adjust alarm amplifier analyzer annotation apply applied average
  bad bathroom bed begin beginning bipolar boundary breakfast button cable camera cap care chair
  change changing channel check clip comment complete connect continue data demo detect detection
  detector dinner disconnect disconnected door effort electrode error exam fair file filter fix
  fixed fixing gain gap gel give given glue good ground interference lead light loose lunch
  machine mains marker marked mask meal medication medicine meds memory monitor montage noise
  noisy note noted observed oxygen phone play poor pop pops press pulse push pushbutton quality
  reapplied reattached rec reconnect record recording ref reference remove repair replace replay
  reset restart resume review room sample sedated sedation segment sensitivity session signal skip
  stage start state status stim stimulation stimulus study suction sync synthetic system task test
  toilet trial trigger tv unreviewed video vigil foc gen ia ua nm confirmed rejected impression
  false bckg dose bolus infusion iv im po diazepam lorazepam midazolam clonazepam clobazam
  levetiracetam keppra phenytoin valproate phenobarbital phenobarbitone carbamazepine lamotrigine
  lacosamide propofol melatonin ativan eeg ecg ekg emg eog bp hr bpm spo sao hz uv mv ms mg ml
  kohm lff hff notch dc ac av avg l r s x`;

const FRENCH = `
  a à au aux avant avec ce dans de des du d elle en est et il l la le les ne n ou par pas pendant
  peu plus pour puis qui sa se ses son sous sur très un une vers oui bien mal début reprise
  patient enfant bébé mère père maman infirmier infirmière médecin bouche bras corps doigt droit
  gauche épaule jambe langue lèvre main membre menton œil yeux paupière pied tête visage côté
  supérieur inférieur agitation agité artéfact assis avale bâille bave bouge chute clignement
  clonie clonique confus conscience connaissance contact couché cri crie déglutition déviation
  dort douleur fermé fixe frotte hypertonie lève mâchonnement malaise mange morsure mouvement
  myoclonie ouvert parle perte pleure raideur regard répond réponse repos respire ronfle rupture
  secousse sursaut tonique tourne tousse toux tremblement bouffée décharge électrode enregistré
  enregistrement épileptique épilepsie focale généralisé lent onde pointe rythme rythmique stade
  tracé calme`;

const SPANISH_AND_PORTUGUESE = `
  a al ao antes as com con da de del do durante e el em en es esta la las lo los muy muito na o os
  para por que se su un una um uma y sí inicio comienza começo paciente criança bebé
  madre padre pai enfermera enfermeira médico boca brazo braço cabeza cabeça cuerpo corpo dedo
  derecha derecho direita direito izquierda izquierdo esquerda esquerdo lado lengua língua labio
  mano mão mãos miembro membro ojos olhos párpado pálpebra pie pé pés pierna perna rostro rosto
  abalo abierto aberto agitado artefacto artefato automatismo bostezo bocejo caída queda cerrado
  fechado choro chora clonía clónica clónico come conciencia consciência confuso deglución
  desconexión desviación desvio dolor duerme dorme espasmo fala habla fija fixo grita llanto llora
  masticación mastigação mexe mirada olhar mioclonía movimiento movimento mueve parpadeo piscando
  pérdida perda reposo repouso responde respuesta resposta rigidez sacudida sentado temblor tremor
  tónica tónico tos tose tosse actividad atividade descarga electrodo eletrodo epiléptica epilepsia
  episodio espícula evento fase generalizada lenta lento onda punta ponta registro ritmo`;

const ITALIAN = `
  al che con da del destra destro di e il in la le lo per si sinistra sinistro su un una
  inizio paziente bambino mamma infermiere braccio braccia gamba gambe mano occhi testa viso
  ammiccamento aperti artefatto caduta chiusi clonie contatto coscienza deglutisce dorme fisso
  movimento movimenti muove parla perdita piange riposo risponde scossa scosse sguardo tremore
  anomalie attività elettrodo epilettica episodio generalizzata onde punte registrazione scarica`;

const GERMAN_AND_DUTCH = `
  am an auf bei beide beidseits das dem den der die ein eine im in ist ja leicht mit sich und vor
  während wieder zu zum zur alle beginn anfang patient patientin mutter vater schwester arzt
  links linke rechts rechte re bein gesicht kopf körper mund augen zunge zungenbiss ansprechbar
  antwortet artefakt atmet bewegt bewegung bewusstlos blick blinzeln blinzelt dreht entspannt
  gähnt geschlossen husten hustet kaut kauen klonisch lidschlag liegt müde muskelartefakt
  myoklonie nesteln offen keine reagiert reaktion ruhe schluckt schlucken schmatzen schnarcht sitzt
  spricht starrt tonisch unruhig verspannt verwirrt weint zittern zuckt zuckung ableitung
  aktivität aufnahme elektrode epileptisch fokal generalisiert klinisch rhythmisch verlangsamung
  een het en met niet op tijdens been beweegt beweging hoest hoofd knippert ogen praat reageert
  schokken slikt`;

const RUSSIAN_AND_UKRAINIAN = `
  в во время до за и из к на от по при с со у та під час начало початок пациент пацієнт больной
  ребенок мама врач глаз голов лиц лицо рук рука руки руке рукой ног нога ноги ноге ногой тело
  язык левая левой левый правая правой правый слева справа влево вправо артефакт вздрагивание
  взгляд глотание говорит движени двигается дыхание закрыт замирание кашель клоническ контакт
  миоклони моргание напряжение реагирует отвечает открыт плач поворот подергивани потеря сознани
  тоническ тремор активность волн вспышк генерализованн замедление запис комплекс остр проб разряд
  ритм спайк фон фонов электрод эпилептиформн эпилептическ фокальн гц мин сек`;

export const VOCABULARIES: readonly Vocabulary[] = [
  { endings: 's es d ed ing ly al', words: ENGLISH },
  { endings: 's e es', words: FRENCH },
  { endings: 's', words: SPANISH_AND_PORTUGUESE },
  { endings: '', words: ITALIAN },
  { endings: 'e en er es em n r s', words: GERMAN_AND_DUTCH },
  { endings: 'а ы е у и я й ь ой ая ое ые ый ий ие ых их ом ем ами', words: RUSSIAN_AND_UKRAINIAN },
];

/** In the scripts that put no space between words, these are found within a run of letters. */
export const UNSPACED_WORDS = `
  患者 病人 左手 右手 左侧 右侧 左側 右側 双侧 両側 上肢 下肢 四肢 头部 頭部 面部 顔面 眼球 口角 意识 意識 丧失 消失 反应 反応
  呼之不应 强直 強直 阵挛 間代 肌阵挛 抖动 愣神 凝视 凝視 眨眼 瞬目 咳嗽 吞咽 哭闹 翻身 说话 体动 体動 安静 开始 開始 记录 記録
  事件 伪差 干扰 电极 電極 棘波 尖波 慢波 徐波 棘慢波 放电 放電 全面 局灶 癫痫 癲癇 临床 臨床 明显 てんかん アーチファクト あり
  さん 疑い 환자 시작 움직임 의식 반응 기침 없음 왼쪽 오른쪽 المريض بداية حركة صرع`;

/** The lists or their endings give these, which are more often names. They show only in a phrase. */
export const ALSO_NAMES = `
  ada alleen allen backes cares dorte downes downing downs eli fei gaines ha inga
  parlee peres signe sonu theres tirdad tracee van von 이 은 波`;
