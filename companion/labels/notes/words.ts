// What technicians write, in English, French, Spanish, Portuguese, Italian, German, Dutch, the
// Nordic languages, Polish, Czech, Romanian, Hungarian, Turkish, Greek, Russian, Ukrainian,
// Bulgarian, Serbian, Indonesian, Malay, Tagalog, Vietnamese, Thai, Swahili, Arabic, Persian, Urdu,
// Hebrew, Hindi, Bengali, Chinese, Japanese and Korean.
// Commas part the phrases, and * stands for any letters. Case and accents do not count.

export const SEIZURE = `
  sz, szs, fnsz, gnsz, spsz, cpsz, absz, tnsz, cnsz, tcsz, atsz, mysz, nesz, seiz, seizure*,
  seizing, seized, siezure*, sezure*, seisure*, ictal*, ictus epil*, drop attack*,
  epileptic attack*, epileptic event*, ncse, gtca, cgtc, ctcg, tcs, convuls*, gtc, gtcs, fbtcs,
  tonic clonic, grand mal, petit mal, absence, absences, status epilepticus, infantile spasm*,
  epileptic spasm*, myoclonic jerk*, myoclonie*, mioclonia*, crise, crises, état de mal, tonico clonique*, crisis, ausencia, ausencias,
  ataque, ataques, tónico clónic*, crisi, assenza, assenze, attacco epil*, *anfall, *anfälle,
  *anfällen, anfalls*, anfallet, krampft, krämpfe, krampfen, absenz, absenzen, absencen, iktal*,
  aanval*, insult, toeval, *anfald*, kramper, *kohtaus*, kohtauksia, napad*, drgawk*, drgawek,
  záchvat*, criză, crize, *roham, nöbet*, havale*, κρίση, κρίσης, κρίσεις, σπασμοί, *приступ,
  *приступа, *приступы, *приступов, *приступе, *припад*, судорог*, судорожн*, абсанс*, иктальн*,
  напад, напади, нападу, нападів, напада, судом*, *пристъп, *пристъпи, гърч*, kejang, sawan,
  kombulsyon, bangkitan, co giật, degedege, kifafa, نوبة, نوبات, تشنج, اختلاج, התקף, פרכוס, دورہ,
  दौरा, दौरे, খিঁচুনি, ชัก, 发作, 發作, 抽搐, 惊厥, 驚厥, 発作, けいれん, 痙攣, 발작, 경련, ひきつけ, 痉挛`;

/** "Fit" is a seizure only between these, or alone: a cap may fit too. */
export const BEFORE_FIT = `
  a, another, no, of, possible, probable, epileptic, focal, generali*, brief, typical, patient, pt,
  is, started, still`;
export const AFTER_FIT = `start*, onset, began, begins, during, lasting, seen, noted, observed`;

export const SEIZURE_END = `anfallsende, anfallsslut*`;

/** A seizure has just been. */
export const POSTICTAL = `
  postictal*, post ictal*, postiktal*, post iktal*, postcriti*, post criti*, poscriti*,
  pós ictal*, post seizure, post sz, after seizure, after the seizure, after sz, après crise,
  après la crise, nach anfall, после приступа, ponapadow*, постиктальн*, постприступн*, 发作后, 發作後,
  発作後, 발작 후`;

/** These hold a word for a seizure, and say nothing of one in this recording. */
export const NO_EVENT = `
  inter ictal*, inter iktal*, anti seizure, anti convuls*, history of seiz*, hx of seiz*,
  hx seiz*, hx of sz, hx sz, h o seiz*, h o sz, seizure history, seizure disorder,
  seizure precaution*, seizure med*, seizure detection on, seizure detection off,
  seizure detector on, seizure detector off, fit of, seizure protocol, seizure pads,
  seizure threshold, seizure diary, r o seizure*, r o sz, seizure button test*, test* seizure button, seizure alarm test*,
  antécédent* de crise*, antecedente* de crisis,
  antecedente* de convuls*, ataque de tos, ataque de tosse, ataque de pánico, ataque de ansiedad*,
  ataque de risa, crise d asthme, crise de panique, crisis de pánico, crise de tosse,
  crisi di panico, crisi di tosse, schlaganfall, asthmaanfall, niesanfall, hoestaanval,
  paniekaanval, napad kaszlu, öksürük nöbeti, نوبة سعال, نوبة هلع, crise d angoisse,
  crise de larmes, crise de toux, crisis de ansiedad, crisis de llanto, crisis de tos,
  crise de ansiedade, crise de choro, crisi di pianto, hustenanfall, panikanfall, приступ кашля,
  发作间期, 发作间歇期, 發作間期, 発作間欠期, 発作間歇期, 발작간기`;

/** A kind of seizure, although it reads like a denial. */
export const NOT_A_DENIAL = `non convuls*, no convulsiva, não convulsiva, non epileptic, non motor,
  nicht epileptischer, nicht konvulsiv*, 非惊厥性, 非癫痫性, 非けいれん性, 非痙攣性, 非てんかん性`;

export const DENIAL_BEFORE = `
  no, not, non, without, w o, didn t have, did not have, hasn t had, never, nil, denies, denied,
  negative for, free of, absence of, nor, neither, pas, sans, aucun, aucune, absence de, ni, sin,
  ninguna, ningún, ausencia de, niega, nega, sem, não, nenhum*, senza, nessun*, niente, assenza di, kein*,
  ohne, nicht, geen, zonder, ingen, inget, inga, ikke, utan, uden, uten, ei, bez, brak, nie,
  nie ma, non ci sono, non sono stat*, nema, niet, zero, žádn*, fără, nu, nincs, nem, χωρίς, όχι,
  καμία, нет, не, без, отсутствие, немає, няма, нема, δεν, walang, tiada, ไม่, tidak, tanpa,
  bukan, không, hakuna, bila, لا, لم, بدون, عدم, دون, ללא, אין, לא, 无, 無, 未, 没有, 沒有, 非, 否认, 不是`;

/** Only these may stand between a denial and the seizure: "no response in seizure" denies none. */
export const BETWEEN = `
  a, an, any, the, of, or, for, is, was, were, are, has, have, had, been, having, more, further,
  other, new, obvious, clear, definite, overt, apparent, visible, typical, true, real, evidence,
  sign, signs, activity, pattern*, event*, episode*, spike, spikes, discharge*, clini*, subclini*,
  electr*, eeg, epilep*, epilett*, épilep*, focal*, generali*, tonic, clonic, nor, abnormal*,
  clear cut, current, witnessed, recorded, captured, noted, seen, suspicious, definitive,
  subjective, count, la, du, eu, fait, présenté, ni, y, ha habido, habido, tuvo, tiene, presenci*, aprecia*,
  foram, foi, apresentou, da, tipo, des, de, d, une, un, ou, vraie, signe*, activité, hay, hubo,
  se, una, uma, o, presenta, presentó, observ*, registr*, evidencia*, signos, sinais, actividad,
  atividade, houve, teve, há, di, si, osserv*, ha, è, evidenza, attività, ein, eine, einen, einem,
  oder, hinweis*, auf, für, klini*, sicher*, weiter*, było, stwierdzono, zarejestrowano,
  zaobserwowano, volt, sunt, au, fost, prezint*, epilepsi*, epileptisch*, anhalt, zeichen, von,
  van, het, tekenen, παρατηρήθηκ*, επιληπτικ*, зарегистрирован*, выявлен*, отмеч*, отмечал*,
  данных, за, було, епілепти*, มี, พบ, อาการ, تحدث, يحدث, تسجل, هناك, أي, 发现, 观察到, てんかん, 性, 明らかな,
  様, 증상, было, был, эпилепти*, клиническ*, признаков, ada, terjadi, có, cơn, يوجد, توجد, 见, 見, 明显,
  明顯, 临床, 臨床, 癫痫, 癲癇, 出现, 记录到, 监测到, は, が, も, の, 波, 等, 은, 는, 이, aktivite*, سابقه`;

export const DENIAL_AFTER = `
  free, absent, denied, ruled out, excluded, not seen, not observed, not noted, not recorded,
  not captured, not evident, not identified, non constatée*, non retrouvée*, no presenta, negad*,
  nicht registriert, nicht nachweisbar, verneint, nem volt, not detected, not present,
  not confirmed, did not occur, non observée*, non enregistrée*, exclue, no observada*,
  no registrada*, descartad*, ausente*, não observada*, non osservat*, non registrat*, assente,
  assenti, frei, ausgeschlossen, nicht beobachtet, nicht aufgetreten, vrij, nie było,
  nie zaobserwowano, nie zarejestrowano, yok*, olmadı, izlenmedi, gözlenmedi, görülmedi,
  geçirmedi, değil*, saptanmadı, gözlemlenmedi, nebyl*, nije bilo, не было, не зарегистрирован*,
  не выявлен*, не отмеч*, не наблюда*, не зафиксирован*, отсутству*, немає, не було, ندارد, نداشت,
  نہیں, नहीं, নেই, হয়নি, なし, 無し, ない, 無い, なかった, ありません, 認めず, 認めない, 認められず, 認められない, 認めません, 見られない,
  みられない, 出現せず, 관찰되지 않, みられず, 見られず, ではない, 未见, 없, 아님`;

/** These deny only as the last word: "seizure no. 2" and "seizure, no response" do not. */
export const DENIAL_LAST = `no, none, not, neg, negative, false, nil, non, aucune, não, nein,
  kein*, nee, geen, nie, brak, nincs, nessuna, ninguna, nenhuma, hayır, нет, 无, 無`;

/** With one of these, a note tells of a seizure before the recording: "last seizure 2 years ago". */
export const LONG_AGO = `
  day* ago, week* ago, month* ago, year* ago, yrs ago, yesterday, last week, last month, last year,
  il y a jour*, il y a semaine*, il y a mois, il y a an, il y a ans, hace día*, hace semana*,
  hace mes*, hace año*, há dia*, há semana*, há mes*, há ano*, vor tag*, vor woche*, vor monat*,
  vor jahr*, лет назад, года назад`;

/** Like any denial, these tell that hyperventilation or flashes were left out. */
export const NOT_PERFORMED = `
  not done, not performed, not attempted, contraindicat*, contra indicat*, omitted, refused,
  declined, deferred, skipped, unable, non fait*, non réalis*, contre indiq*, refus*,
  no realizad*, no se realiz*, contraindicad*, omitid*, não realizad*, non eseguit*, controindicat*,
  nicht durchgeführt, kontraindiz*, verweigert, не провод*, не провед*, противопоказ*, 未做, 未行, 未施行,
  施行せず`;

/** With one of these, or an end, a test was given, whatever the patient then failed to do. */
export const UNDER_WAY = `
  start*, begin*, began, begun, onset, on, performed, completed, début*, commenc*, en cours, fait,
  faite, réalisé*, inicio, comienz*, realizad*, começ*, inizio, eseguit*, durchgeführt, начало,
  начат*, проведен*, 开始, 開始, 시작`;

export const SEIZURE_FREE = `seizurefree, szfree, anfallsfrei*, anfallsfri*, aanvalsvrij*,
  kohtaukseton, nöbetsiz, rohammentes`;

export const TOPICS = {
  hyperventilation: `hv, hvt, hpn, hyperv*, hiperv*, hiperw*, iperv*, hyperpn*, hiperpn*, iperpn*,
    overbreath*, over breath*, deep breath*, υπέρπνοια, υπεραερισμ*, гв, гипервент*, гіпервент*,
    فرط التنفس, فرط التهوية, 过度换气, 過度換氣, 过度通气, 過呼吸, 過換気, 과호흡`,
  photic: `photic*, photo, photostim*, photo stim*, ips, ps, sli, ils, eli, fei, flash*, strobe*,
    stimulation lumineuse, fotostim*, fotoestim*, fotostym*, foto stim*, fotic*, fotik*,
    estimulación luminosa, stimolazione luminosa, flacker*, flimmer*, lichtflits*, lichtreiz*,
    φωτεινός ερεθισμός, фотостим*, фс, рфс, ضوئي, 闪光, 閃光, 光刺激, 광자극`,
  'eyes-closed': `ec, eye* clos*, eyeclos*, eyesclos*, clos* eye*, clos* the eyes, eye* shut, yf,
    yeux ferm*, ferm* les yeux, fermeture des yeux, ojos cerrados, cierr* ojos, cierr* los ojos,
    cierre ocular, olhos fechados, fech* os olhos, occhi chiusi, chiu* occhi, chiu* gli occhi,
    augen zu, augen geschlossen, augenschlu*, augen schließen, ogen dicht, ogen gesloten,
    ögon stängda, blundar, oczy zamkn*, zamkn* oczu, oči zavř*, zavř* oči, ochi* închiși,
    göz* kapa*, μάτια κλειστά, зг, глаза закр*, закр* глаз*, очі закр*, tutup mata, mata tertutup,
    nhắm mắt, إغلاق العين, 闭眼, 閉眼, 闭目, 눈 감, 폐안`,
  'eyes-open': `eo, yo, eye* open*, eyeopen*, eyesopen*, open* eye*, open* the eyes, yeux ouv*,
    ouv* les yeux, ouverture des yeux, ojos abiertos, abr* ojos, abr* los ojos, apertura ocular,
    olhos abertos, abr* os olhos, occhi aperti, ap* occhi, ap* gli occhi, augen auf, augen offen,
    augen geöffnet, augen öffnen, augenöffn*, ogen open, ögon öppna, oczy otwar*, otwar* oczu,
    oči otevř*, otevř* oči, ochi* deschiși, göz* aç*, μάτια ανοιχτά, ог, глаза откр*, откр* глаз*,
    очі відкр*, buka mata, mata terbuka, mở mắt, فتح العين, 睁眼, 睜眼, 開眼, 눈 뜨, 눈 뜸, 개안`,
  calibration: `cal, biocal*, calib*, kalib*, étalonnage, taratura, eichung, ijking, imp check,
    imped*, empedans*, калибр*, калібр*, импеданс*, معايرة, 校准, 校準, 定标, 校正, 阻抗, インピーダンス, 보정`,
  sleep: `sleep*, asleep, drows*, nrem, rem, stage n, sommeil, endormi*, somnol*, sueño, dormid*,
    sono, sonol*, dormindo, sonno, addorment*, schlaf*, schläf*, eingeschlafen, slaap*, sömn,
    senność, spánek, uyku*, ύπνος, сон, сна, спит, дремот*, засып*, tidur, نوم, 睡眠, 入睡, 思睡, 困倦,
    傾眠, 入眠, 수면, 졸음`,
  awake: `
    awake*, wake, wakes, waken*, wakeful*, waking, woke, sleep stage w, éveil*, réveil*, veille,
    despiert*, despertar, vigilia, acordad*, veglia, svegli*, risveglio, wach, erwach*, wakker,
    czuwanie, uyanık*, бодрств*, пробужд*, проснул*, 清醒, 觉醒, 覚醒, 각성`,
} as const;

/** It names sleep, and says nothing of whether the person sleeps. */
export const SLEEP_DEPRIVED = `sleep depriv*, privation de sommeil, privación de sueño,
  privação de sono, schlafentzug*, депривация сна`;

export const END = `
  end, ends, ended, ceased, resolved, stop, stops, stopped, off, offset, over, done, finish*,
  post, after, fin, arrêt, après, final, termin*, después, fim, após, pós, fine, dopo, ende,
  *sende, aus, stopp, nach, einde, slut, koniec, konec, sfârșit, vége, sonu, bitti, bitiş*,
  sonrası, τέλος, конец, окончание, закончил*, прекратил*, beendet, vorbei, стоп, после, кінець,
  selesai, نهاية, 结束, 結束, 停止, 終了, 後, 后, 종료, 끝`;
