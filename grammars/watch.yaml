# Text that could state or change a money term, told by its clause, cue words and figures alone. What these rules see
# and no other rule reads becomes `unread_term`, unless the figure repeats the term's value or nothing.yaml covers it.

- id: watch.put-price
  pattern: "{x:share} [от] <of> <nominal>"
  sets: {/watched: {term: /put, figure: $x}}
  with: ["<holders>", "сда* | прода* | предъяв* | <buy> | оферта | забра* | вернуть"]
  not_section: [placement, default, security, early]
  despite: hedge
  examples: {"Владелец может уступить и сдать облигации за 97% от номинала": {term: /put, figure: "97"}}
  not: ["Владельцам принадлежит 97% выпуска"]

- id: watch.put-date
  pattern: "{x:moment}"
  sets: {/watched: {term: /put, figure: $x}}
  with: "оферта | <holders> ~ (сдать | продать | (предъявить | предъявление | требовать) ~ <buy>) | <buy> ~ по требование"
  not_section: [placement, default, security, title, stamp]
  filing: [decision, conditions, certificate, prospectus]
  despite: hedge
  examples: {"Оферта назначена на 730-й день с даты начала размещения": {term: /put, figure: {days: 730}}}
  not: ["Оферта не выставляется"]

- id: watch.call-date
  pattern: "{x:moment}"
  sets: {/watched: {term: /early_redemption/calls, figure: $x}}
  with: "<early> | отозвать | отзыв облигация"
  not_section: [placement, default, security, title, stamp, disclosure]
  filing: [decision, conditions, certificate, prospectus]
  despite: hedge
  examples: {"Колл исполним на 540-й день с даты начала размещения": {term: /early_redemption/calls, figure: {days: 540}}}
  not: ["Колл не предусмотрен"]

- id: watch.coupon-date
  pattern: "{x:moment}"
  sets: {/watched: {term: /coupons, figure: $x}}
  with: "купон* | {coupons}"
  not_section: [placement, default, security, early, purchase, title, stamp, disclosure]
  filing: [decision, conditions, certificate, prospectus]
  examples: {"Купон за этот отрезок придет на 200-й день с даты начала размещения": {term: /coupons, figure: {days: 200}}}
  not: ["Купон платится деньгами"]

- id: watch.repayment-date
  pattern: "{x:moment}"
  sets: {/watched: {term: /maturity, figure: $x}}
  with: "<redeem> | амортизац* | долг | <nominal> | срок обращение"
  not_section: [placement, default, security, early, purchase, stamp, disclosure]
  filing: [decision, conditions, certificate, prospectus]
  examples: {"Треть долга уходит кредиторам в 400-й день с даты начала размещения": {term: /maturity, figure: {days: 400}}}
  not: ["Облигации погашаются в 400-й день с даты начала размещения"]

- id: watch.date-in-repayment-clause
  pattern: "{x:moment}"
  sets: {/watched: {term: /maturity, figure: $x}}
  section: maturity
  not_section: [early]
  filing: [decision, conditions, certificate, prospectus]
  examples: {"Расчет с кредиторами пройдет в 400-й день с даты начала размещения": {term: /maturity, figure: {days: 400}}}
  not: ["Расчет пройдет деньгами"]

- id: watch.repaid-share
  pattern: "{x:share}"
  sets: {/watched: {term: /maturity, figure: $x}}
  with: "(<redeem> | амортизац* | долг | выплачива* | выплат*) ~ <nominal> | <nominal> ~ (<redeem> | амортизац* | выплачива*)"
  not_section: [placement, default, security, early, purchase, disclosure]
  filing: [decision, conditions, certificate, prospectus]
  examples: {"Амортизация затронет 15% номинала": {term: /maturity, figure: "15"}}
  not: ["Цена размещения равна 100% номинала"]

- id: watch.rate
  pattern: "{x:percent}"
  sets: {/watched: {term: /coupons, figure: $x}}
  with: "ставка | купон* | {coupons} | спред"
  not_section: [early, purchase, default, security, placement, disclosure, rights]
  examples: {"Купон подрастет до 14%": {term: /coupons, figure: "14"}}
  not: ["Ставка 3-го купона составляет 14% годовых"]

- id: watch.rate-change
  pattern: "(увелич* | уменьш* | повыш* | повыс* | сниж* | сниз* | пониж* | возраст* | удваива*) …6 (на | до) {percent}"
  sets: {/watched: {term: /coupons}}
  with: ["ставка | купон* | {coupons}", "^ !(~ <index> ~ ('увеличенная' | 'увеличенной' | 'уменьшенная' | 'уменьшенной') на)"]
  not_section: [early, purchase, default, security, placement, disclosure]
  despite: hedge
  examples: {"Если рейтинг отозван, ставка повышается на 2%": {term: /coupons}}
  not: ["Выручка выросла на 2%"]

- id: watch.rate-unit
  pattern: "{percent} (в | за) (месяц | день | квартал | полугодие | неделя)"
  sets: {/watched: {term: /coupons}}
  not_section: [default, security]
  despite: hedge
  examples: {"Купон составляет 1,5% в месяц": [{term: /coupons, figure: "1.5"}, {term: /coupons}]}
  not: ["Купон составляет 15% в год"]

- id: watch.redeemed-but-for
  pattern: ["<bonds> погашаться ~ (за исключение | кроме !(тот)) !(~ досрочн*)", <but_some_bonds>]
  sets: {/watched: {term: /maturity}}
  section: maturity
  despite: hedge
  examples: {"В этот день облигации погашаются полностью, кроме принадлежащих нерезидентам": {term: /maturity}}
  not: ["В этот день облигации погашаются, за исключением погашенных досрочно"]

- id: watch.rate-denied
  pattern:
    - "ставка …4 не (равн* | равен | равный) ставка"
    - "^ [{number} | {clause}] [процентный] ставка …3 {coupons} не (устанавливаться | определяться)"
  sets: {/watched: {term: /coupons}}
  examples: {"Ставка пятого купона не равна ставке первого купона": {5: {term: /coupons}}}
  not: ["Ставка пятого купона равна ставке первого купона"]

- id: watch.start-denied
  pattern: "не (являться | считаться | совпадать с) {start}"
  sets: {/watched: {term: /coupons}}
  with: "купон* | {coupons}"
  section: coupons
  examples: {"Начало отсчета купонов не совпадает с датой начала размещения": {term: /coupons}}
  not: ["Начало отсчета купонов совпадает с датой начала размещения"]

- id: watch.first-of-recurring
  pattern: "<!(начисля*) (начиная | впервые | 1 раз) …6 {x:date}"
  sets: {/watched: {term: /coupons}}
  with: ["{day_of_year}", "процент* | купон* | выплат*"]
  filing: [decision, conditions, certificate, prospectus]
  examples: {"Проценты идут 15 марта каждого года, первый раз уже 15 марта 2021 года": {term: /coupons}}
  not: ["Проценты начисляются начиная с 18 января 2000 года и выплачиваются 15 марта каждого года"]

- id: watch.coupons-but-for
  pattern: <but_some_bonds>
  sets: {/watched: {term: /coupons}}
  section: coupons
  despite: hedge
  examples: {"Доход идет деньгами, кроме облигаций нерезидентов": {term: /coupons}}
  not: ["Доход идет деньгами, кроме облигаций на казначейском счете"]

- id: watch.put-but-for
  pattern: <but_some_bonds>
  sets: {/watched: {term: /put}}
  section: purchase
  despite: hedge
  examples: {"Расчет идет деньгами, кроме облигаций нерезидентов": {term: /put}}
  not: ["Расчет идет деньгами, кроме облигаций, погашенных досрочно"]

- id: watch.coupon-column
  pattern: "^ ({x:percent} | {x:bare_rate}) $"
  sets: {/watched: {term: /coupons, figure: $x}}
  column: "^ !(~ (общий | совокупный | подлежать выплата !(~ 1 облигация))) ~ (ставка | годовой | величина купон* | (купон* | доход) ~ (руб | рубль | 1 облигация))"
  coupons: key
  not_section: [early, purchase, default, security, placement, maturity]
  examples: {"Купон\tКонец\tВеличина купона\nПервый\t182-й день\t7,5": {term: /coupons, figure: "7.5"}}
  not: ["Купон\tДней\n1\t91"]

- id: watch.coupon-amount
  pattern: "{x:money} [в расчет] (на | с | за) (1 | каждый) <bonds>"
  sets: {/watched: {term: /coupons, figure: $x.amount}}
  with: "{coupons}"
  not_section: [early, purchase, default, security, placement, maturity]
  examples: {"По второму купону причитается 12,5 рубля с каждой облигации": {2: {term: /coupons, figure: "12.5"}}}
  not: ["Премия составит 12,5 рубля на одну облигацию"]

- id: watch.amount-in-a-form
  pattern: "{x:money}"
  sets: {/watched: {term: /coupons, figure: $x.amount}}
  with: "^ [{number}] размер (процент | доход | купон*) …12^(общий | количество) (по | на) 1 <bonds> :"
  filing: notice
  examples: {"Размер дохода по одной облигации: сначала 10 рублей": {term: /coupons, figure: "10"}}
  not: ["Общий размер дохода по всем облигациям: 10 000 рублей"]

- id: watch.size-denied
  pattern: "не (составлять | равн* | равен) {money}"
  sets: {/watched: {term: /nominal}}
  with: "<nominal> | объем (выпуск | эмиссия)"
  not_section: [early, purchase, default, security]
  examples: {"Объем выпуска не составляет 5 000 000 рублей": {term: /nominal}}
  not: ["Объем выпуска составляет 5 000 000 рублей"]

- id: watch.rate-as-another
  pattern:
    - "(равн* | равен | повторя* | наследу*) [процентный] (ставка | значение) [по] {x:coupon}"
    - "<!(по | о | об | к) <!(процентный) [процентный] 'ставке' [по] {x:coupon}"
  sets: {/watched: {term: /coupons}}
  with: "^ !(~ по который …3 (равн* | равен)) ~ {coupons} ~ {coupons}"
  section: coupons
  examples: {"Ставка третьего купона наследует значение первого купона": {3: {term: /coupons}}}
  not: ["Удовлетворяются заявки со ставкой, равной ставке первого купона"]

- id: watch.call-coupon
  pattern: "окончание …3 {x:coupon}"
  sets: {/watched: {term: /early_redemption/calls}}
  with: "<early> | досрочн* погасить | отозвать"
  section: early
  filing: [decision, conditions, certificate]
  despite: hedge
  examples: {"Отозвать выпуск можно с окончанием 6-го купонного периода": {term: /early_redemption/calls}}
  not: ["Отозвать выпуск нельзя"]

- id: watch.coupon-row
  pattern: "^ {coupons} : {x:bare_rate} $"
  sets: {/watched: {term: /coupons, figure: $x}}
  filing: notice
  examples: {"Третий купон\t27,35": {3: {term: /coupons, figure: "27.35"}}}
  not: ["Третий купон\t27 350 000"]

- id: watch.period-length
  pattern: "{x:period_length}"
  sets: {/watched: {term: /coupons, figure: $x}}
  with: "(длительность | продолжительность | длиться | каждый) ~ (купон* | {coupons}) | (купон* | {coupons}) ~ (длительность | продолжительность | длиться | каждый)"
  not_section: [early, purchase, default, security, placement, disclosure]
  filing: [decision, conditions, certificate, prospectus]
  examples: {"Продолжительность купонного отрезка доведена до 45 дней": {term: /coupons, figure: {days: 45}}}
  not: ["Длительность каждого купонного периода составляет 91 день"]

- id: watch.length-denied
  pattern: "не (равн* | равен | составлять | длиться) {period_length}"
  sets: {/watched: {term: /coupons}}
  with: "купон* | {coupons}"
  section: coupons
  examples: {"Купонный период не длится 91 день": [{term: /coupons}, {term: /coupons, figure: {days: 91}}]}
  not: ["Купонный период длится 91 день"]

- id: watch.income-withheld
  pattern:
    - "{coupons} …6 не (выплачива* | начисля* | уплачива*)"
    - "(купон* | {coupons} | доход | процент) …6 (капитализир* | отсрочива* | переносится | прощается | удваива*) !(~ рабочий)"
  sets: {/watched: {term: /coupons}}
  section: coupons
  filing: [decision, conditions, certificate, prospectus]
  examples: {"Доход за 3-й купонный период капитализируется": {"3": {term: /coupons}}}
  not: ["Доход за 3-й купонный период выплачивается деньгами"]

- id: watch.term-extended
  pattern: "(срок (обращение | погашение) | дата погашение | погашение) …6 (продлева* | продлен* | пролонг* | отсроч* | отклад* | сокраща*)"
  sets: {/watched: {term: /maturity}}
  not_section: [placement, default, security, early, purchase, disclosure]
  despite: hedge
  examples: {"Срок обращения может быть продлен на год": {term: /maturity}}
  not: ["Срок размещения может быть продлен"]

- id: watch.nominal
  pattern: ["<nominal> (каждый | 1) …12 {x:money}", "<nominal> {x:money} каждый"]
  sets: {/watched: {term: /nominal, figure: $x}}
  not_section: [placement, default, security, early, purchase, disclosure]
  filing: [decision, conditions, certificate, prospectus]
  examples: {"Номинал каждой бумаги доведен по решению совета до 500 рублей": {term: /nominal, figure: {amount: "500", currency: RUB}}}
  not: ["Номинальная стоимость каждой облигации составляет 500 рублей"]

- id: watch.start-date
  pattern: "({start} | начало размещение | размещение <of> (нач* | старт* | перен*)) …8^(от | решение) {x:date}"
  sets: {/watched: {term: /placement/start_date, figure: $x}}
  not_section: [coupons, maturity, default, security, early, purchase, disclosure]
  examples: {"Начало размещения сдвинуто советом на 03.02.2025": {term: /placement/start_date, figure: "2025-02-03"}}
  not: ["Дата начала размещения: 03.02.2025"]

# A negation, an exception or a condition beside a figure that was read.
- id: watch.reservation
  pattern:
    - "не [быть] (составля* | составить | равн* | равен | равный | иметь !(право) | являться | устанавлива* | погаша* | выплачива* | начисля* | начина* | применя* | обязанный | приобрета*)"
    - "за исключение | кроме !(тот) | исключая | при условие | только (если | при | в случай) | , если | пока не"
  sets: {/watched: {term: as_read}}
  despite: [bids, fallback, index_value, limit_of_price, placement_sale]
  examples: {"Номинальная стоимость каждой облигации составляет 1000 рублей, кроме бумаг второго транша": {term: /nominal}}
  not: ["Выплаты идут деньгами, кроме особых случаев"]

# A right or a limit is hedged by its nature, and may be reserved all the same.
- id: watch.some-bonds-excepted
  pattern: <but_some_bonds>
  sets: {/watched: {term: as_read}}
  despite: hedge
  examples: {"Эмитент вправе досрочно погасить облигации в 728-й день с даты начала размещения, кроме облигаций нерезидентов": {term: /early_redemption/calls}}
  not: ["Выплаты идут деньгами, кроме облигаций нерезидентов"]
