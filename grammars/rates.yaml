# Coupon rates that are fixed, equal to another or unset, and coupon amounts.

parts:
  key_rate: ключевой [процентный] ставка
  cpi: (индекс потребительский цена | ипц* | cpi* | инфляция)
  ofz_curve: (кривая бескупонный доходность | кбд | g - curve | g - кривая | бескупонный доходность | доходность …3 офз)
  index: (<key_rate> | ruonia | руония | ставка рефинансирование | <cpi> | <ofz_curve> | mosprime | моспрайм | кс)
  foreign_index: (libor | euribor | sofr | shibor | lpr | rusfar | roisfix | казначейский облигация | своп | swap | ввп)
  margin: (спред | спрэд | надбавка | маржа | премия | s)
  not_a_rate: >-
    (<index> | <foreign_index> | <margin> | плюс | + | минус | увелич* на | уменьш* на | доходность | неустойка | пеня
    | просроч* | минимальный | максимальный | предельный | max | min | дополнительный доход | кредит | 'займу')
  fallback: (отмена | отмен* | прекра* | вместо | замен* | недоступ* | упраздн* | кредитный (линия | договор) | 'кредит' | 'кредита' | 'кредиту' | неустойка | просроч* | 395)
  equals: (равный | равняться | приравн* [к] | соответствовать | на уровень | в размер | совпадать (с | со) | повторять | =)
  of_coupon: "[размер | величина | значение] [процентный] (ставка | купонный) …4 {m:coupon}"
  at_least: не [мочь | должный] [оказаться | опуска* | опуст* | бывать | быть | составлять | устанавлива* | установл*]+ (менее | ниже | меньше) [чем]
  at_most: не [мочь | должный] [быть | составлять | устанавлива* | установл*]+ (более | выше | больше | превыша* | превысить) [чем]

rules:
  - id: rate.worked-out
    pattern: "ставка [по] {n:coupon} …2 (составлять | составить | (определить | установить) (равный | в размер)) {x:annual} $"
    sets: {/period/rate: {type: fixed, percent: $x}}
    with: "<index> ~ {percent} ~ ставка [по] {coupon}"
    filing: notice
    despite: [index, margin]
    examples:
      "При ключевой ставке 9% годовых и спреде 2% ставка третьего купона составляет 11% годовых.": {3: {type: fixed, percent: 11}}
    not: ["Ключевая ставка выросла до 9% годовых."]

  - id: rate.waived
    pattern: "^ [купонный] (доход | процент) (за | по) {n:coupons} не начисля* $"
    sets: {/period/rate: {type: fixed, percent: 0}}
    section: coupons
    examples: {"Проценты за купонные периоды с 3 по 4 не начисляются.": {3-4: {type: fixed, percent: 0}}}
    not: ["Проценты за купонные периоды с 3 по 4 не начисляются на погашенную часть."]

  - id: rate.fixed
    pattern:
      - "{n:coupons} …30 <!(с) {x:annual} !(+ | плюс)"
      - "{x:annual} <aside> [, | -] (по | для | на | за | в [отношение | течение]) [весь] {n:coupons} !(<is> {annual} !(~ {coupons}))"
    sets: {/period/rate: {type: fixed, percent: $x}}
    not_section: [early, purchase, default, security]
    examples:
      "по купонам с 1-го по 6-й — 18,5% годовых, по 7–12 купонам — 17% годовых": [{1-6: {type: fixed, percent: 18.5}}, {7-12: {type: fixed, percent: 17}}]
      "Ставка 9% годовых по 1 купону, 8% годовых по 2 купону.": [{1: {type: fixed, percent: 9}}, {2: {type: fixed, percent: 8}}]
      "Ставка по купонам с первого по четвертый – 14% годовых, с пятого по восьмой – 6% годовых.": [{1-4: {type: fixed, percent: 14}}, {5-8: {type: fixed, percent: 6}}]
      "Ставка по купонам j = 5...12 устанавливается равной 14% годовых.": {5-12: {type: fixed, percent: 14}}
      "Ставка равна 3,85% годовых для всех остальных купонов.": {type: fixed, percent: 3.85}
      "С1 = С2 = 7,45% годовых.": {1-2: {type: fixed, percent: 7.45}}
    not:
      - "Спред по 9 купону – 2,5% годовых."
      - "Ставка первого купона не может превышать 12% годовых."
      - "Предложение снизить ставку 14-го купона до 5% годовых не набрало голосов."

  - id: rate.respectively
    pattern: "{n:coupons} …12 {x:percents}"
    sets: {/period/rates: $x}
    with: ставка
    examples: {"Ставки первого и второго купонов – 10% и 9,5% годовых соответственно.": [{1: {type: fixed, percent: 10}}, {2: {type: fixed, percent: 9.5}}]}
    not: ["Спреды к ставке первого и второго купонов – 2% и 1,5% годовых соответственно."]

  - id: rate.fixed-without-year
    pattern: "{n:coupons} <of> [ставка | процентный | купон]+ <is> {x:share} !(+ | плюс | {number} | [от] <nominal> | годовой)"
    sets: {/period/rate: {type: fixed, percent: $x}}
    with: ставка
    not_section: [early, purchase, default, security, maturity]
    examples: {"Ставка первого купона – 8,5%.": {1: {type: fixed, percent: 8.5}}}
    not:
      - "В дату окончания 4 купона – 25%."
      - "Ставка первого купона составляет 9 процентов 25 сотых годовых."

  - id: rate.unit-in-label
    pattern: "{n:coupons} - {x:number} $"
    sets: {/period/rate: {type: fixed, percent: $x}}
    with: "^ …2 ставка …3 ('%' | процент) годовой :"
    examples: {"Ставки, % годовых: купоны 1 и 2 – 8,9;": {1-2: {type: fixed, percent: 8.9}}}
    not: ["Дни выплат: купоны 1 и 2 – 15;"]

  - id: rate.fixed-for-all
    pattern:
      - "<!(новый) ставка [купонный | купон | процент | процентный | доход | годовой]+ <aside> <of> [купон] [на весь срок обращение] [фиксированный | и]+ <is> {x:percent} !(+ | плюс)"
      - "(купон | купонный доход | процент) …4 (начисля* | выплачива*) …6 (ставка | расчет) {x:annual}"
      - "^ (купон | купонный доход | размер купонный доход) <is> {x:annual}"
      - "весь {count} …4 ставка <is> {x:annual}"
    sets: {/period/rate: {type: fixed, percent: $x}}
    not_section: [early, purchase, default, security, placement]
    examples: {"Процентная ставка\t5,875 процентов годовых": {type: fixed, percent: 5.875}}
    not:
      - "Ключевая ставка составляет 16% годовых."
      - "По предыдущим купонам действовала ставка 9,8% годовых."

  - id: rate.announced
    pattern:
      - "(что | или | исходя из | из расчет) [составлять | соответствовать] [процентный] [ставка] [купон] [в размер] {x:annual}"
      - "<!(ключевой) ставка …3 {n:coupons} ~ (, | ')') (составлять | составить | равный | установл* в размер) {x:annual}"
      - "^ {x:annual} !(+ | плюс)"
      - "(ставка | доход) ~ {n:coupons} ~ = {x:annual} $"
      - "облигация '(' {x:annual} ')'"
      - "<!(ключевой) ставка [по | за] {n:coupons} (составлять | составить | равный) {x:annual} !(+ | плюс)"
    sets: {/period/rate: {type: fixed, percent: $x}}
    filing: notice
    examples: {"Пятый купонный период.\n18 рублей 32 копейки, что составляет 7,35% годовых.": {5: {type: fixed, percent: 7.35}}}
    not: ["Пятый купонный период.\nЗначение спреда: 2% годовых."]

  - id: rate.beside-the-amount
    pattern: "(размер | ставка) (процент | доход) …12 : {x:share} (, | '(' | или) {money}"
    sets: {/period/rate: {type: fixed, percent: $x}}
    filing: notice
    examples: {"Размер дохода на одну облигацию за 2-й купон: 9,5%, 47 рублей 37 копеек": {"2": {type: fixed, percent: "9.5"}}}
    not: ["Размер дохода за 2-й купон: 47 рублей 37 копеек"]

  - id: rate.column
    pattern: "^ ({x:percent} | {x:bare_rate}) [<aside>] $"
    column: "ставка | годовой | размер купонный <aside> доход !(~ (руб | рубль))"
    sets: {/period/rate: {type: fixed, percent: $x}}
    coupons: key
    examples: {"Купон\tКонец\tСтавка, % годовых\nПервый\t182-й день\t15,5": {1: {type: fixed, percent: 15.5}}}
    not: ["Купон\tКонец\tСпред, % годовых\nПервый\t182-й день\t1,5"]

  - id: rate.cell
    pattern: "^ {x:annual} <aside> $"
    sets: {/period/rate: {type: fixed, percent: $x}}
    not_section: [early, purchase, default, security, placement, title]
    coupons: key
    weight: 0
    examples: {"1\t17.10.2019\t23.01.2020\t7,6% годовых": {1: {type: fixed, percent: 7.6}}}
    not: ["7,6% годовых"]

  - id: rate.same-as
    pattern:
      - "<equals> [:] <of_coupon> !(…14 (минус | плюс | + | уменьш* | увелич* | вычет | * | умнож* | - {percent}))"
      - "(как | что и) [по | у | для] {m:coupon}"
      - "тот же [ставка] [,] что и [по] {m:integer}"
      - "{n:coupons} = {m:coupon} $"
      - "(действовать | применя*) <of_coupon> $"
      - "<equals> ставка [по] {m:integer} $"
    sets: {/period/rate: {type: same_as, coupon: $m}}
    coupons: key
    examples:
      "Ставка по второму купону устанавливается равной ставке по первому купону.": {2: {type: same_as, coupon: 1}}
      "Ставки 2–8-го купонов приравнять к ставке 1-го купона.": {2-8: {type: same_as, coupon: 1}}
      "С(2) = С(3) = С(4) = С(1).": {2-4: {type: same_as, coupon: 1}}
      "Ставки второго – шестого купонов приравниваются к ставке первого.": {2-6: {type: same_as, coupon: 1}}
    not: [{"Ставка второго купона равна ставке первого купона минус 0,5%.": {2: {type: same_as, coupon: 1, minus: 0.5}}}]

  - id: rate.same-as-that
    pattern: "(приравн* к | равный) 'ней' | равный 'ей'"
    sets: {/period/rate: {type: same_as, coupon: 1}}
    with: ставка
    coupons: key
    weight: 0
    examples: {"Ставки со второго по шестой купон приравниваются к ней.": {2-6: {type: same_as, coupon: 1}}}
    not: ["Цена приравнивается к ней."]

  - id: rate.other-coupon-less
    pattern: "<of_coupon> [,] (минус | уменьш* на | за вычет | -) {d:share} | <of_coupon> [,] (минус | уменьш* на | за вычет) {d:annual}"
    sets: {/period/rate: {type: same_as, coupon: $m, minus: $d}}
    with: "<equals> | минус | уменьш*"
    coupons: key
    examples: {"Ставка второго купона равна ставке первого купона минус 0,5%.": {2: {type: same_as, coupon: 1, minus: 0.5}}}
    not: [{"Ставка первого купона - 8% годовых.": {1: {type: fixed, percent: 8}}}]

  - id: rate.other-coupon-more
    pattern: "<of_coupon> [,] (плюс | увелич* на | +) {d:percent}"
    sets: {/period/rate: {type: same_as, coupon: $m, plus: $d}}
    coupons: key
    examples: {"Ставка второго купона равна ставке первого купона, увеличенной на 1%.": {2: {type: same_as, coupon: 1, plus: 1}}}
    not: [{"Ставка второго купона равна ставке первого купона.": {2: {type: same_as, coupon: 1}}}]

  - id: rate.unset
    pattern: "(определя* | устанавлива* | быть (определить | установить)) …8 (эмитент | орган | конкурс | аукцион | директор | позднее | сбор заявка)"
    sets: {/period/rate: {type: unset}}
    with: ставка | размер купонный
    not_section: [early, purchase, default, placement, disclosure]
    coupons: key
    weight: 0
    examples: {"Ставки купонов с пятого по десятый устанавливаются Эмитентом.": {5-10: {type: unset}}}
    not: ["Спред по купонам с 1 по 4 определяется Эмитентом."]

  - id: amount.per-bond
    pattern:
      - "{x:money} [в расчет] (на | за) (1 | каждый) <of> <bonds>"
      - "(на | по) (1 | каждый) <of> <bonds> ~ <!(всего | стоимость) {x:money} !(~ {money} …2 (на | за) (1 | каждый) | (на | за) 1)"
      - "{x:money} на облигация"
    sets: {/period/amount: $x.amount}
    with: "купон* | {coupons} | доход | размер 'процентов'"
    not_section: [early, purchase, default, placement, maturity]
    examples:
      "По купонам с 1-го по 6-й — 15 руб. 21 коп. на одну облигацию.": {1-6: 15.21}
      "Доход по 5 купону: 50 руб. 74 коп. на одну Облигацию номинальной стоимостью 1 000 рублей.": {5: 50.74}
    not:
      - "Общий размер дохода за первый купонный период: 5 323 500 рублей."
      - "Доход по выпуску и по одной облигации за 5 купон: всего 88 260 000 руб."

  - id: amount.after-the-total
    pattern: "^ (на | по) (1 | каждый) <of> <bonds> <is> {x:money}"
    sets: {/period/amount: $x.amount}
    filing: notice
    weight: 0
    examples: {"Пятый купонный период.\nВсего 88 260 000 руб.; по одной облигации – 44,13 руб.": {5: 44.13}}
    not: ["Пятый купонный период.\nПогашено всего 5 000 000 руб.; по одной облигации – 250 руб."]

  - id: amount.beside-the-rate
    pattern: "(на | по) 1 <of> <bonds> : {percent} (, | '(' | или) {x:money}"
    sets: {/period/amount: $x.amount}
    filing: notice
    examples: {"Доход за 2-й купон на одну облигацию: 9,5%, 47 рублей 37 копеек": {"2": "47.37"}}
    not: ["Доход за 2-й купон на одну облигацию: 9,5%"]

  - id: amount.of-a-coupon
    pattern:
      - "^ [размер] [купонный] доход (за | по) {n:coupons} <is> {x:money} $"
      - "^ {n:coupons} <aside> : {x:money} $"
    sets: {/period/amount: $x.amount}
    not_section: [early, purchase, default, placement, maturity]
    weight: 0
    examples: {"Купонный доход за первый купонный период составляет 45 рублей 13 копеек.": {1: 45.13}}
    not: ["Общий купонный доход за первый купонный период составляет 45 000 рублей."]

  - id: amount.column
    pattern: "^ ({x:money} | {y:number}) $"
    column: "(купон | купонный доход | доход) !(~ подлежать выплата !(~ 1 облигация)) ~ (руб | рубль | (на | по) 1 облигация) | ^ [размер | сумма] (на | по) 1 облигация"
    sets: {/period/amount: $x.amount, /period/roubles: $y}
    not_section: [maturity]
    coupons: key
    examples: {"№\tСтавка\tКупон на одну облигацию\n1\t7,60\t20,41 руб.": {1: 20.41}}
    not: ["№\tСтавка\tОбщий купонный доход, руб.\n1\t7,60\t2041 руб."]

  - id: rate.unread
    pattern: "{x:annual}"
    sets: {/unread: /coupons/periods}
    with: "ставка | купон* | {coupons} | <margin>"
    not_section: [early, purchase, default, security, placement, disclosure, rights]
    examples: {"Ставка дохода за вторую половину срока – 9% годовых.": /coupons/periods}
    not: ["Ставка первого купона – 10% годовых."]
