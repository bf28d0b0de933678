# Floating rates: index, spread, floor, cap, lag and reset.

- id: floating.key-rate
  pattern: "<key_rate> | кс [цб | рф]+ (+ | плюс)"
  sets: {/period/rate: {type: floating, index: key_rate}}
  with: &about_coupons "купон* | {coupons} | доход | <margin> | плюс | + | значение | ^ …6 - | процентный ставка"
  not_section: &not_coupons [early, purchase, default, security, placement, disclosure, rights]
  examples:
    "Ставка купонов со 2 по 8 равна ключевой ставке Банка России плюс 2%.": {2-8: {type: floating, index: key_rate}}
    "Ставка равна КС + 150 б.п.": {type: floating, index: key_rate}
  not: ["Если RUONIA не публикуется, для купона применяется ключевая ставка."]

- id: floating.ruonia
  pattern: ruonia | руония
  sets: {/period/rate: {type: floating, index: ruonia}}
  with: *about_coupons
  not_section: *not_coupons
  examples:
    "R = RUONIA + S": {type: floating, index: ruonia}
    "R – значение RUONIA (при отсутствии публикации – последнее известное).": {type: floating, index: ruonia}
  not: ["Справочно: значение RUONIA составило 15,78% годовых."]

- id: floating.refinancing
  pattern: "<!('(') ставка рефинансирование"
  sets: {/period/rate: {type: floating, index: refinancing_rate}}
  with: *about_coupons
  not_section: *not_coupons
  examples: {"Купон равен ставке рефинансирования плюс 2%.": {type: floating, index: refinancing_rate}}
  not: ["Неустойка равна значению ставки рефинансирования."]

- id: floating.cpi
  pattern: "<cpi>"
  sets: {/period/rate: {type: floating, index: cpi}}
  with: *about_coupons
  not_section: *not_coupons
  examples: {"Ci = (ИПЦ – 100%) + 1%": {type: floating, index: cpi}}
  not: ["Инфляция создает риск для дохода."]

- id: floating.ofz-curve
  pattern: "<ofz_curve>"
  sets: {/period/rate: {type: floating, index: ofz_curve}}
  with: *about_coupons
  not_section: *not_coupons
  examples: {"Y – значение кривой бескупонной доходности на сроке 1 год.": {type: floating, index: ofz_curve}}
  not: ["При отсутствии значения кривой бескупонной доходности берется прежнее."]

- id: floating.mosprime
  pattern: mosprime | моспрайм
  sets: {/period/rate: {type: floating, index: mosprime}}
  with: *about_coupons
  not_section: *not_coupons
  examples: {"Ставка купона равна MosPrime плюс 1,5%.": {type: floating, index: mosprime}}
  not: ["Вместо MosPrime для купона берется иной индикатор."]

- id: floating.other-index
  pattern: "<foreign_index>"
  sets: {/period/rate: {type: floating, index: other}, /period/formula: index}
  with: *about_coupons
  not_section: *not_coupons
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
    - "(max | макс | min | мин) '(' !({percent} | {number} | max | min | макс | мин) …3^(+) (; | ,) …4 + {percent} ')'"
    - "{integer} / {integer} [от] <index>"
    - "<index> …6 (увелич* | уменьш*) в {number} раз"
  sets: {/period/formula: whole}
  not_section: *not_coupons
  examples:
    "Ставка равна 0,75 * ключевая ставка + 2%.": whole
    "Kj = MAX (Cj; Ij + 1%), где Ij – индекс потребительских цен.": whole
    "Ставка купона равна 2/3 ставки рефинансирования.": whole
    "Ставка равна ставке рефинансирования, увеличенной в 1,1 раза.": whole
  not: ["Ставка равна ключевой ставке + 2%."]

- id: formula.averaged
  pattern: "(средний | среднеарифмет* | средневзвеш* | усредн* | сложный процент | капитализац*) …10 <index>"
  sets: {/period/formula: fixing}
  not_section: *not_coupons
  examples: {"R – среднее арифметическое значений RUONIA за купонный период.": fixing}
  not: ["R – значение RUONIA."]

- id: spread.stated
  pattern:
    - "<margin> …60^(; | менее | более | ниже | выше) (<is> | ')') {x:percent}"
    - "(+ | плюс | увелич* на | сумма ~ и) [величина | размер] {x:percent}"
  sets: {/period/spread: $x}
  with: "<index> | <foreign_index> | <margin> | = | {coupons} : …1 +"
  not_section: *not_coupons
  examples:
    "Установить значение спреда (S) в размере 185 базисных пунктов.": 1.85
    "Ci = КС + 2,5%": 2.5
    "К = (CPI – 100%) + 1,5%": 1.5
  not:
    - "Спред не превысит 3% годовых."
    - "Ориентир спреда составлял 2%."
    - "R = MIN (MAX (К + S; 12%); 26%)"

- id: spread.next-in-a-list
  pattern: "{percent} ~ (и | ,) {x:percent} (для | по | на) {n:coupons}"
  sets: {/period/spread: $x}
  with: "^ [s -] <margin>"
  examples: {"Спред равен 3,5% для купонов с 1-го по 14-й и 5,25% для купонов с 15-го по 36-й.": [{1-14: 3.5}, {15-36: 5.25}]}
  not: ["Ставка равна 3,5% для купонов с 1-го по 14-й и 5,25% для купонов с 15-го по 36-й."]

- id: spread.negative
  pattern: "<index> …20 (минус | уменьш* на | за вычет) !(100) {x:percent}"
  sets: {/period/discount: $x}
  not_section: *not_coupons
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
    - "(менее | ниже | меньше) {percent} ~ (приним* | применя* | равный | устанавлива* | начисля*) …3 {x:percent}"
    - "ограничен* снизу …2 {x:percent}"
  sets: {/period/floor: $x}
  with: "ставка | <index> | = | {annual}"
  not_section: *not_coupons
  despite: hedge
  examples:
    "Ставка не может быть ниже 8% годовых.": 8
    "C = min(max(КС + 2%; 8%); 16%)": 8
    "Ставка составляет не менее 8 и не более 15 процентов годовых.": 8
    "Если расчет даст менее 6% годовых, купон начисляется по ставке 6% годовых.": 6
  not: ["Спред не может быть ниже 1% годовых к ставке."]

- id: cap.stated
  pattern:
    - "(<at_most> | <at_least> {percent} [,] (и | или | но) [не] (более | выше | больше | превыша* | превысить)) {x:percent}"
    - "(максимальный [значение | размер | уровень] [процентный | купонный] ставка | верхний (граница | предел) | cap | максимум | минимальный ~ максимальный) …10 {x:percent}"
    - "(min | мин) '(' max '(' ~ ')' (; | ,) {x:percent}"
    - "(min | мин) '(' ({x:percent} (; | ,) | !(max | макс) …10 [{percent} [')']] (; | ,) {x:percent} ')')"
    - "(более | выше | больше | превыша* | превысить) {percent} ~ (- ставка | приним* | применя* | равный | устанавлива* | начисля*) …3 {x:percent}"
    - "(в предел | в диапазон) от ({percent} | {number}) до {x:percent}"
    - "ограничен* сверху …2 {x:percent}"
  sets: {/period/cap: $x}
  with: "ставка | <index> | = | {annual}"
  not_section: *not_coupons
  despite: hedge
  examples:
    "Ставка равна КС + 2%, но не более 18% годовых.": 18
    "C = min(max(КС + 2%; 8%); 16%)": 16
    "Ставка R = К + S, но не более 27% годовых.": 27
    "Ставка ограничена сверху уровнем 28% годовых.": 28
  not: ["Ориентир спреда к ставке – не выше 210 базисных пунктов."]

- id: lag.stated
  pattern: "(на | за | в) {x:span} [,] (предшеств* | до | перед | ранее)"
  sets: {/period/lag: $x}
  with: "<index> | <foreign_index> | значение | ставка фиксир*"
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
    - "фиксир* на весь [купонный | процентный] период"
    - "(вычисля* | рассчитыва* | определя*) (перед | до) начало [каждый] ({coupons} | период)"
  sets: {/period/reset: period}
  with: "<index> | <foreign_index> | значение | ставка ~ (течение | раз | внутри | однократно | фиксир*)"
  not_section: *not_coupons
  coupons: all
  examples: {"Берется ключевая ставка на 5-й рабочий день до даты начала купонного периода.": period}
  not: ["Значение раскрывается не позднее чем за 5 дней до даты начала купонного периода."]
