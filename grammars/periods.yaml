# The coupon schedule: how many periods, how long, from when to when.

parts:
  period: "[соответствующий | данный | этот] ([купонный] <aside> период | купон)"
  lasts: (длительность | продолжительность | длиться | длина)

rules:
  - id: focus.heading
    pattern: "^ [по | за | для] {n:coupons}"
    sets: {/focus: $n}
    not_section: [early, purchase, default]
    examples: {"Купон № 3. Купонный период заканчивается в 546-й день с даты начала размещения.": "3"}
    not: ["Облигации имеют 3 купона. Купонный период заканчивается в 546-й день с даты начала размещения."]

  - id: focus.subject
    pattern: "(ставка | доход | спред | надбавка | размер | отношение | отчетный) …24 {n:coupons}"
    sets: {/focus: $n}
    unless_near: равный | равняться | начало | окончание | предшеств* | последний
    unless: приобре* | выкуп*
    not_section: [early, purchase, default, placement]
    examples: {"Доход за купонные периоды с 1-го по 12-й считается по формуле.\nСтавка равна ключевой ставке плюс 2%.": 1-12}
    not: ["Ставка купона равна ключевой ставке плюс 2%."]

  - id: focus.whole-life
    pattern: "(каждый …3 | весь | течение) срок обращение"
    sets: {/focus: {numbers: [], onward: false}}
    with: ставка | доход
    examples: {"Купон № 3.\nДоход на весь срок обращения равен ключевой ставке плюс 2%.": []}
    not: ["Доход равен ключевой ставке плюс 2%."]

  - id: count.stated
    pattern:
      - "(иметь | выплачива* | выплатить | установ* | устанавлива* | предусм* | раздел* | делиться | состоять | всего | начисля* | включать) [на | из | за | по облигация | :] [всего] {x:count}"
      - "^ {x:plural_count}"
      - "{x:plural_count} (по {duration} | [,] <lasts> | [,] каждый)"
      - "(количество | число) [купонный] <aside> (период | купон | выплата) <of> <aside> [n] <is> {x:integer}"
      - "(количество | число) [купонный] период <of> (увеличить | увеличива* | сократить | уменьшить) [с {integer}] до {x:integer}"
      - "(по | окончание) {x:plural_count} …6 (выпадать | приходиться)"
    sets: {/coupons/count: $x}
    unless_near: последующий | оставшийся | следующий | ставка | максимальный | через
    hedged: true
    unless_before: "<entitled>"
    not_section: [early, purchase, default]
    examples: {"Облигации имеют двадцать купонных периодов.": 20, "Количество купонных периодов по облигациям 121.": 121, "По выпуску выплачивается 4 купона.": 4}
    not: ["Ставка пересматривается через каждые 10 периодов."]

  - id: count.fragment
    pattern: "{x:count}"
    sets: {/coupons/count: $x}
    fragment: true
    examples: {"6 (Шесть) купонных периодов": 6}
    not: ["шестого купонного периода"]

  - id: count.discount
    pattern:
      - "(дисконтный …8 облигация | облигация …6 дисконтный | бескупонный …4 облигация | облигация …4 бескупонный !(доходность))"
      - "^ [выплата] (купонный (период | доход) | купон) <aside> <of> не ('устанавливаются' | предусм*)"
    sets: {/coupons/count: 0}
    section: [title, identity, coupons]
    unless: не являться | процентный …3 (и | или) | доходность | кривая
    examples: {"облигации на предъявителя дисконтные": 0}
    not: ["Облигации не являются дисконтными облигациями."]

  - id: length.stated
    pattern:
      - "<lasts> …6 {n:coupons} …8 {x:duration}"
      - "{n:coupons} [<lasts> | иметь <lasts>] <is> [по] {x:duration} !(до | с !({date}))"
      - "<lasts> <period> <of> <is> {x:duration}"
      - "(купонный период | купон) (: | - | составлять | равный) {x:duration} !(до | с !({date}))"
    sets: {/period/length: $x}
    not_section: [early, purchase, default, placement, disclosure]
    unless_near: просрочка | последний {duration} | за
    examples:
      "Длительность каждого из купонных периодов устанавливается равной 182 дням.": {days: 182}
      "Длительность первого купонного периода – 113 дней, купонных периодов со 2 по 12 – 91 день.": [{1: {days: 113}}, {2-12: {days: 91}}]
    not: ["Ставка второго купона раскрывается за 5 дней."]

  - id: length.after-count
    pattern:
      - "{count} [,] [каждый] [<lasts> | равный] [по | в] {x:duration}"
      - "каждый [из (они | который)] (<lasts> | составлять | равный | по) <is> {x:duration}"
      - "<lasts> каждый [из (они | который)] <is> {x:duration}"
      - "(купон | доход | процент) …4 выплачива* …3 (каждый | 1 раз в | раз в) {x:duration}"
    sets: {/period/length: $x}
    with: "купон* | период | {count}"
    coupons: all
    not_section: [early, purchase, default, placement, disclosure]
    unless: "{coupons} ~ каждый"
    examples: {"Установлено 6 купонных периодов по 182 дня.": {days: 182}, "Число купонных периодов – 14, каждый длится 3 месяца.": {months: 3}}
    not: ["Каждый владелец ждет 5 дней."]

  - id: length.of-the-rest
    pattern: "(остальной | последующий | прочий) [из они] (- | составлять | равный) [по] {x:duration}"
    sets: {/period/length: $x}
    with: "<lasts>"
    coupons: all
    examples: {"Длительность первого купонного периода – 98 дней, остальных – 91 день.": {days: 91}}
    not: ["Остальные – 5 дней."]

  - id: bounds.start
    pattern:
      - "(дата | день | ^) начало {n:coupons} <of> <is> [дата , в который истекать | дата истечение | дата] {at:bound}"
      - "(дата | день | ^) начало <period> <of> <is> [дата , в который истекать | дата истечение] {at:bound}"
      - "({n:coupons} | <period>) …3 (начина* | начаться) [в | с | со] {at:bound}"
    sets: {/period/start: $at}
    not_section: [early, purchase, default]
    examples: {"Датой начала купонного периода первого купона является дата начала размещения.": {1: {days: 0}}}
    not: ["Дата начала каждого купонного периода определяется по формуле."]

  - id: bounds.end
    pattern:
      - "(дата | день | ^ | , | и) окончание <aside> {n:coupons} <of> <aside> <is> [дата , в который истекать | дата истечение | дата] {at:moment}"
      - "(дата | день | ^) окончание <aside> <period> <of> <is> [дата , в который истекать | дата истечение] {at:moment}"
      - "(заканчива* | оканчива* | заверша* | истекать) [в | по истечение | через] {at:moment}"
      - "начало ~ {bound} [<of>] [,] [а] [дата] окончание <is> {at:moment}"
    sets: {/period/end: $at}
    with: "{coupons} | купонный | период"
    unless_near: размещение | выплачива* | который истекать {moment} !(~)
    unless: "{share} | погаш*"
    not_section: [early, purchase, default]
    examples: {"Датой окончания второго купонного периода является дата, в которую истекает 6 месяцев с даты начала размещения.": {2: {months: 6}}}
    not: ["Размещение заканчивается 20.12.2019."]

  - id: bounds.labelled
    pattern: ["^ [дата] начало (: | -) {a:bound}", "^ [дата] окончание (: | -) {b:moment}"]
    sets: {/period/start: $a, /period/end: $b}
    section: [coupons, notice]
    not_section: [maturity, placement]
    examples: {"2 купон\nДата начала: 182-й день с даты начала размещения": {2: {days: 182}}}
    not: ["Дата начала: 182-й день с даты начала размещения"]

  - id: bounds.from-to
    pattern: ["(с | со) {a:bound} <of> (по | до) {b:moment}", "({coupons} | :) ['(' | :] {a:date} - {b:date}"]
    sets: {/period/start: $a, /period/end: $b}
    with: "{coupons} | купонный <aside> период | отчетный '(' купонный"
    unless: предъявл* | приобре* | заявка | требован*
    unless_before: предъявл* | приобре*
    not_section: [early, purchase, default]
    examples: {"9-ый купонный период: 182 дня, с 23.11.2026 г. по 24.05.2027 г.": {9: {date: 2026-11-23}}}
    not: ["Требования по 9 купону предъявляются с 23.11.2026 по 27.11.2026."]

  - id: bounds.paid-on
    pattern:
      - "{n:coupons} <of> (выплачива* | уплачива*) [в] [дата , в который истекать] {at:moment}"
      - "(дата | срок) выплата [купонный] [доход] [по | за] {n:coupons} <is> {at:moment}"
      - "^ [по | за] {n:coupons} (: | -) [в] {at:offset} <of> $"
    sets: {/period/end: $at}
    unless: "{share} | погаш*"
    not_section: [early, purchase, default, maturity]
    weight: 0
    examples: {"Доход по второму купону выплачивается в 364-й день с даты начала размещения.": {2: {days: 364}}}
    not: ["Ставка по второму купону определяется в 170-й день с даты начала размещения."]

  - id: bounds.formula
    pattern: "{x:formula}"
    sets: {/period/bounds: $x}
    with: "{start} | t0 | т0 | дата | период | купон*"
    unless: "365 | ставка | nom"
    not_section: [early, purchase, default]
    coupons: all
    examples: {"ДОКП(i) = ДНР + 182 * i": {base: 0, step: 182, back: 0, unit: days}}
    not: ["К = 1000 * i / 365"]

  - id: column.start
    pattern: "^ [с | со] [дата , в который истекать] {at:bound}"
    column: "^ [дата | день] начало | период …2 начало"
    sets: {/period/start: $at}
    unless: погашение | предъявление | приобретение
    examples: {"№\tДата начала\tДата окончания\n1\t17.10.2019\t23.01.2020": {1: {date: 2019-10-17}}}
    not: ["№\tДата начала предъявления\tЦена\n1\t17.10.2019\t100"]

  - id: column.end
    pattern: "^ [по | до] [дата , в который истекать] {at:moment}"
    column: "^ [дата | день] (окончание | конец) | период …2 окончание"
    sets: {/period/end: $at}
    unless: предъявление | приобретение | досрочн*
    examples: {"№\tДата начала\tДата окончания\n1\t17.10.2019\t23.01.2020": {1: {date: 2020-01-23}}}
    not: ["№\tДата окончания предъявления\tЦена\n1\t17.10.2019\t100"]

  - id: column.paid-on
    pattern: "^ {at:moment}"
    column: "(дата | срок) <aside> выплата (купон* | {coupons} | доход | процент)"
    sets: {/period/end: $at}
    unless: список | составление
    weight: 0
    examples: {"№\tДата выплаты купона\tСумма\n1\t23.01.2020\t20": {1: {date: 2020-01-23}}}
    not: ["№\tДата составления списка\tСумма\n1\t23.01.2020\t20"]

  - id: column.from-to
    pattern: "^ [с] {a:date} (- | по) {b:date}"
    column: период
    sets: {/period/start: $a, /period/end: $b}
    unless: предъявление
    examples: {"№\tКупонный период\tСтавка\n1\t17.10.2019 – 23.01.2020\t7": {1: {date: 2019-10-17}}}
    not: ["№\tПериод предъявления\tЦена\n1\t17.10.2019 – 23.01.2020\t100"]

  - id: column.length
    pattern: "^ ({x:duration} | {days:integer}) $"
    column: "(<lasts> | (количество | число) день | ^ день $)"
    sets: {/period/length: $x, /period/days: $days}
    unless: месяц | мес
    examples: {"№\tДлительность\tСтавка\n1\t98 дней\t7": {1: {days: 98}}}
    not: ["№\tСумма\tСтавка\n1\t98 дней\t7"]

  - id: recurring.days
    pattern: "{x:day_of_year}"
    sets: {/coupons/payment_day: $x}
    with: ["выплат* | выплачива* | уплачива* | окончание", "процент* | купон*", "каждый [календарный] год | ежегодно | полугод* | квартал* | ежеквартально | раз в год"]
    unless_before: фиксац* | список | реестр
    examples: {"Даты выплаты процентов\t15 января и 15 июля каждого года": [[1, 15], [7, 15]]}
    not: ["Отчет публикуется 1 февраля каждого года."]

  - id: recurring.first
    pattern: ["(начиная с | впервые) {at:date}", "1 [дата] (выплата | платеж) …8 {at:date}"]
    sets: {/coupons/first_end: {date: $at}}
    with: ["выплат* | выплачива* | уплачива* | платеж", "процент* | купон* | 1 [дата] (выплата | платеж)"]
    unless: начисля*
    examples: {"Проценты выплачиваются 15 июля каждого года, начиная с 15 июля 2000 года.": {date: 2000-07-15}}
    not: ["Проценты начисляются начиная с 18 января 2000 года и выплачиваются ежегодно."]

  - id: recurring.yearly
    pattern: "(выплат* | выплачива*) …6 (ежегодно | раз в год)"
    sets: {/coupons/every: {months: 12}}
    examples: {"Проценты выплачиваются ежегодно.": {months: 12}}
    not: ["Отчет публикуется ежегодно."]

  - id: recurring.half-yearly
    pattern: "(выплат* | выплачива*) …6 (раз в (полугодие | полгода) | каждый (полугодие | полгода) | (2 раз | дважды) в год)"
    sets: {/coupons/every: {months: 6}}
    examples: {"Порядок выплаты процентов\tодин раз в полугодие": {months: 6}}
    not: ["Отчет публикуется раз в полугодие."]

  - id: recurring.quarterly
    pattern: "(выплат* | выплачива*) …6 (ежеквартально | раз в квартал)"
    sets: {/coupons/every: {months: 3}}
    examples: {"Проценты выплачиваются ежеквартально.": {months: 3}}
    not: ["Отчет публикуется ежеквартально."]

  - id: day-count.365
    pattern:
      - "(/ | : | делить на | деленный на | разделить на) ['('] [100 *] (365 | 36500) !('(' 366 | / 366 | или 366)"
      - "(act | actual | факт | фактический) / 365"
      - "(год | база) …6 365 !(~ 366)"
      - "365 [день] в год !(~ 366)"
    sets: {/coupons/day_count: ACT/365F}
    not_section: [default, security]
    unless: неустойка | пеня | просрочка | дополнительный доход
    hedged: true
    examples: {"К = N × С × (Т2 – Т1) / (365 × 100%)": ACT/365F}
    not: ["К = N × С × Т / 365 (366)"]

  - id: day-count.actual
    pattern: ["(act | actual | факт) / (act | actual | факт)", "365 ('(' | / | или) 366", "фактический (количество | число) день в [календарный] год"]
    sets: {/coupons/day_count: ACT/ACT}
    not_section: [default, security]
    examples: {"База расчета процентов\tACT/ACT": ACT/ACT}
    not: ["ACT/360"]

  - id: day-count.thirty
    pattern: ["30 [e | е] / 360", "360 ~ 12 ~ 30"]
    sets: {/coupons/day_count: 30/360}
    examples: {"База расчета процентов\t30/360": 30/360}
    not: ["ACT/360"]

  - id: day-count.360
    pattern: "<!(30 | e | е) / ['('] 360"
    sets: {/coupons/day_count: ACT/360}
    not_section: [default, security]
    weight: 0
    examples: {"База расчета: ACT/360": ACT/360}
    not: ["30/360"]

  - id: shift.following
    pattern: "(нерабочий | выходной | праздничный | не [являться] рабочий) ~ ({span} [,] (следующий | после) | (следующий | последующий | ближайший) …8 (рабочий | {span}) | в {span} $)"
    sets: {/payment_shift: following}
    with: "выплат* | выплачива* | платеж | перечисл* | уплат* | уплачива* | погашение"
    unless: предшествующий рабочий
    hedged: true
    examples: {"Если дата выплаты приходится на выходной, выплата производится в первый рабочий день, следующий за ним.": following}
    not: ["Если дата раскрытия выпадает на выходной, сообщение публикуется в следующий рабочий день."]
