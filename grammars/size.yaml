# Nominal, quantity and total.

parts:
  not_whole: >-
    <!(общий | суммарный | совокупный | часть | от | по | ее | их | непогашенный | максимальный | минимальный | сумма
    | остаток | оставшийся | {percent} | погашение | выплата | доля)
  of_programme: программа ~ (общий | объем | сумма | максимальный | суммарный)

rules:
  - id: nominal.stated
    pattern:
      - "<not_whole> (номинальный стоимость | номинал) !(выпуск | все) <of> <aside> <is> [по] {x:money}"
      - "<not_whole> (номинальный стоимость | номинал) (1 | каждый) …12 составлять {x:money}"
      - "по {x:money} (номинальный стоимость | номинал) каждый"
    sets: {/nominal: $x.amount, /currency: $x.currency}
    not_section: [early, purchase, coupons, security]
    unless_near: объем
    examples: {"номинальной стоимостью 1 000 (Одна тысяча) рублей каждая": 1000, "Номинал одной облигации равен 500 евро.": 500}
    not: ["общей номинальной стоимостью 5 000 000 рублей", "20% номинальной стоимости – 200 рублей"]

  - id: nominal.under-heading
    pattern: "^ {x:money}"
    sets: {/nominal: $x.amount, /currency: $x.currency}
    section: nominal
    unless_before: общий | объем | совокупный | минимальный
    weight: 0
    examples: {"1 000 (Одна тысяча) рублей.": 1000}
    not: ["Эквивалент превышает 10 000 рублей."]

  - id: nominal.roubles-in-label
    pattern: "<not_whole> номинальный стоимость <of> ['(' | ,] [в] (руб | рубль) [.] [')'] (: | -) {x:number}"
    sets: {/nominal: $x, /currency: RUB}
    examples: {"Номинальная стоимость каждой ценной бумаги выпуска (руб.): 1 000.": 1000}
    not: ["Общая номинальная стоимость (руб.): 1 000 000."]

  - id: nominal.column
    pattern: "^ {x:money} $"
    column: "^ (номинальный стоимость | номинал) !(выпуск)"
    sets: {/nominal: $x.amount, /currency: $x.currency}
    section: [title, identity]
    examples: {"Серия\tНоминал\tШтук\n01\t1 000 руб.\t100": 1000}
    not: ["Серия\tОбъем\tШтук\n01\t1 000 руб.\t100"]

  - id: nominal.indexed
    pattern: "(номинальный стоимость | номинал) …8 ('индексируется' | подлежать индексация)"
    sets: {/unread: /nominal}
    examples: {"Номинальная стоимость облигаций индексируется на уровень инфляции.": /nominal}
    not: ["Номинальная стоимость не индексируется."]

  - id: currency.labelled
    pattern: "^ валюта [номинал | выпуск | заем | займа | номинальный стоимость | облигация] (: | -) {x:currency}"
    sets: {/currency: $x}
    examples: {"Валюта номинала: доллары США": USD}
    not: ["Валюта расчетов: рубли"]

  - id: quantity.stated
    pattern:
      - "<!(максимальный | минимальный | предельный) количество <of> [, подлежать размещение ,] <aside> <is> {x:integer} (штука | шт | <of> <bonds> | $ | , | '(')"
      - "<!(максимальный | минимальный) количество <of> , ~ составлять {x:integer} (штука | шт | <of> <bonds>)"
      - "(размещать | разместить | выпускаться | выпускать | состоять из | удостоверять право на | размещение подлежать | объем (выпуск | эмиссия) <is>) {x:integer} (штука | шт | <of> <bonds>)"
    sets: {/quantity: $x}
    not_section: [early, purchase, security, default]
    unless_before: заявка | приобрет* | фактически | погашенный | акция
    examples: {"в количестве 5 000 000 (Пять миллионов) штук": 5000000, "Выпуск состоит из 750 Облигаций.": 750}
    not: ["в количестве до 5 000 000 штук", "Минимальный размер заявки — 1 400 штук."]

  - id: quantity.under-heading
    pattern: "^ [примерный количество] {x:integer} (штука | шт | <of> <bonds>)"
    sets: {/quantity: $x}
    section: quantity
    unless_before: максимальный | минимальный
    examples: {"3 000 000 (Три миллиона) штук.": 3000000}
    not: ["Не более 3 000 000 штук."]

  - id: quantity.fragment
    pattern: "{x:integer} (штука | шт)"
    sets: {/quantity: $x}
    section: [title, quantity]
    fragment: true
    examples: {"3 000 000 (Три миллиона) штук": 3000000}
    not: ["3 000 000 рублей"]

  - id: quantity.column
    pattern: "^ {x:integer} [штука | шт] $"
    column: "^ количество !(день | купон*)"
    sets: {/quantity: $x}
    section: [title, identity, quantity]
    examples: {"Серия\tДата\tКоличество, штук\nБО-05\t06.08.2013\t3 000 000": 3000000}
    not: ["Купон\tДата\tКоличество дней\n1\t06.08.2013\t182"]

  - id: quantity.approximate
    pattern: "(примерный | ориентировочный) количество …10 {integer}"
    sets: {/quantity_is_approximate: true}
    unless: или примерный | '(' примерный
    unless_near: "'(' примерный"
    hedged: true
    examples: {"Примерное количество облигаций – 6 000 000 штук.": true}
    not: ["Количество облигаций – 6 000 000 штук."]

  - id: total.stated
    pattern:
      - "(общий | суммарный | совокупный) (номинальный (стоимость | объем) | номинал) <of> <aside> <is> {x:money}"
      - "[общий | номинальный | совокупный]+ (объем | сумма) (выпуск | эмиссия | облигационный | размещение) [заем | займа] <of> ['('] [по] [номинальный стоимость | номинал] [')'] <is> {x:money}"
      - "(общий (сумма | объем) | объем) по (номинал | номинальный стоимость) <is> {x:money}"
      - "(на общий сумма | общий 'объемом') {x:money}"
      - "номинальный стоимость выпуск <of> <is> {x:money}"
    sets: {/total_nominal: $x.amount, /currency: $x.currency}
    not_section: [early, purchase, security, coupons, default]
    unless_before: "<of_programme> | максимальный | предельный | доход | купон | приобрет* | поручительство"
    examples: {"общей номинальной стоимостью 5 000 000 000 рублей": 5000000000, "Объем выпуска по номинальной стоимости – 2,5 млрд рублей.": 2500000000}
    not: ["общей номинальной стоимостью до 40 000 000 000 рублей", "в рамках программы общей номинальной стоимостью 90 000 000 рублей"]

  - id: total.in-title
    pattern: "облигация ~ на сумма {x:money}"
    sets: {/total_nominal: $x.amount, /currency: $x.currency}
    section: title
    filing: prospectus
    unless_before: программа
    examples: {"Облигации на сумму 500 000 000 евро": 500000000}
    not: ["Облигации в рамках Программы на сумму 900 000 000 евро"]
