# The dates and prices at which the issuer may redeem early.

- id: call.labelled-date
  pattern: ["^ дата : <when>", "<by_issuer> [<issuer>] : да , <when>"]
  sets: {/call/at: $at}
  section: early
  examples: {"Дата: окончание 11-го купонного периода.": {numbers: [11], onward: false}}
  not: ["Дата решения: 14.04.2022."]

- id: call.labelled-price
  pattern: "(^ цена : | <by_issuer> [<issuer>] : да ~ по) {x:share}"
  sets: {/call/price: $x}
  section: early
  examples: {"Цена: 100% номинала плюс купон.": 100}
  not: ["Премия: 1% номинала."]

- id: call.date
  pattern:
    - "(в | : | , | и | - | или | являться) [дата | день] <when>"
    - "(частично | целиком) , {at:moment}"
    - "(в полный объем | полностью) {at:moment}"
    - "досрочно погасить <of> {at:moment}"
  sets: {/call/at: $at}
  with: ["<early> | погас* | погашение по выбор", "<by_issuer> | (эмитент | банк) …8 (<entitled> | разреша*) | <provided> право <issuer> | дата …3 досрочн*"]
  not_section: [title, identity]
  despite: hedge
  examples:
    "Возможно досрочное погашение по усмотрению Эмитента в дату окончания 12-го купонного периода.": {numbers: [12], onward: false}
    "Возможно досрочное погашение по усмотрению Эмитента в 364-й и в 728-й день с даты начала размещения.": {each: [{days: 364}, {days: 728}]}
    "Предусматривается право Эмитента погасить выпуск досрочно в дату окончания 12-го купонного периода.": {numbers: [12], onward: false}
  not: ["Досрочное погашение по усмотрению Эмитента возможно не ранее чем в 364-й день с даты начала размещения."]

- id: call.date-with-payment
  pattern: "в [дата | день] <when> [- | ,] (с уплата | уплатить | по цена) {x:share}"
  sets: {/call/priced: {at: $at, price: $x}}
  section: early
  despite: hedge
  examples: {"Это возможно в 364-й день с уплатой 102% номинала.": {at: {days: 364}, price: 102}}
  not: ["Частичное погашение возможно в 364-й день с уплатой 25% номинала."]

- id: call.date-with-price
  pattern: ["<when> …8 {x:share}", "{x:share} …12 <when>"]
  sets: {/call/priced: {at: $at, price: $x}}
  with: ["<early> | <entitled> …3 погас*", цена | стоимость]
  despite: hedge
  examples:
    "Цена досрочного погашения равна 101,5% в дату окончания 12-го периода.": {at: {numbers: [12], onward: false}, price: 101.5}
  not: ["Частичное досрочное погашение: 25% номинальной стоимости в 364-й день."]

- id: call.date-with-premium
  pattern: ["<when> …12 {x:share}", "{x:share} …12 <when>"]
  sets: {/call/priced: {at: $at, premium: $x}}
  with: ["<early>", "<!(без) преми*"]
  despite: hedge
  examples:
    "Премия при досрочном погашении в 364-й день – 1%.": {at: {days: 364}, premium: 1}
  not: [{"В 364-й день облигации досрочно погашаются по цене 100% без премии.": {at: {days: 364}, price: 100}}]

- id: call.date-with-premium-amount
  pattern: "<when> …12 преми* <is> {x:money}"
  sets: {/call/priced: {at: $at, premium_amount: $x.amount}}
  with: "<early>"
  despite: hedge
  examples:
    "Досрочное погашение в 364-й день идет с премией 5 рублей.": {at: {days: 364}, premium_amount: 5}
  not: ["Досрочное погашение в 364-й день идет без премии."]

- id: call.date-at-par
  pattern: "<when> [- | ,] по <nominal> [,] без преми*"
  sets: {/call/priced: {at: $at, price: "100"}}
  with: "<early>"
  despite: [hedge, with_premium]
  examples:
    "Досрочное погашение в 364-й день – по номинальной стоимости, без премии.": {at: {days: 364}, price: 100}
  not: ["Досрочное погашение в 364-й день – по номинальной стоимости с премией."]

- id: call.column-date
  pattern: "^ [в] [дата] <when>"
  column: "дата …3 <early>"
  sets: {/call/at: $at, /topic: early}
  examples: {"№\tДата досрочного погашения\tЦена\n1\t21.04.2022\t101": {date: 2022-04-21}}
  not: ["№\tДата частичного досрочного погашения\tДоля\n1\t21.04.2022\t20"]

- id: call.column-price
  pattern: "^ ({x:share} | {x:number})"
  column: "^ цена"
  sets: {/call/price: $x}
  section: early
  examples: {"№\tДата досрочного погашения\tЦена, %\n1\t21.04.2022\t101": 101}
  not: ["№\tДата досрочного погашения\tЦена, руб.\n1\t21.04.2022\t1010"]

- id: call.column-premium
  pattern: "^ ({x:share} | {x:number}) $"
  column: "^ преми* ~ ('%' | процент)"
  sets: {/call/premium: $x}
  section: early
  examples: {"Дата отзыва\tПремия, %\n21.04.2022\t1,5": 1.5}
  not: ["Дата отзыва\tПремия, руб.\n21.04.2022\t15"]

- id: call.price
  pattern: "(цена | стоимость досрочный погашение | по | в размер | уплатить | выплатить) …8 {x:share} !(*)"
  sets: {/call/price: $x}
  with: "<early> | цена погашение | <entitled> погас* | (погаш* | погас*) ~ по цена"
  despite: hedge
  not_section: [purchase, placement, default, title]
  examples: {"Цена погашения – 101% номинальной стоимости.": 101}
  not: ["По требованию владельцев облигации погашаются по цене 100%."]

- id: call.price-paid
  pattern: "(выплачива* | уплачива* | получать) {x:share} [от] [их | ее] <nominal>"
  sets: {/call/price: $x}
  section: early
  weight: 0
  despite: hedge
  examples: {"Выплачивается 100% номинальной стоимости и купон за истекший период.": 100}
  not: ["При частичном погашении выплачивается 25% номинальной стоимости."]

- id: call.at-par
  pattern: "(погаш* | погас*) …12 по (номинальный стоимость | непогашенный часть)"
  sets: {/call/price: "100"}
  section: early
  weight: 0
  despite: hedge
  examples: {"Облигации погашаются по непогашенной части номинальной стоимости.": 100}
  not: ["Облигации погашаются по номинальной стоимости с премией."]

- id: call.premium
  pattern: "преми* …12 {x:share}"
  sets: {/call/premium: $x}
  section: early
  despite: hedge
  examples: {"Выплачивается премия в размере 1% номинала.": 1}
  not: ["Премия не выплачивается, цена равна 100%."]
