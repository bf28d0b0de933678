# Words that show that a term is stated, whatever its value. If the term then stays empty, that is an `unread_term`.

- id: expected.nominal
  pattern: "^ (номинал | номинальный стоимость | деноминация) …4^(выпуск | общий | объем | программа) : …4 {money}"
  sets: {/expected: /nominal}
  not_section: [early, purchase, security]
  examples: {"Деноминация\t200 000 евро": /nominal}
  not: ["Номинальная стоимость выпуска\t200 000 000 евро"]

- id: expected.start
  pattern: "^ дата (выпуск | начало размещение) <of> : {date}"
  sets: {/expected: /placement/start_date}
  examples: {"Дата выпуска\t03.04.2021": /placement/start_date}
  not: ["Дата выпуска\tопределяется эмитентом"]

- id: expected.day-count
  pattern: ["/ ['('] (360 | 365 | 366)", "(act | actual) / (act | actual)"]
  sets: {/expected: /coupons/day_count}
  not_section: [default, early, purchase, security, placement]
  filing: [decision, conditions, certificate, prospectus, programme]
  despite: hedge
  examples: {"База\t30/360": /coupons/day_count}
  not: ["Период длится 365 дней"]

- id: expected.recurring
  pattern: "{day_of_year} …6 (ежегодно | каждый год) | ежегодно …3 {day_of_year}"
  sets: {/expected: /coupons/recurring}
  with: "купон* | процент*"
  filing: [decision, conditions, certificate, prospectus]
  examples: {"Проценты уплачиваются 15 марта каждого года": /coupons/recurring}
  not: ["Отчет публикуется 15 марта каждого года"]

- id: expected.put-price
  pattern: "(цена | по) …10 {share}"
  sets: {/expected: /put/price_percent}
  section: purchase
  examples: {"Расчеты идут по 99% номинала": /put/price_percent}
  not: ["Расчеты идут по номиналу"]

- id: expected.put-settlement
  pattern: "(дата приобретение | сделка заключа* | приобрета* | приобрести | выкуп* | приобретение …2 производи*) …14 {nth_day}"
  sets: {/expected: /put/settlement}
  section: purchase
  despite: hedge
  examples: {"Выкуп приходится на 3-й рабочий день следующего периода": /put/settlement}
  not: ["Сообщение выходит на 3-й рабочий день"]

- id: expected.put-coupon-elsewhere
  pattern: "к (приобретение | выкуп) в {coupon}"
  sets: {/expected: /put/after_coupons}
  section: coupons
  despite: hedge
  examples: {"Бумаги принимаются к выкупу в 4-м купонном периоде": /put/after_coupons}
  not: ["Бумаги принимаются к выкупу"]

- id: expected.put-coupon
  pattern: "(последний {span} | <buy> в) {coupon}"
  sets: {/expected: /put/after_coupons}
  section: purchase
  examples: {"Заявки принимаются последние 5 дней 4-го купонного периода": /put/after_coupons}
  not: ["Заявки принимаются последние 5 дней купонного периода"]

- id: expected.redemption
  pattern: "досрочно 'погасить' | 'погасить' досрочно"
  sets: {/expected: /redeemed_early}
  with: "весь | полностью | полный"
  filing: notice
  examples: {"Выбран вариант: досрочно погасить весь выпуск": /redeemed_early}
  not: ["Эмитент вправе досрочно погасить весь выпуск"]
