# Which issue a filing is about, and the filing's own date.

- id: series.named
  pattern: "{x:series}"
  sets: {/series: $x}
  section: [title, identity, notice]
  examples: {"облигации серий БО-05 и БО-06": [БО-05, БО-06], "Серия: 01.": "01"}
  not:
    - "в рамках Программы биржевых облигаций серии 001Р"
    - "Утверждено на основании решения о размещении облигаций серий БО-01 и БО-02."
    - "Облигаций серии 05 изменения не касаются."

- id: series.anywhere
  pattern: "облигация …12 {x:series}"
  sets: {/series: $x}
  not_section: [title, identity, notice]
  weight: 0
  examples: {"Облигации серии 02 погашаются деньгами.": "02"}
  not: ["Свидетельство о праве на облигации серии 77 № 001"]

- id: series.listed-with-number
  pattern: "^ серия {x:series} , …4 номер {registration}"
  sets: {/series: $x}
  filing: amendment
  examples: {"1.1. серия 06, регистрационный номер 4-06-71530-H;": "06"}
  not: ["серия 06, номер бланка 15"]

- id: series.labelled
  pattern:
    - "^ [номер] серия <of> : !({series}) {x:code}"
    - "^ номер серия !(: | {series}) {x:code}"
  sets: {/series: $x}
  examples: {"Номер серии\t14": "14"}
  not: ["Номер серии\t-"]

- id: series.column
  pattern: "^ !({series}) {x:code}"
  column: "^ серия"
  sets: {/series: $x}
  section: [title, identity, notice]
  examples: {"Серия\tДата\tШтук\nБО-05\t06.08.2013\t100": БО-05}
  not: ["Серия\tДата\tШтук\nИтого\t06.08.2013\t100"]

- id: series.column-elsewhere
  pattern: "^ !({series}) {x:code}"
  column: "^ серия"
  sets: {/series: $x}
  not_section: [title, identity, notice]
  weight: 0
  examples: {"Серия\tДата\tШтук\n06\t06.08.2013\t100": "06"}
  not: ["Серия\tДата\tШтук\nИтого\t06.08.2013\t100"]

- id: number.issue
  pattern: "{x:registration}"
  sets: {/registration_number: $x}
  section: [title, stamp, identity, notice]
  examples: {"Идентификационный номер 4 В 0 2 - 0 4 - 7 1 5 3 0 - Н": 4B02-04-71530-H}
  not: ["Регистрационный номер выпуска акций 1-01-71530-H"]

- id: number.issue-elsewhere
  pattern: "(регистрационный | идентификационный) номер …6 {x:registration}"
  sets: {/registration_number: $x}
  not_section: [title, stamp, identity, notice]
  weight: 0
  examples: {"Выпуску присвоен регистрационный номер 4-02-71530-H.": 4-02-71530-H}
  not: ["Ранее размещенные облигации имеют регистрационный номер 4-01-71530-H."]

- id: number.programme
  pattern: "{x:programme}"
  sets: {/programme_number: $x}
  section: [title, stamp, identity, notice]
  examples: {"программы, имеющей номер 4-71530-Н-001Р-02Е": 4-71530-H-001P-02E}
  not: ["номер выпуска 4B02-01-71530-H-001P"]

- id: number.isin
  pattern: "(isin | международный (код | идентификационный)) …14 {x:isin}"
  sets: {/isin: $x}
  examples: {"Код ISIN\tXS0000000009": XS0000000009}
  not: ["Код ISIN не присвоен"]

- id: programme.relied-on
  pattern: ["рамка программа", "утверждение программа", "(в | к) программа [биржевой | коммерческий] облигация"]
  sets: {/filing/programme: true}
  section: [title, identity]
  examples: {"размещаемые в рамках программы": true}
  not: ["Облигации размещаются не в рамках программы."]

- id: programme.series
  pattern: "{x:programme_series}"
  sets: {/filing/programme_series: $x}
  section: [title, identity]
  examples: {"Серия программы: 001Р": 001Р}
  not: ["облигации серии 001Р-01"]

- id: registered.stamp
  pattern: "(зарегистрир* | допущ* | присво* | регистрация | допуск) …16 {x:date}"
  sets: {/registration_date: $x, /filing/date: $x}
  section: stamp
  filing: [decision, conditions, programme]
  weight: 2
  despite: [other_registration, cited]
  examples: {"Зарегистрировано «14» ноября 2006 г.": 2006-11-14}
  not: ["Зарегистрировано «__» ________ 20__ г."]

- id: registered.with-prospectus
  pattern: "^ (зарегистрир* | допущ* …10 | дата [государственный] регистрация выпуск …4) {x:date}"
  sets: {/registration_date: $x}
  section: stamp
  filing: prospectus
  weight: 0
  despite: other_registration
  examples: {"Зарегистрировано «19» марта 2013 г.": 2013-03-19}
  not: ["Утвержден «19» марта 2013 г."]

- id: registered.stamp-date
  pattern: "^ {x:date} $"
  sets: {/registration_date: $x, /filing/date: $x}
  section: stamp
  filing: [decision, conditions]
  loose: true
  examples: {"«14» ноября 2006 г.": 2006-11-14}
  not: ["Утверждено приказом\n«14» ноября 2006 г."]

- id: registered.with-number
  pattern:
    - "{registration} [, | '('] [быть] (от | присво* […6] | зарегистрир* […6] | /) {x:date}"
    - ": {registration} [, | -] {x:date} $"
  sets: {/registration_date: $x}
  section: [title, stamp, identity, notice]
  despite: other_registration
  examples:
    "номер 4B02-02-71530-H, присвоен 19.04.2012": 2012-04-19
    "Номер выпуска и дата его регистрации: 4-02-71530-H, 19 апреля 2012 года.": 2012-04-19
  not: ["номер программы 4-71530-H-001P-02E от 21.03.2017"]

- id: registered.labelled
  pattern: "дата [его] [государственный] (регистрация | допуск | присвоение) …18 <!(от) {x:date}"
  sets: {/registration_date: $x}
  section: [title, identity, notice]
  filing: [decision, certificate, programme, conditions, placement_terms, amendment, notice]
  examples: {"дата допуска к торгам на бирже в процессе размещения\n“ 29 ” августа 201 1 г.": 2011-08-29}
  not: ["Дата государственной регистрации эмитента: 12.03.2002"]

- id: registered.admitted
  pattern: "(допущенный | 'допущенных') к торги {x:date}"
  sets: {/registration_date: $x}
  section: title
  filing: amendment
  weight: 0
  despite: other_registration
  examples: {"облигаций, допущенных к торгам 11 июля 2012 г.": 2012-07-11}
  not: ["облигаций, не допущенных к торгам 11 июля 2012 г."]

- id: registered.column
  pattern: "^ {x:date}"
  column: "дата …3 (регистрация | допуск | присвоение)"
  sets: {/registration_date: $x}
  section: [title, identity, notice]
  examples: {"Серия\tДата допуска к торгам\tШтук\nБО-05\t06.08.2013\t100": 2013-08-06}
  not: ["Серия\tДата протокола\tШтук\nБО-05\t06.08.2013\t100"]

- id: dated.stamp
  pattern: "{x:date}"
  sets: {/filing/date: $x}
  section: stamp
  filing: [amendment, placement_terms, prospectus]
  weight: 3
  examples: {"Утверждены биржей «06» октября 2015 г.": 2015-10-06}
  not: ["номер 4-01-71530-H от 09.04.2015"]

- id: dated.changes-registered
  pattern: "(^ [настоящий] изменение ('зарегистрированы' | 'утверждены') | дата (регистрация | утверждение) изменение | ^ 'зарегистрировано') …8 {x:date}"
  sets: {/filing/date: $x}
  filing: amendment
  weight: 2
  examples: {"Изменения зарегистрированы Банком России 28.03.2017": 2017-03-28}
  not: ["с учетом изменений, утвержденных биржей 11.12.2013"]

- id: dated.approval
  pattern: "(утвержд* | принят* | протокол | приказ | по решение | постановление) …14 {x:date}"
  sets: {/filing/date: $x}
  section: [title, stamp]
  examples: {"Утвержден приказом Директора от 29 августа 2022 года № 41.": 2022-08-29}
  not: ["действующий по доверенности от 09.01.2024"]

- id: dated.event
  pattern: "дата [наступление] (событие | существенный факт) …14 {x:date}"
  sets: {/filing/date: $x}
  filing: notice
  weight: 3
  examples: {"1.7. Дата наступления события\t02.09.2022": 2022-09-02}
  not: ["Дата выплаты: 02.09.2022"]

- id: dated.signature
  pattern: ["^ дата [сообщение | подписание | публикация | раскрытие] [:] {x:date} $", "(директор | президент | председатель | подпись) …8 <!(от) {x:date} [м . п] $"]
  sets: {/filing/date: $x}
  filing: [notice, amendment]
  examples: {"3.2. Дата 16.11.2026г.": 2026-11-16}
  not: ["Дата выплаты 16.11.2026"]

- id: dated.decision-taken
  pattern: "(принятие решение | приказ | протокол) ~ {x:date}"
  sets: {/filing/date: $x}
  filing: notice
  weight: 0
  examples: {"Дата принятия решения: 16.11.2026": 2026-11-16}
  not: ["Дата выплаты: 16.11.2026"]

- id: notice.of-an-amendment
  pattern: "содержание ('зарегистрированных' | 'внесенных') изменение"
  sets: {/filing/amends: true}
  filing: notice
  examples: {"Краткое содержание зарегистрированных изменений:": true}
  not: ["Содержание сообщения об изменении"]

- id: subject.other
  pattern:
    - "<!(в | и | или | для) (обыкновенный | привилегированный) [именной | бездокументарный]+ акция"
    - "акция [именной | бездокументарный]+ (обыкновенный | привилегированный)"
    - "депозитарный расписка"
    - "(замещ* | замена | взамен | обмен на | рефинансир*) …3 (еврооблигац* | иностранный облигация)"
  sets: {/subject: other}
  despite: hedge
  examples:
    "Ценные бумаги: акции обыкновенные; код ISIN RU000A0ZZZZ1.": other
    "Выпуск служит замещению еврооблигаций, ISIN XS0000000009.": other
  not: ["облигации, конвертируемые в обыкновенные акции"]

- id: subject.bond
  pattern: "<!(иностранный) облигация"
  sets: {/subject: bond}
  with: "{isin} | {series} | {registration} | {money} | {offset}"
  despite: hedge
  examples: {"Акции обыкновенные и облигации серии 01.": bond}
  not: ["Акции обыкновенные, ISIN RU000A0ZZZZ1."]

- id: notice.identifies
  pattern: "идентификационный признак"
  sets: {/filing/identifies: true}
  filing: notice
  despite: hedge
  examples: {"Идентификационные признаки ценных бумаг:": true}
  not: ["Идентификационный номер налогоплательщика:"]

- id: notice.corrects
  pattern: "(изменение | корректировка | исправление | уточнение) …4 (информация | сведение) …6 (ранее опубликованный | опубликованный ранее | ранее раскрытый)"
  sets: {/filing/corrects: true}
  filing: notice
  examples: {"Сообщение об изменении (корректировке) информации, ранее опубликованной в Ленте новостей": true}
  not: ["Сообщение об изменении даты начала размещения"]

- id: notice.reports-a-payment
  pattern: "^ [сообщение] [о существенный факт] [о] выплаченный доход | за который 'выплачивались' | общий размер выплаченный"
  sets: {/filing/reports: true}
  filing: notice
  examples: {"Сообщение о выплаченных доходах по ценным бумагам": true}
  not: ["Сообщение о начисленных доходах по ценным бумагам"]

- id: notice.of-a-purchase-by-agreement
  pattern: "<buy> …14 по (соглашение | договоренность) !(~ требован*)"
  sets: {/filing/by_agreement: true}
  filing: notice
  despite: hedge
  examples: {"Решено приобрести облигации по соглашению с их владельцами.": true}
  not: ["Облигации приобретаются по соглашению с владельцами и по их требованию."]

- id: amendment.cited
  pattern: "(с учет | с | в редакция) [внесенный] изменение [№ {number}] [в решение о выпуск [ценный бумага]] [,] [зарегистрир* | утвержд* | внесенный] …5^(закон) [от] {x:date}"
  sets: {/filing/cited_amendment: $x}
  with: "решение о выпуск | программа [биржевой] облигация | условие выпуск"
  filing: [amendment, notice, placement_terms]
  examples: {"Решение о выпуске действует с учетом изменений, зарегистрированных 11.12.2013.": 2013-12-11}
  not: ["Положение о раскрытии действует с изменениями от 11.12.2013."]
