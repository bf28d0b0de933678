# Maturity and amortisation.

parts:
  in_parts: >-
    (досрочн* | частичн* | 'частями' | 'долями' | по 'частям' | {integer} [амортизационный] часть | амортизац* | {share}
    | очередной часть)
  not_the_bond: (максимальный | предельный | минимальный | до | досрочн* | частичн* | 'программы' | кредит | заем | офз | более | менее)
  share_of: "{share:share} [от] [первоначальный | их | ее] <nominal>"
  repay: (<redeem> | амортизац* | выплачива* | 'частями')

rules:
  - id: maturity.stated
    pattern:
      - "(срок | дата | день) [их] <aside> [полный | окончательный | начало | окончание]+ 'погашения' …10 <!(от | с) {at:moment}"
      - "{at:moment} <of> '(' далее …3 дата погашение"
      - "{at:offset} [<of>] , который [и] являться дата [их] погашение"
      - "(срок | дата) 'погашения' …12 (перенос* | перенести | измен* | продл*) [с {moment}] (на | до) {at:moment}"
    sets: {/maturity: $at}
    not_section: [early, purchase, default]
    examples:
      "со сроком погашения в 1092-й день с даты начала размещения": {days: 1092}
      "Дата погашения Облигаций – 17 октября 2024 года.": {date: 2024-10-17}
      "со сроком погашения в дату истечения 10 (Десяти) лет с даты начала размещения": {years: 10}
      "Дата погашения, указанная в пункте 5.2, переносится с 13 марта 2025 года на 12 марта 2026 года.": {date: 2026-03-12}
    not:
      - "Максимальный срок погашения: 5 460 дней с даты начала размещения"
      - "со сроком погашения не позднее 5 460-го дня"
      - {"облигации без установления срока погашения\nУтверждено Советом директоров 10.04.2018": {perpetual: true}}

  - id: maturity.term
    pattern:
      - "срок (обращение | погашение) <of> <aside> <is> [через] {at:term}"
      - "'сроком' на {at:term}"
      - "срок до погашение <is> {at:term}"
      - "облигация …4 (выпущен* | выпускаться | размещаться) на срок {at:term}"
    sets: {/maturity: $at}
    not_section: [early, purchase, default, security]
    examples: {"Срок обращения Облигаций составляет 5 (пять) лет.": {years: 5}}
    not: ["Максимальный срок обращения – 10 лет."]

  - id: maturity.extended
    pattern: "срок (обращение | погашение) …6 (увелич* | продл* | сокра* | уменьш*) [с ({integer} | {term})] до {at:term}"
    sets: {/maturity: $at}
    filing: [amendment, notice]
    examples: {"Срок погашения увеличивается с 5 до 10 лет с даты начала размещения.": {years: 10}}
    not: ["Максимальный срок погашения увеличивается с 5 до 10 лет."]

  - id: maturity.redeemed-on
    pattern:
      - "('погашаются' | 'погашается' | подлежать [полный] погашение | быть погасить | погашение <of> [номинальный стоимость] <of> (производи* | осуществля*)) …16 <!(от | с) {at:moment}"
      - "номинальный стоимость <of> выплачива* …8 {at:moment}"
      - "погашение <of> (наступать | наступить | - | : | происходить) [в | через | по истечение] {at:offset}"
      - "(обязу* | обязаться | обязанный) погасить <of> [в] {at:moment}"
    sets: {/maturity: $at}
    not_section: [early, purchase, default]
    examples:
      "Облигации погашаются по номинальной стоимости в 728-й день с даты начала размещения.": {days: 728}
      "Полное погашение Облигаций наступает в 1 080-й день с даты начала размещения.": {days: 1080}
      "Эмитент обязуется погасить облигации в 728-й день с даты начала размещения.": {days: 728}
    not: ["Облигации погашаются досрочно в 728-й день с даты начала размещения."]

  - id: maturity.before-instalments
    pattern: "облигация 'погашаются' [в | через | по истечение] {at:offset} <of> , (при этот | причем)"
    sets: {/maturity: $at}
    with: "<in_parts>"
    despite: instalments_near
    examples: {"Облигации погашаются через 48 месяцев с даты начала размещения, при этом номинал выплачивается частями.": {months: 48}}
    not: ["Облигации погашаются в 364-й день с даты начала размещения, при этом частичное погашение считается досрочным."]

  - id: maturity.under-heading
    pattern: ["^ дата (начало | окончание) (: | -) [в] {at:moment}", "погашение …8 : [в | по истечение | через] {at:offset}", "^ [в] {at:offset} <of> $"]
    sets: {/maturity: $at}
    section: maturity
    examples: {"Дата начала:\n3640-й день с даты начала размещения.": {days: 3640}}
    not: ["Погашение частями:\nв 728-й день с даты начала размещения – 25%"]

  - id: maturity.loosely
    pattern: "<!(от | с | со | позднее | позже | ранее | до) {at:offset}"
    sets: {/maturity: $at}
    with: "<redeem> | (выплачива* | уплачива*) ~ <nominal> | <nominal> ~ (выплачива* | уплачива*)"
    not_section: [early, purchase, default, security, placement]
    loose: true
    examples: {"Эмитент возвращает номинал одной суммой по прошествии 9 лет с даты начала размещения.": {years: 9}}
    not: ["Поручительство прекращается с погашением, но не позднее 1457 дней от начала размещения."]

  - id: maturity.date-loosely
    pattern: "<redeem> …6 <!(от | с | со | позднее | позже | ранее | до) {at:moment}"
    sets: {/maturity: $at}
    section: maturity
    loose: true
    examples: {"Банк возвратит номинальную стоимость 15 марта 2027 года.": {date: 2027-03-15}}
    not: ["Банк возвратит 50% номинальной стоимости 15 марта 2027 года."]

  - id: maturity.labelled-date
    pattern: "^ дата погашение <aside> : …30 {at:moment} !(~ {moment})"
    sets: {/maturity: $at}
    filing: prospectus
    despite: hedge
    weight: 0
    examples: {"Дата погашения\tОблигации, если их держат до конца, гасятся 12 ноября 2026 года": {date: 2026-11-12}}
    not: ["Дата погашения\tНе позднее 12 ноября 2026 года"]

  - id: maturity.unless-redeemed-earlier
    pattern: "если ~ (ранее | досрочно) ~ , …6 (погаш* | погас*) …8 {at:moment}"
    sets: {/maturity: $at}
    with: "не [быть] (ранее | досрочно | погаш* | погас*)"
    despite: hedge
    examples: {"Если облигации не будут ранее погашены, они будут погашены 12 ноября 2026 года.": {date: 2026-11-12}}
    not: ["Если решение принято ранее, облигации погашаются 12 ноября 2026 года."]

  - id: maturity.column
    pattern: "^ [в] {at:term} | ^ {at:moment}"
    column: "^ (срок (погашение | обращение))"
    sets: {/maturity: $at}
    not_section: [maturity, coupons, early]
    examples: {"Серия\tШтук\tСрок погашения\n06\t3 000\t1820-й день": {days: 1820}}
    not: ["Серия\tШтук\tСрок раскрытия\n06\t3 000\t1820-й день"]

  - id: maturity.fragment
    pattern:
      - "{at:moment}"
      - "(по истечение | через) {at:term}"
    sets: {/maturity: $at}
    section: [maturity, title]
    fragment: true
    examples:
      "в 1 820-й (Одна тысяча восемьсот двадцатый) день": {days: 1820}
      "по истечении 10 (Десяти) лет": {years: 10}
    not: ["в течение 5 дней"]

  - id: maturity.perpetual
    pattern:
      - "(облигация …10 бессрочный | бессрочный …6 облигация)"
      - "без [фиксированный | установленный | определенный | определение | установление] (срок | дата) погашение"
      - "(срок | дата) погашение <of> [: | -] (не ('устанавливается' | 'установлен' | 'установлена' | предусм* | ограничен*) | отсутств* | бессрочный) $"
    sets: {/maturity: {perpetual: true}}
    section: [title, identity, maturity, notice]
    examples: {"облигации без срока погашения": {perpetual: true}, "Дата погашения\tНе предусмотрена": {perpetual: true}}
    not: ["Облигации не являются облигациями без срока погашения."]

  - id: maturity.at-coupon-end
    pattern: "('погашаются' | дата погашение) …10 окончание {at:coupons}"
    sets: {/instalment/at: $at, /instalment/percent: "100"}
    not_section: [early, purchase, default, coupons]
    weight: 0
    examples: {"Облигации погашаются в дату окончания 12-го купонного периода.": {at: {numbers: [12], onward: false}, percent: 100}}
    not: ["Облигации погашаются досрочно в дату окончания 12-го купонного периода."]

  - id: bullet.stated
    pattern: "(погаш* | выплачива*) …8 (единовременно | 1 платеж | в полный объем) | единовременно погаш* | (амортизация | погашение 'частями') …4 <denied>"
    sets: {/bullet: true}
    section: maturity
    examples: {"Облигации погашаются единовременно.": true}
    not: ["Облигации погашаются частями."]

  - id: instalment.percent
    pattern:
      - "{x:share} …24 <when> [(вместе | одновременно) с {coupons}]"
      - "<when> …20 {x:share}"
      - "окончание ~ : [по | за] {at:coupons} - {x:share}"
      - "{x:share} [от] <nominal> (выплачива* | <redeem>) через {at:period_length} (, | $)"
    sets: {/instalment/percent: $x, /instalment/at: $at}
    with: "<repay> | <nominal>"
    not_section: [early, purchase, default, placement, security]
    examples:
      "Номинал погашается частями:\n— по 20% номинальной стоимости — в даты окончания 30-го и 33-го купонных периодов;": {percent: 20, at: {numbers: [30, 33], onward: false}}
      "Погашается в 364-й день – 40%, в 728-й день – 60%.": [{percent: 40, at: {days: 364}}, {percent: 60, at: {days: 728}}]
      "Номинал погашается в даты выплаты 10-го и 14-го купонов:\nпервая часть – 20% – 21 апреля 2022 года;": {percent: 20, at: {date: 2022-04-21}}
      "Погашение идет частями по 50% в 910-й и 2 184-й дни с даты начала размещения.": {percent: 50, at: {each: [{days: 910}, {days: 2184}]}}
      "Номинал погашается частями в даты окончания следующих купонных периодов:\n48-го купонного периода – 10% номинальной стоимости;": {percent: 10, at: {numbers: [48], onward: false}}
      "40% номинальной стоимости выплачивается через 30 месяцев.": {percent: 40, at: {months: 30}}
      "Погашается по 20% в 1456-й и в 1638-й дни и 60% в 1820-й день с даты начала размещения.": [{percent: 20, at: {each: [{days: 1456}, {days: 1638}]}}, {percent: 60, at: {days: 1820}}]
    not: ["Эмитент приобретает облигации по цене 100% номинала в 364-й день."]

  - id: instalment.from-coupon-on
    pattern: "{at:coupons} [,] в дата окончание {coupons} …8 {x:share}"
    sets: {/instalment/percent: $x, /instalment/at: $at}
    with: "<repay>"
    examples:
      "Начиная с 25-го купонного периода в дату окончания каждого купонного периода погашается 10%.": {percent: 10, at: {numbers: [25], onward: true}}
    not: ["Начиная с 25-го купонного периода в дату окончания каждого купонного периода выплачивается доход по ставке 10%."]

  - id: instalment.respectively
    pattern: ["<when> …12 {x:percents}", "{x:percents} …12 <when>"]
    sets: {/instalment/percents: $x, /instalment/at: $at}
    with: "<repay>"
    examples:
      "В даты окончания 7 и 8 купонных периодов погашается 40% и 60% номинала соответственно.": {percents: [40, 60], at: {numbers: [7, 8], onward: false}}
    not: ["В даты окончания 7 и 8 купонных периодов возможно досрочное погашение по 101% и 100% соответственно."]

  - id: instalment.equal-parts
    pattern: "равный ('частями' | 'долями' | 'платежами') …12 (окончание {at:coupons} | {at:moments})"
    sets: {/instalment/equal: true, /instalment/at: $at}
    examples:
      "Номинал выплачивается равными долями в даты окончания 11 и 12 купонных периодов.": {equal: true, at: {numbers: [11, 12], onward: false}}
    not: [{"Номинал выплачивается равными долями по 50% в даты окончания 11 и 12 купонных периодов.": {percent: 50, at: {numbers: [11, 12], onward: false}}}]

  - id: instalment.listed
    pattern: ["^ [в | по] {x:share} …8 <when>", "^ [в] [дата] <when> …8 {x:share}"]
    sets: {/instalment/percent: $x, /instalment/at: $at}
    section: maturity
    examples: {"в 364-й день – 40%;": {percent: 40, at: {days: 364}}}
    not: ["в 364-й день ставка 40%;"]

  - id: instalment.money
    pattern: ["{x:money} …20 <when>", "<when> …16 {x:money}"]
    sets: {/instalment/amount: $x.amount, /instalment/at: $at}
    with: "'частями' | по 'частям' | амортизац* | часть (номинальный стоимость | номинал) | 'долями' | <redeem> {integer} 'платежами' | погаш* [по] {money} | в счет <nominal> | <redeem> [так | следующий образ] : | <redeem> [по] {money}"
    not_section: [early, purchase, default, placement, security]
    examples: {"Номинал погашается частями:\n250 рублей – в 364-й день;": {amount: 250, at: {days: 364}}}
    not: ["Купонный доход 25 рублей выплачивается в 364-й день."]

  - id: instalment.money-listed
    pattern: "(выплачива* | <redeem>) : [в] {at:moment} - {x:money} $"
    sets: {/instalment/amount: $x.amount, /instalment/at: $at}
    not_section: [coupons, early, purchase, default, placement, security]
    weight: 0
    examples: {"На одну Облигацию выплачивается:\n08.10.2009 – 250 рублей;": {amount: 250, at: {date: 2009-10-08}}}
    not: ["Купонный доход выплачивается:\n08.10.2009 – 25 рублей;"]

  - id: instalment.outstanding
    pattern: ["(<when> | после {at:coupons}) …20 {x:share}", "{x:share} …16 (<when> | после {at:coupons})"]
    sets: {/instalment/outstanding: $x, /instalment/at: $at}
    with: "оставаться | остаток | непогашенный …14 (составлять | составить | равный | уменьша* | снижа*)"
    not_section: [early, purchase, default, placement]
    examples: {"После окончания 4-го купонного периода непогашенная часть составляет 75%.": {outstanding: 75, at: {numbers: [4], onward: false}}}
    not: ["Цена приобретения в 364-й день равна 100% непогашенной части."]

  - id: instalment.decided-early
    pattern: ["{x:share} …24 <when>", "<when> …20 {x:share}"]
    sets: {/instalment/percent: $x, /instalment/at: $at, /rest: true}
    with: частичн* досрочн* погаш*
    despite: early
    examples: {"Осуществить частичное досрочное погашение: 25% номинала в дату окончания 8-го купонного периода.": {percent: 25, at: {numbers: [8], onward: false}}}
    not: ["Эмитент может провести частичное досрочное погашение 25% номинала в 364-й день."]

  - id: instalment.date-of-part
    pattern: "(дата | срок) [начало] погашение {integer} [амортизационный] часть …10 {at:moment}"
    sets: {/instalment/at: $at}
    examples: {"Дата погашения первой части – 21.04.2022.\nРазмер первой амортизационной части – 20%.": {at: {date: 2022-04-21}, percent: 20}}
    not: ["Дата погашения – 21.04.2022."]

  - id: instalment.size-of-part
    pattern: "{integer} [амортизационный] часть …10 {x:share}"
    sets: {/instalment/percent: $x}
    examples: {"Вторая амортизационная часть – 30%.\nДата погашения второй части – 21.04.2023.": {percent: 30, at: {date: 2023-04-21}}}
    not: ["Вторая часть решения о выпуске"]

  - id: instalment.rest
    pattern:
      - "(оставшийся | остальной) [непогашенный] (часть | номинальный) !(~ {share}) …12 (погаш* | выплачива* | дата погашение)"
      - "{share} [')'] [от] [<nominal>] [-] в дата погашение"
    sets: {/rest: true}
    examples: {"Оставшаяся часть номинальной стоимости выплачивается в дату погашения.": true}
    not: ["Оставшаяся часть, 35%, погашается в дату погашения."]

  - id: instalment.column-date
    pattern: "^ [в] [дата] <when>"
    column: "(дата | срок | день) …4 (погашение | амортизац* | выплата (часть | амортизац*)) | ^ (дата | срок | день) [выплата | платеж] [доля | часть] <aside> $"
    sets: {/instalment/at: $at}
    not_section: [early, purchase]
    examples: {"№\tДата погашения\tДоля номинала, %\n1\t21.04.2022\t20": {at: {date: 2022-04-21}, percent: 20}}
    not: ["№\tДата выплаты\tСтавка, %\n1\t21.04.2022\t20"]

  - id: instalment.column-day
    pattern: "^ {at:moment} $"
    column: "^ день (с | от) {start} $"
    sets: {/instalment/at: $at}
    examples: {"№\tДень с даты начала размещения\tПогашается, % номинала\n1\t546-й\t30": {at: {days: 546}, percent: 30}}
    not: ["№\tДень недели\tПримечание\n1\t3-й\tнет"]

  - id: instalment.column-term
    pattern: "^ [через] {at:duration} $"
    column: "^ срок [погашение] [,] (с | от) {start}"
    sets: {/instalment/at: $at}
    not_section: [early, purchase, coupons]
    examples: {"Срок с даты начала размещения\tПогашается, % номинала\tПримечание\n36 месяцев\t30\tнет": {at: {months: 36}, percent: 30}}
    not: ["Срок уведомления\tПогашается, % номинала\tПримечание\n36 месяцев\t30\tнет"]

  - id: instalment.column-percent
    pattern: "^ ({x:share} | {x:number}) [от] [<nominal>] <aside> $"
    column: "(доля | погаш* | амортизац* | часть) ~ (% | процент) | (% | процент) …2 (<nominal> | погаш*) | ^ доля"
    sets: {/instalment/percent: $x}
    not_section: [early, purchase]
    examples: {"Купон\tПогашается, % номинала\tПримечание\n8\t25\tнет": {percent: 25, at: {numbers: [8], onward: false}}}
    not: [{"Купон\tОстаток, % номинала\tДата\n8\t25\tнет": {outstanding: 25, at: {numbers: [8], onward: false}}}]

  - id: instalment.column-share
    pattern: "^ {x:share} [от] [<nominal>] <aside> $"
    column: "^ !(доля) …4 (погаш* | амортизац* | часть)"
    sets: {/instalment/percent: $x}
    not_section: [early, purchase]
    examples: {"Купон\tПогашаемая часть\tПримечание\n8\t25%\tнет": {percent: 25, at: {numbers: [8], onward: false}}}
    not: ["Купон\tНепогашенная часть\tПримечание\n8\t25%\tнет"]

  - id: instalment.column-money
    pattern: "^ ({x:money} | {y:number}) $"
    column: "(погаш* | амортизац*) ~ (руб | рубль) | (сумма | размер) …2 (погаш* | амортизац*) !(~ ('%' | процент))"
    sets: {/instalment/amount: $x.amount, /instalment/roubles: $y}
    not_section: [early, purchase]
    examples: {"Купон\tПогашается на облигацию, руб.\tПримечание\n8\t250\tнет": {amount: 250, at: {numbers: [8], onward: false}}}
    not: ["Купон\tНепогашенный номинал, руб.\tПримечание\n8\t250\tнет"]

  - id: instalment.column-outstanding
    pattern: "^ ({x:share} | {x:number}) $"
    column: "(остаток | непогашенный | оставшийся) ~ (после | окончание | конец) ~ ('%' | процент) | остаток ~ ('%' | процент) | оставаться непогашенный"
    sets: {/instalment/outstanding: $x}
    examples: {"Купон\tОстаток после выплаты, %\tПримечание\n8\t75\tнет": {outstanding: 75, at: {numbers: [8], onward: false}}}
    not: ["Купон\tСтавка, %\tПримечание\n8\t7\tнет"]

  - id: amortisation.expected
    pattern: ["(<redeem> | выплачива*) …6 ('частями' | 'долями' | по 'частям' | !(1) {integer} 'платежами' | в !(1) {integer} (прием | этап | транш))", "с амортизация (долг | номинал | номинальный)"]
    sets: {/expected: /amortisation}
    not_section: [early, purchase, default, placement, security, coupons]
    filing: [decision, conditions, certificate, amendment, prospectus]
    examples: {"Номинальная стоимость погашается частями.": /amortisation}
    not: ["Погашение частями не производится."]
