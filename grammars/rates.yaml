# Coupon rates: fixed, equal to another coupon's, unset, floating.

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
  - id: rate.fixed
    pattern:
      - "{n:coupons} …30 <!(с) {x:annual} !(+ | плюс)"
      - "{x:annual} <aside> [, | -] (по | для | на | за | в [отношение | течение]) {n:coupons} !(<is> {annual} !(~ {coupons}))"
    sets: {/period/rate: {type: fixed, percent: $x}}
    unless_before: "<not_a_rate>"
    unless: соответственно
    not_section: [early, purchase, default, security]
    examples:
      "по купонам с 1-го по 6-й — 18,5% годовых, по 7–12 купонам — 17% годовых": [{1-6: {type: fixed, percent: 18.5}}, {7-12: {type: fixed, percent: 17}}]
      "Ставка 9% годовых по 1 купону, 8% годовых по 2 купону.": [{1: {type: fixed, percent: 9}}, {2: {type: fixed, percent: 8}}]
      "Ставка по купонам с первого по четвертый – 14% годовых, с пятого по восьмой – 6% годовых.": [{1-4: {type: fixed, percent: 14}}, {5-8: {type: fixed, percent: 6}}]
      "Ставка по купонам j = 5...12 устанавливается равной 14% годовых.": {5-12: {type: fixed, percent: 14}}
    not: ["Спред по 9 купону – 2,5% годовых.", "Ставка первого купона не может превышать 12% годовых."]

  - id: rate.respectively
    pattern: "{n:coupons} …12 {x:percents}"
    sets: {/period/rates: $x}
    with: ставка
    unless_before: "<not_a_rate> | погаш*"
    examples: {"Ставки первого и второго купонов – 10% и 9,5% годовых соответственно.": [{1: {type: fixed, percent: 10}}, {2: {type: fixed, percent: 9.5}}]}
    not: ["Спреды к ставке первого и второго купонов – 2% и 1,5% годовых соответственно."]

  - id: rate.fixed-without-year
    pattern: "{n:coupons} <of> [ставка | процентный | купон]+ <is> {x:share} !(+ | плюс | [от] <nominal> | годовой)"
    sets: {/period/rate: {type: fixed, percent: $x}}
    with: ставка
    unless_before: "<not_a_rate> | погаш*"
    unless: соответственно
    not_section: [early, purchase, default, security, maturity]
    examples: {"Ставка первого купона – 8,5%.": {1: {type: fixed, percent: 8.5}}}
    not: ["В дату окончания 4 купона – 25%."]

  - id: rate.unit-in-label
    pattern: "{n:coupons} - {x:number} $"
    sets: {/period/rate: {type: fixed, percent: $x}}
    with: "^ …2 ставка …3 ('%' | процент) годовой :"
    examples: {"Ставки, % годовых: купоны 1 и 2 – 8,9;": {1-2: {type: fixed, percent: 8.9}}}
    not: ["Дни выплат: купоны 1 и 2 – 15;"]

  - id: rate.fixed-for-all
    pattern:
      - "ставка [купонный | купон | процент | процентный | доход | годовой]+ <aside> <of> [на весь срок обращение] [фиксированный | и]+ <is> {x:percent} !(+ | плюс)"
      - "(купон | купонный доход | процент) …4 (начисля* | выплачива*) …6 (ставка | расчет) {x:annual}"
      - "^ (купон | купонный доход | размер купонный доход) <is> {x:annual}"
      - "(все | весь) {count} …4 ставка <is> {x:annual}"
    sets: {/period/rate: {type: fixed, percent: $x}}
    unless_before: "<not_a_rate> | налог* | выкуп* | рефинансирован* облигация | поступление | 'составляла' | прежний | до (сей | этот)"
    unless: "{coupons} | до {date} | <index>"
    not_section: [early, purchase, default, security, placement]
    examples: {"Процентная ставка\t5,875 процентов годовых": {type: fixed, percent: 5.875}}
    not: ["Ключевая ставка составляет 16% годовых."]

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
    unless_near: "<margin> <aside> <is> {annual} | <index> …4 : {annual}"
    unless_before: "(<margin> | <index>) …8 : {annual} $"
    examples: {"Пятый купонный период.\n18 рублей 32 копейки, что составляет 7,35% годовых.": {5: {type: fixed, percent: 7.35}}}
    not: ["Пятый купонный период.\nЗначение спреда: 2% годовых."]

  - id: rate.column
    pattern: "^ ({x:percent} | {x:number}) [<aside>] $"
    column: "ставка | годовой | размер купонный <aside> доход !(~ (руб | рубль))"
    sets: {/period/rate: {type: fixed, percent: $x}}
    unless: "<not_a_rate> | руб | рубль"
    coupons: key
    examples: {"Купон\tКонец\tСтавка, % годовых\nПервый\t182-й день\t15,5": {1: {type: fixed, percent: 15.5}}}
    not: ["Купон\tКонец\tСпред, % годовых\nПервый\t182-й день\t1,5"]

  - id: rate.cell
    pattern: "^ {x:annual} <aside> $"
    sets: {/period/rate: {type: fixed, percent: $x}}
    section: coupons
    unless_before: "<not_a_rate>"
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
    sets: {/period/rate: {type: same_as, coupon: $m}}
    coupons: key
    examples:
      "Ставка по второму купону устанавливается равной ставке по первому купону.": {2: {type: same_as, coupon: 1}}
      "Ставки 2–8-го купонов приравнять к ставке 1-го купона.": {2-8: {type: same_as, coupon: 1}}
      "С(2) = С(3) = С(4) = С(1).": {2-4: {type: same_as, coupon: 1}}
    not: ["Ставка второго купона равна ставке первого купона минус 0,5%."]

  - id: rate.same-as-that
    pattern: "(приравн* к | равный) 'ней' | равный 'ей'"
    sets: {/period/rate: {type: same_as, coupon: 1}}
    with: ставка
    coupons: key
    weight: 0
    examples: {"Ставки со второго по шестой купон приравниваются к ней.": {2-6: {type: same_as, coupon: 1}}}
    not: ["Цена приравнивается к ней."]

  - id: rate.other-coupon-less
    pattern: "<of_coupon> [,] (минус | уменьш* на | за вычет | -) {d:percent} !(годовой)"
    sets: {/period/rate: {type: same_as, coupon: $m, minus: $d}}
    unless_near: "{coupon} - {annual}"
    with: "<equals> | минус | уменьш*"
    coupons: key
    examples: {"Ставка второго купона равна ставке первого купона минус 0,5%.": {2: {type: same_as, coupon: 1, minus: 0.5}}}
    not: ["Ставка первого купона - 8% годовых."]

  - id: rate.other-coupon-more
    pattern: "<of_coupon> [,] (плюс | увелич* на | +) {d:percent}"
    sets: {/period/rate: {type: same_as, coupon: $m, plus: $d}}
    coupons: key
    examples: {"Ставка второго купона равна ставке первого купона, увеличенной на 1%.": {2: {type: same_as, coupon: 1, plus: 1}}}
    not: ["Ставка второго купона равна ставке первого купона."]

  - id: rate.unset
    pattern: "(определя* | устанавлива* | быть (определить | установить)) …8 (эмитент | орган | конкурс | аукцион | директор | позднее | сбор заявка)"
    sets: {/period/rate: {type: unset}}
    with: ставка | размер купонный
    unless: "формула | <index> | <margin> | {annual} | равный | предшеств* {coupons} | информация"
    not_section: [early, purchase, default, placement, disclosure]
    coupons: key
    weight: 0
    examples: {"Ставки купонов с пятого по десятый устанавливаются Эмитентом.": {5-10: {type: unset}}}
    not: ["Спред по купонам с 1 по 4 определяется Эмитентом."]

  - id: floating.key-rate
    pattern: "<key_rate>"
    sets: {/period/rate: {type: floating, index: key_rate}}
    with: &about_coupons "купон* | {coupons} | доход | <margin> | плюс | + | значение | ^ …6 - | процентный ставка"
    not_section: &not_coupons [early, purchase, default, security, placement, disclosure, rights]
    unless: "<fallback>"
    unless_before: отсутствие
    examples: {"Ставка купонов со 2 по 8 равна ключевой ставке Банка России плюс 2%.": {2-8: {type: floating, index: key_rate}}}
    not: ["Если RUONIA не публикуется, для купона применяется ключевая ставка."]

  - id: floating.ruonia
    pattern: ruonia | руония
    sets: {/period/rate: {type: floating, index: ruonia}}
    with: *about_coupons
    not_section: *not_coupons
    unless: "<fallback>"
    unless_before: отсутствие
    examples:
      "R = RUONIA + S": {type: floating, index: ruonia}
      "R – значение RUONIA (при отсутствии публикации – последнее известное).": {type: floating, index: ruonia}
    not: ["Справочно: значение RUONIA составило 15,78% годовых."]

  - id: floating.refinancing
    pattern: "<!('(') ставка рефинансирование"
    sets: {/period/rate: {type: floating, index: refinancing_rate}}
    with: *about_coupons
    not_section: *not_coupons
    unless: "<fallback>"
    unless_before: отсутствие
    examples: {"Купон равен ставке рефинансирования плюс 2%.": {type: floating, index: refinancing_rate}}
    not: ["Неустойка равна значению ставки рефинансирования."]

  - id: floating.cpi
    pattern: "<cpi>"
    sets: {/period/rate: {type: floating, index: cpi}}
    with: *about_coupons
    not_section: *not_coupons
    unless: "<fallback> | индексац* | индексир* | риск"
    unless_before: отсутствие
    examples: {"Ci = (ИПЦ – 100%) + 1%": {type: floating, index: cpi}}
    not: ["Инфляция создает риск для дохода."]

  - id: floating.ofz-curve
    pattern: "<ofz_curve>"
    sets: {/period/rate: {type: floating, index: ofz_curve}}
    with: *about_coupons
    not_section: *not_coupons
    unless: "<fallback>"
    unless_before: отсутствие
    examples: {"Y – значение кривой бескупонной доходности на сроке 1 год.": {type: floating, index: ofz_curve}}
    not: ["При отсутствии значения кривой бескупонной доходности берется прежнее."]

  - id: floating.mosprime
    pattern: mosprime | моспрайм
    sets: {/period/rate: {type: floating, index: mosprime}}
    with: *about_coupons
    not_section: *not_coupons
    unless: "<fallback>"
    unless_before: отсутствие
    examples: {"Ставка купона равна MosPrime плюс 1,5%.": {type: floating, index: mosprime}}
    not: ["Вместо MosPrime для купона берется иной индикатор."]

  - id: floating.other-index
    pattern: "<foreign_index>"
    sets: {/period/rate: {type: floating, index: other}, /period/formula: index}
    with: *about_coupons
    not_section: *not_coupons
    unless: "<fallback> | население | экономика"
    unless_before: отсутствие
    examples: {"Начиная с 12-го купона ставка равна доходности казначейских облигаций плюс 6%.": {12+: {type: floating, index: other}}}
    not: ["Вместо LIBOR для купона берется иной индикатор."]

  - id: formula.weighted
    pattern:
      - "({number} | {share}) (* | х | x | от) ['('] [значение | величина] <index>"
      - "<index> …4 (* | умнож* на) [коэффициент] !(100 | nom) ({number} | {share})"
      - "(= | +) ['('] !(100 | 365 | 1000) {number} (* | х | x) ~ (+ | -) ({percent} | s)"
      - "(половина | треть | удвоенный) …2 <index>"
      - "(max | min | макс | наибольший | наименьший | больший из | меньший из | максимальный из) …10 <index> …20 (; | , | и | или) …6 <index> …12 (+ | плюс | увелич*)"
      - "{percent} (минус | за вычет) …2 <index>"
      - "(доля | количество | число) …3 день ~ <index> ~ (диапазон | интервал | коридор | превыша* | предел)"
    sets: {/period/formula: whole}
    not_section: *not_coupons
    unless: "<fallback> | 365"
    examples: {"Ставка равна 0,75 * ключевая ставка + 2%.": whole}
    not: ["Ставка равна ключевой ставке + 2%."]

  - id: formula.averaged
    pattern: "(средний | среднеарифмет* | средневзвеш* | усредн* | сложный процент | капитализац*) …10 <index>"
    sets: {/period/formula: fixing}
    not_section: *not_coupons
    unless: "<fallback>"
    examples: {"R – среднее арифметическое значений RUONIA за купонный период.": fixing}
    not: ["R – значение RUONIA."]

  - id: spread.stated
    pattern:
      - "<margin> …60^(; | менее | более | ниже | выше) (<is> | ')') {x:percent}"
      - "(+ | плюс | увелич* на | сумма ~ и) [величина | размер] {x:percent}"
    sets: {/period/spread: $x}
    with: "<index> | <foreign_index> | <margin> | = | {coupons} : …1 +"
    unless_near: "<index> <aside> <is> !(100) {percent} | <margin> ~ ставка …4 (составлять | составить) | / | * | номинал* | (минимальный | максимальный) …2 (значение | ставка | размер) | досрочн*"
    unless: "<fallback> | досрочн*"
    not_section: *not_coupons
    examples:
      "Установить значение спреда (S) в размере 185 базисных пунктов.": 1.85
      "Ci = КС + 2,5%": 2.5
      "К = (CPI – 100%) + 1,5%": 1.5
    not:
      - "Спред не превысит 3% годовых."
      - "Ориентир спреда составлял 2%."
      - "R = MIN (MAX (К + S; 12%); 26%)"

  - id: spread.negative
    pattern: "<index> …8 (минус | уменьш* на | за вычет) !(100) {x:percent}"
    sets: {/period/discount: $x}
    not_section: *not_coupons
    unless: "<fallback>"
    examples: {"Ставка равна ключевой ставке минус 0,5%.": 0.5}
    not: ["Ставка равна ИПЦ минус 100%."]

  - id: floor.stated
    pattern:
      - "<at_least> {x:percent}"
      - "<at_least> {x:number} [,] (и | но) <at_most> {percent}"
      - "(в предел | в диапазон) от ({x:percent} | {x:number}) до {percent}"
      - "(минимальный [значение | размер | уровень] [процентный | купонный] ставка | нижний (граница | предел) | floor | минимум) …10 {x:percent}"
      - "(max | макс) '(' min '(' ~ ')' (; | ,) {x:percent}"
      - "(max | макс) '(' ({x:percent} (; | ,) | !(min | мин) …10 [{percent} [')']] (; | ,) {x:percent} ')')"
      - "(менее | ниже | меньше) {percent} ~ (приним* | применя* | равный | устанавлива*) …3 {x:percent}"
    sets: {/period/floor: $x}
    with: "ставка | <index> | = | {annual}"
    unless_near: "<margin> <aside> не | <margin> …8 <at_least>"
    not_section: *not_coupons
    hedged: true
    examples:
      "Ставка не может быть ниже 8% годовых.": 8
      "C = min(max(КС + 2%; 8%); 16%)": 8
      "Ставка составляет не менее 8 и не более 15 процентов годовых.": 8
    not: ["Спред не может быть ниже 1% годовых к ставке."]

  - id: cap.stated
    pattern:
      - "(<at_most> | <at_least> {percent} [,] (и | или | но) [не] (более | выше | больше | превыша* | превысить)) {x:percent}"
      - "(максимальный [значение | размер | уровень] [процентный | купонный] ставка | верхний (граница | предел) | cap | максимум | минимальный ~ максимальный) …10 {x:percent}"
      - "(min | мин) '(' max '(' ~ ')' (; | ,) {x:percent}"
      - "(min | мин) '(' ({x:percent} (; | ,) | !(max | макс) …10 [{percent} [')']] (; | ,) {x:percent} ')')"
      - "(более | выше | больше | превыша* | превысить) {percent} ~ (приним* | применя* | равный | устанавлива*) …3 {x:percent}"
      - "(в предел | в диапазон) от ({percent} | {number}) до {x:percent}"
    sets: {/period/cap: $x}
    with: "ставка | <index> | = | {annual}"
    unless_near: "<margin> <aside> не | <margin> …8 <at_most>"
    unless: ориентир | вознаграждение
    not_section: *not_coupons
    hedged: true
    examples: {"Ставка равна КС + 2%, но не более 18% годовых.": 18, "C = min(max(КС + 2%; 8%); 16%)": 16}
    not: ["Ориентир спреда к ставке – не выше 210 базисных пунктов."]

  - id: lag.stated
    pattern: "(на | за | в) {x:span} [,] (предшеств* | до | перед | ранее)"
    sets: {/period/lag: $x}
    with: "<index> | <foreign_index> | значение"
    unless_near: позднее | менее | ранее чем | раскрыва* | сообща* | уведомля*
    not_section: *not_coupons
    coupons: all
    examples: {"K – ключевая ставка на 7-й (седьмой) день, предшествующий дате D.": {days: 7}}
    not: ["Значение ключевой ставки раскрывается не позднее чем за 2 дня до выплаты."]

  - id: reset.daily
    pattern:
      - "(за | на) каждый [календарный] (дата | день)"
      - "ежедневн*"
      - "{span} [,] (предшеств* | до) [каждый | соответствующий] [календарный] дата (d | di | dj | dij | д | дi | t | ti | расчет доход | начисление | , на который)"
    sets: {/period/reset: daily}
    with: "доход | ставка | <index>"
    not_section: *not_coupons
    unless: публику* | накопленный | нкд
    coupons: all
    examples: {"Доход рассчитывается на каждую календарную дату купонного периода.": daily}
    not: ["Ставка публикуется ежедневно."]

  - id: reset.period
    pattern:
      - "({span} [,] (предшеств* | до | перед) | (действ* | состояние | установл*) …2 на) [дата | день] (начало | окончание) …6 (период | {coupons})"
      - "(неизмен* | не (изменя* | пересматрива* | меняться)) …6 (течение | внутри | конец | окончание) …4 (период | {coupons})"
      - "(1 раз | однократно) …4 (период | {coupons})"
      - "(внутри | течение) [купонный] период не (изменя* | пересматрива* | меняться)"
      - "ставка ~ (рассчитыва* | определя* | фиксир*) (однократно | 1 раз)"
      - "фиксир* на весь [купонный] период"
    sets: {/period/reset: period}
    with: "<index> | <foreign_index> | значение | ставка ~ (течение | раз | внутри | однократно | фиксир*)"
    unless_near: позднее | раскрыва* | сообща*
    not_section: *not_coupons
    coupons: all
    examples: {"Берется ключевая ставка на 5-й рабочий день до даты начала купонного периода.": period}
    not: ["Значение раскрывается не позднее чем за 5 дней до даты начала купонного периода."]

  - id: amount.per-bond
    pattern:
      - "{x:money} [в расчет] (на | за) (1 | каждый) <of> <bonds>"
      - "(на | по) (1 | каждый) <of> <bonds> ~ {x:money} !(~ {money} …2 (на | за) (1 | каждый))"
      - "{x:money} на облигация"
    sets: {/period/amount: $x.amount}
    with: "купон* | {coupons} | доход"
    unless: погаш* | амортизац* | дисконт | цена | номинальный стоимость | не менее | менее
    unless_near: общий | совокупный
    unless_before: "погаш* | амортизац* | : ~ (общий | совокупный) ~ {money} !(~ {money})"
    not_section: [early, purchase, default, placement, maturity]
    examples: {"По купонам с 1-го по 6-й — 15 руб. 21 коп. на одну облигацию.": {1-6: 15.21}}
    not: ["Общий размер дохода за первый купонный период: 5 323 500 рублей."]

  - id: amount.column
    pattern: "^ ({x:money} | {y:number}) $"
    column: "(купон | купонный доход | доход) ~ (руб | рубль | на 1 облигация)"
    sets: {/period/amount: $x.amount, /period/roubles: $y}
    unless: общий | выпуск | погаш* | амортизац* | годовой | номинал*
    coupons: key
    examples: {"№\tСтавка\tКупон на одну облигацию\n1\t7,60\t20,41 руб.": {1: 20.41}}
    not: ["№\tСтавка\tОбщий купонный доход, руб.\n1\t7,60\t2041 руб."]

  - id: rate.unread
    pattern: "{x:annual}"
    sets: {/unread: /coupons/periods}
    with: "ставка | купон* | {coupons} | <margin>"
    unless: "неустойка | просроч* | не | налог* | <index> …8 (составлять | составить | - | : | равный) {annual} | заявка | кредит* | <foreign_index> | отклон*"
    not_section: *not_coupons
    unless_before: "^ пример | от ({number} | {percent}) до"
    examples: {"Ставка дохода за вторую половину срока – 9% годовых.": /coupons/periods}
    not: ["Ставка первого купона – 10% годовых."]
