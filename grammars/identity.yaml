# Which issue a filing is about, and the filing's own date.

- id: series.named
  pattern: "{x:series}"
  sets: {/series: $x}
  section: [title, identity, notice]
  unless_before: основание решение | рефинанс*
  unless: "не (касаться | затрагива* | распространя* | применя*) | находиться в обращение | оставаться в прежний"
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
    - "^ [номер] серия <of> : {x:code}"
    - "^ номер серия !(:) {x:code}"
  sets: {/series: $x}
  unless: "{series}"
  examples: {"Номер серии\t14": "14"}
  not: ["Номер серии\t-"]

- id: series.column
  pattern: "^ {x:code}"
  column: "^ серия"
  sets: {/series: $x}
  section: [title, identity, notice]
  unless: "{series}"
  examples: {"Серия\tДата\tШтук\nБО-05\t06.08.2013\t100": БО-05}
  not: ["Серия\tДата\tШтук\nИтого\t06.08.2013\t100"]

- id: series.column-elsewhere
  pattern: "^ {x:code}"
  column: "^ серия"
  sets: {/series: $x}
  not_section: [title, identity, notice]
  weight: 0
  unless: "{series}"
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
  unless: "(вне | не) [в] [рамка] программа"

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
  unless_near: "обращение"
  weight: 2
  examples: {"Зарегистрировано «14» ноября 2006 г.": 2006-11-14}
  not: ["Зарегистрировано «__» ________ 20__ г."]

- id: registered.with-prospectus
  pattern: "^ (зарегистрир* | допущ* …10 | дата [государственный] регистрация выпуск …4) {x:date}"
  sets: {/registration_date: $x}
  section: stamp
  filing: prospectus
  weight: 0
  examples: {"Зарегистрировано «19» марта 2013 г.": 2013-03-19}
  not: ["Утвержден «19» марта 2013 г."]

- id: registered.stamp-date
  pattern: "^ {x:date} $"
  sets: {/registration_date: $x, /filing/date: $x}
  section: stamp
  filing: [decision, conditions]
  unless_before: "утвержд* | приказ | постановление | обращение"
  weight: 0
  examples: {"«14» ноября 2006 г.": 2006-11-14}
  not: ["Утверждено приказом\n«14» ноября 2006 г."]

- id: registered.with-number
  pattern:
    - "{registration} [, | '('] [быть] (от | присво* […6] | зарегистрир* […6] | /) {x:date}"
    - ": {registration} [, | -] {x:date} $"
  sets: {/registration_date: $x}
  section: [title, stamp, identity, notice]
  examples:
    "номер 4B02-02-71530-H, присвоен 19.04.2012": 2012-04-19
    "Номер выпуска и дата его регистрации: 4-02-71530-H, 19 апреля 2012 года.": 2012-04-19
  not: ["номер программы 4-71530-H-001P-02E от 21.03.2017"]

- id: registered.labelled
  pattern: "дата [его] [государственный] (регистрация | допуск | присвоение) …18 <!(от) {x:date}"
  sets: {/registration_date: $x}
  section: [title, identity, notice]
  unless_near: "программа | изменение | проспект | отчет | эмитент | юридический | огрн | общество | {programme} | обращение"
  unless_before: огрн | основной государственный
  filing: [decision, certificate, programme, conditions, placement_terms, amendment, notice]
  examples: {"дата допуска к торгам на бирже в процессе размещения\n“ 29 ” августа 201 1 г.": 2011-08-29}
  not: ["Дата государственной регистрации эмитента: 12.03.2002"]

- id: registered.admitted
  pattern: "(допущенный | 'допущенных') к торги {x:date}"
  sets: {/registration_date: $x}
  section: title
  filing: amendment
  weight: 0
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
  unless_near: "{registration} | {programme}"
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
  unless_near: "{registration} | {programme}"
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
