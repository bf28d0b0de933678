# Early redemption and the put.

parts:
  by_issuer: (по [свой | его | собственный] (усмотрение | инициатива | выбор | желание | воля) !(<holders>) | по (решение эмитент | (свой | собственный) решение) | по выбор эмитент | call | колл)
  by_holders: (по (требование | инициатива | заявление | выбор) [их | они] <holders>)
  affirmed: "<!(не) (предусм* | 'возможно' | допуска*)"
  turns: (предусм* | 'возможно' | допуска* | без | 'возможностью')
  names_a_side: ": ~ (по усмотрение | по требование)"
  partial: "('частичное' | 'частичного' | 'частичном' | 'частичным' | 'частичному' | <!(не) 'частично')"

rules:
  - id: by-issuer.provided
    pattern:
      - "<provided> …24^(без) <by_issuer> !([эмитент] [- | ,] <denied>)"
      - "<by_issuer> …14^(без) !(с возможность) (<provided> | осуществля* | производи*)"
      - "(эмитент | банк) …3 <entitled> <aside> [<by_issuer> | принять решение (о | об) | осуществить | произвести | провести | возможность | полный | частичный | полностью | или | и | частично | на | ,]+ (досрочн* погас* | досрочн* погаш* | погас* …6 досрочно)"
      - "мочь быть (досрочно погасить | погасить досрочно) …4 (эмитент | <by_issuer>)"
      - "(эмитент | банк) (вправе | иметь право) погас* <of> (полностью | целиком | частично | досрочно)"
      - "<entitled> <by_issuer> [досрочно] (погас* | погаш*)"
      - "эмитент предоставл* право …2 досрочн*"
    sets: {/early_redemption/by_issuer: true}
    with: "<early> | погас*"
    unless: "наличие или отсутствие | <by_issuer> …14^<turns> <denied> | не мочь быть | услови* выпуск | не <entitled> | досрочн* погашение <of> <denied> | не (пользоваться | использ*) | не (мочь | вправе) …3 <early> | <by_issuer> ~ не (мочь | вправе) $"
    unless_near: "<names_a_side> | <buy>"
    hedged: true
    unless_before: "при некоторый обстоятельство | налог* | отказ*"
    examples:
      "Предусмотрена возможность досрочного погашения по требованию владельцев и по усмотрению Эмитента.": true
      "Банк вправе досрочно погасить выпуск.": true
      "Эмитент, получив согласие, может по своему усмотрению погасить весь выпуск.": true
    not:
      - "Досрочное погашение по усмотрению Эмитента не предусмотрено."
      - "Эмитент не вправе досрочно погасить облигации."
      - "без возможности досрочного погашения по усмотрению Эмитента, с возможностью досрочного погашения по требованию владельцев"

  - id: by-issuer.denied
    pattern:
      - "<by_issuer> …16^<turns> <denied>"
      - "(<denied> | без [возможность | право]) …12^<turns> <by_issuer> !([эмитент] [-] <affirmed>)"
      - "(эмитент | банк) не (вправе | иметь право | мочь) …8 досрочн*"
      - "досрочн* погашение <of> 'эмитентом' <denied>"
      - "право (эмитент | банк) …4 досрочн* …6 <denied>"
      - "не (мочь быть | подлежать) [досрочн*] (погасить | погашение) [досрочно] <by_issuer>"
      - "не (мочь | вправе) …3 <early> <by_issuer>"
      - "<issuer> отказ* от право …4 <early>"
    sets: {/early_redemption/by_issuer: false}
    with: "<early>"
    unless_near: "<names_a_side> | преми* | <buy>"
    unless_before: "^ [возможность] частичн* | ранее | до | если | случай | (иной | прочий | дополнительный | другой) (условие | основание) | зависимость от"
    hedged: true
    examples:
      "Возможность досрочного погашения ни по усмотрению Эмитента, ни по требованию владельцев не предусмотрена.": false
      "Эмитент не вправе погашать облигации досрочно.": false
      "Облигации не могут быть досрочно погашены по усмотрению Эмитента.": false
      "Досрочное погашение по требованию владельцев предусмотрено, по усмотрению Эмитента – не предусмотрено.": false
    not:
      - "Частичное досрочное погашение по усмотрению Эмитента не предусмотрено."
      - "Иные условия досрочного погашения по усмотрению Эмитента:\nНе установлены."

  - id: by-issuer.loosely-denied
    pattern: "<negative>"
    sets: {/early_redemption/by_issuer: false}
    with: ["<early> | отзыв", "<redeem> | отзыв", "<by_issuer> | отзыв <of> <issuer> | <issuer> ~ (право | вправе | мочь | возможность) | (право | возможность) ~ <issuer>"]
    unless_before: "если | случай | <partial> | часть | преми* | иной | будет ли | <by_holders> | <holders> …4 <entitled> | агент"
    unless: "<partial> | часть | преми* | считаться | <holders> !(~ право) | {moment} | {span} | <buy> | приобретенный | агент | раскры* | уведом* | публику* | решение (о | об) <early> | обращение"
    not_section: [default, disclosure]
    hedged: true
    brief: true
    weight: 0
    examples: {"Право погасить облигации раньше срока эмитент за собой не оставляет.": false}
    not:
      - "Эмитент вправе погасить облигации досрочно не позднее 2030 года."
      - "Облигации, погашенные Эмитентом досрочно, не могут быть выпущены в обращение."

  - id: by-issuer.loosely-provided
    pattern: "<issuer> …6 (<entitled> | разреша* | закрепля* право) …12 <early>"
    sets: {/early_redemption/by_issuer: true}
    with: "<redeem>"
    unless: "<negative> | <holders> …6 <early> | <partial> | условие выпуск | ли | приобретенный | агент | раскры* | уведом* | публику* | решение (о | об) <early>"
    unless_before: "<negative> | если | случай | ли | отказ* | агент"
    not_section: [default, disclosure]
    hedged: true
    brief: true
    weight: 0
    examples: {"За Эмитентом закрепляется право отозвать (досрочно погасить) весь выпуск.": true}
    not:
      - "Будет ли у Эмитента право досрочного погашения, решается позже."
      - "Эмитент вправе погасить приобретенные им облигации досрочно."
      - "Эмитент может назначать агентов при досрочном погашении облигаций."

  - id: by-holders.provided
    pattern:
      - "<provided> …24^(без) <by_holders> !([эмитент] [- | ,] <denied>)"
      - "<by_holders> …14^(без) !(с возможность) <provided>"
      - "<holders> [не менее] …10 <entitled> …4 (требовать | потребовать | предъяв*) …8 досрочн*"
      - "делистинг ~ <entitled> …4 (требовать | потребовать | предъяв*)"
      - "<denied> [,] (за исключение | кроме) ~ делистинг"
    sets: {/early_redemption/by_holders: true}
    with: <early>
    unless: "наличие или отсутствие | <by_holders> …14^<turns> <denied> !(~ делистинг) | не мочь быть | не <entitled> | (закон | законодательство) !(~ делистинг) $ | независимо от | (отсутств* | нет) право"
    unless_near: "<names_a_side> | <buy>"
    not_section: default
    hedged: true
    examples: {"Владельцы вправе предъявить облигации к досрочному погашению в случае делистинга.": true}
    not: ["Владельцы не вправе предъявлять облигации к досрочному погашению."]

  - id: by-holders.implied
    pattern: ["досрочн* погашение <of> <by_holders> <of> (осуществля* | производи*)", "<holders> …10 <entitled> …4 (требовать | предъяв*) …8 досрочн* ~ {clause} (решение | программа)"]
    sets: {/early_redemption/by_holders: true}
    weight: 0
    hedged: true
    examples: {"Досрочное погашение по требованию владельцев осуществляется согласно Программе.": true}
    not: ["Досрочное погашение по требованию владельцев не осуществляется."]

  - id: by-holders.denied
    pattern:
      - "<by_holders> …16^<turns> <denied>"
      - "(<denied> | без [возможность | право]) …14^<turns> <by_holders> !([-] <affirmed>)"
      - "<holders> <of> не (вправе | иметь право | мочь) …2 (требовать | предъяв*) …6 досрочн*"
      - "право …4 (требовать | предъяв*) …6 досрочн* …8 <denied>"
      - "не (мочь быть | подлежать) [досрочн*] (погасить | погашение) [досрочно] [ни ~ ни] <by_holders>"
    sets: {/early_redemption/by_holders: false}
    with: <early>
    unless: (исключение | кроме) ~ делистинг | иной | прочий | дополнительный | целевой
    unless_near: "<names_a_side> | <buy> | преми*"
    weight: 2
    hedged: true
    unless_before: "если | случай | (иной | прочий | дополнительный | другой) (условие | основание) | зависимость от"
    examples:
      "Возможность досрочного погашения по требованию облигационера (Put Option)\tНе предусмотрена": false
      "Владельцы не вправе предъявлять облигации к досрочному погашению.": false
    not:
      - "Приобретение по требованию владельцев не предусмотрено, как и досрочная выплата купона."
      - "без возможности досрочного погашения по усмотрению Эмитента, с возможностью досрочного погашения по требованию владельцев"

  - id: by-holders.loosely-denied
    pattern: ["<holders> …2 <negative> …3 (право | требовать)", "(право | требовать) ~ <holders> <negative>", "<negative> …3 право <holders>"]
    sets: {/early_redemption/by_holders: false}
    with: ["<early>", "<redeem>"]
    unless_before: если | случай | кроме | исключение
    unless: кроме | исключение | иной
    not_section: default
    hedged: true
    brief: true
    weight: 0
    examples: {"У владельцев отсутствует право требовать досрочного погашения.": false}
    not: ["Владельцы имеют право требовать досрочного погашения."]

  - id: by-holders.loosely-provided
    pattern:
      - "<holders> …8 (<entitled> | смочь | потребовать | добиваться) …8 <early>"
      - "право <holders> …4 <early>"
      - "делистинг ~ <early> ~ <by_holders>"
      - "<by_holders> : (допускаться | 'возможно' | предусм* | да)"
    sets: {/early_redemption/by_holders: true}
    with: "<redeem> | <by_holders> :"
    unless: "<negative> …6 (<early> | <entitled>) | <early> …4 <denied> | отказ* | закон* | независимо | собрание | <buy>"
    unless_before: ": ~ <buy> | отказ* | собрание"
    not_section: [default, purchase, disclosure]
    hedged: true
    brief: true
    weight: 0
    examples: {"Снятие бумаг с торгов влечет право владельцев на досрочное погашение.": true}
    not: ["Собрание владельцев может отказаться от права требовать досрочного погашения."]

  - id: by-issuer.labelled-no
    pattern: "^ <by_issuer> [<issuer>] (: | -) (<denied> | нет)"
    sets: {/early_redemption/by_issuer: false}
    section: early
    examples: {"По усмотрению эмитента: нет.": false}
    not: ["По усмотрению эмитента: допускается."]

  - id: by-issuer.labelled-yes
    pattern: "^ (<by_issuer> [<issuer>] (: | -) (<affirmed> | да))"
    sets: {/early_redemption/by_issuer: true}
    section: early
    examples: {"По инициативе Банка – допускается.": true}
    not: ["По инициативе Банка – не допускается."]

  - id: by-holders.labelled-no
    pattern: "^ <by_holders> (: | -) (<denied> | нет)"
    sets: {/early_redemption/by_holders: false}
    section: early
    unless: делистинг
    examples: {"По требованию владельцев – исключено.": false}
    not: ["По требованию владельцев – допускается."]

  - id: partial.labelled-no
    pattern: "^ частичный (: | -) (<denied> | нет)"
    sets: {/early_redemption/partial: false}
    section: early
    examples: {"Частичное – не допускается.": false}
    not: ["Частичное – допускается."]

  - id: call.labelled-date
    pattern: "(^ дата : | <by_issuer> [<issuer>] : да ,) <when>"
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

  - id: early.denied
    pattern:
      - "^ [возможность] [и условие] досрочн* погашение <of> [: | -] <denied>"
      - "(без возможность | <denied> [возможность]) досрочн* погашение <of> ($ | , | '(')"
      - "облигация <of> ('досрочному' погашение не подлежать | не подлежать 'досрочному' погашение | не мочь быть (погасить досрочно | досрочно погасить)) $"
    sets: {/early_redemption/by_issuer: false, /early_redemption/by_holders: false}
    weight: 0
    hedged: true
    unless_before: если | случай
    examples:
      "Досрочное погашение облигаций не предусмотрено.": false
      "Облигации досрочному погашению не подлежат.": false
    not: ["Частичное досрочное погашение не допускается."]

  - id: partial.provided
    pattern:
      - "(<provided> | <entitled>) …30 частичн* [')'] досрочн*"
      - "частичн* досрочн* погашение …12 <provided>"
      - "<entitled> …8 досрочн* погас* …4 (частично | часть)"
      - "<entitled> ~ <early> ~ (так и частичный | или (частично | в часть))"
    sets: {/early_redemption/partial: true}
    unless: "<denied> | наличие или отсутствие | не <entitled> | услови* выпуск | не [быть] иметь"
    unless_before: "если | случай | <holders> …4 <entitled> | определ* | не [быть] иметь"
    hedged: true
    examples: {"Эмитент имеет право принять решение о частичном досрочном погашении.": true}
    not: ["Номинал уменьшается, если предусмотрено частичное досрочное погашение."]

  - id: partial.denied
    pattern:
      - "частичн* …14 <denied>"
      - "<denied> [возможность] частичн* досрочн*"
      - "досрочн* ~ только (в полный объем | полностью | целиком)"
      - "(полностью | целиком | в полный объем) [,] (но | а | и) не (частично | 'частями')"
      - "<early> ~ (часть | 'части') (выпуск | <nominal>) …6 (<denied> | нельзя)"
    sets: {/early_redemption/partial: false}
    with: <early> | погас*
    unless_near: "<affirmed> | преми* | доход"
    hedged: true
    unless_before: если | случай
    examples:
      "Частичное досрочное погашение не допускается.": false
      "Эмитент вправе погасить облигации полностью, но не частично.": false
    not: ["Премия при частичном досрочном погашении не выплачивается."]

  - id: call.date
    pattern:
      - "(в | : | , | и | - | или | являться) [дата | день] <when>"
      - "(частично | целиком) , {at:moment}"
    sets: {/call/at: $at}
    with: ["<early> | погас* | погашение по выбор", "<by_issuer> | (эмитент | банк) …8 (<entitled> | разреша*) | дата …3 досрочн*"]
    unless: "<denied> | <by_holders> | <holders> …4 <entitled> | со срок погашение"
    unless_before: "<partial> | позднее | ранее | начиная | если | случай | решение от | принятие | наступление"
    unless_near: "{registration} | регистрац*"
    not_section: [title, identity]
    hedged: true
    examples: {"Возможно досрочное погашение по усмотрению Эмитента в дату окончания 12-го купонного периода.": {numbers: [12], onward: false}}
    not: ["Досрочное погашение по усмотрению Эмитента возможно не ранее чем в 364-й день с даты начала размещения."]

  - id: early.topic
    pattern: "<early> [погашение] <of> <by_issuer> | колл - опцион"
    sets: {/topic: early}
    hedged: true
    examples: {"Эмитенту принадлежит право досрочного погашения по своему усмотрению.": early}
    not: ["Облигации погашаются деньгами."]

  - id: call.date-with-payment
    pattern: "в [дата | день] <when> [- | ,] (с уплата | уплатить | по цена) {x:share}"
    sets: {/call/priced: {at: $at, price: $x}}
    section: early
    unless: "<by_holders> | <partial> | преми* | <buy>"
    unless_before: "<partial> | <holders>"
    hedged: true
    examples: {"Это возможно в 364-й день с уплатой 102% номинала.": {at: {days: 364}, price: 102}}
    not: ["Частичное погашение возможно в 364-й день с уплатой 25% номинала."]

  - id: call.date-with-price
    pattern: ["<when> …8 {x:share}", "{x:share} …12 <when>"]
    sets: {/call/priced: {at: $at, price: $x}}
    with: ["<early> | <entitled> …3 погас*", цена | стоимость]
    unless: "<by_holders> | <holders> …4 <entitled> | <partial> | преми* | <buy> | начиная | ранее"
    unless_before: <partial> | если | случай
    hedged: true
    examples:
      "Цена досрочного погашения равна 101,5% в дату окончания 12-го периода.": {at: {numbers: [12], onward: false}, price: 101.5}
    not: ["Частичное досрочное погашение: 25% номинальной стоимости в 364-й день."]

  - id: call.date-with-premium
    pattern: ["<when> …12 {x:share}", "{x:share} …12 <when>"]
    sets: {/call/priced: {at: $at, premium: $x}}
    with: ["<early>", преми*]
    unless: "<by_holders> | <partial> | <buy> | 100"
    unless_before: <partial>
    hedged: true
    examples:
      "Премия при досрочном погашении в 364-й день – 1%.": {at: {days: 364}, premium: 1}
    not: ["В 364-й день облигации досрочно погашаются по цене 100% без премии."]

  - id: call.date-with-premium-amount
    pattern: "<when> …12 преми* <is> {x:money}"
    sets: {/call/priced: {at: $at, premium_amount: $x.amount}}
    with: "<early>"
    unless: "<by_holders> | <partial> | {share}"
    hedged: true
    examples:
      "Досрочное погашение в 364-й день идет с премией 5 рублей.": {at: {days: 364}, premium_amount: 5}
    not: ["Досрочное погашение в 364-й день идет без премии."]

  - id: call.date-at-par
    pattern: "<when> [- | ,] по <nominal> [,] без преми*"
    sets: {/call/priced: {at: $at, price: "100"}}
    with: "<early>"
    hedged: true
    examples:
      "Досрочное погашение в 364-й день – по номинальной стоимости, без премии.": {at: {days: 364}, price: 100}
    not: ["Досрочное погашение в 364-й день – по номинальной стоимости с премией."]

  - id: call.column-date
    pattern: "^ [в] [дата] <when>"
    column: "дата …3 <early>"
    sets: {/call/at: $at}
    unless: частичн* | требование | решение | раскрытие
    examples: {"№\tДата досрочного погашения\tЦена\n1\t21.04.2022\t101": {date: 2022-04-21}}
    not: ["№\tДата частичного досрочного погашения\tДоля\n1\t21.04.2022\t20"]

  - id: call.column-price
    pattern: "^ ({x:share} | {x:number})"
    column: "^ цена"
    sets: {/call/price: $x}
    section: early
    unless: руб | рубль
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
    unless: "<by_holders> | требован* | <partial> | /"
    unless_near: преми*
    hedged: true
    not_section: [purchase, placement, default, title]
    examples: {"Цена погашения – 101% номинальной стоимости.": 101}
    not: ["По требованию владельцев облигации погашаются по цене 100%."]

  - id: call.at-par
    pattern: "(погаш* | погас*) …12 по (номинальный стоимость | непогашенный часть)"
    sets: {/call/price: "100"}
    section: early
    unless: "<by_holders> | требован* | преми*"
    weight: 0
    hedged: true
    examples: {"Облигации погашаются по непогашенной части номинальной стоимости.": 100}
    not: ["Облигации погашаются по номинальной стоимости с премией."]

  - id: call.premium
    pattern: "преми* …12 {x:share}"
    sets: {/call/premium: $x}
    section: early
    hedged: true
    examples: {"Выплачивается премия в размере 1% номинала.": 1}
    not: ["Премия не выплачивается, цена равна 100%."]

  - id: put.provided
    pattern:
      - "(обязанный | обязать | обязоваться | обязаться | обязанность | обязательство | должный | должен | обеспечить) …14^(приобретатель | покупатель | указать) <buy> ~ (требован* | заяв* | потребова* | предъяв* | желающ* | уведом*)"
      - "(<entitled> | смочь) …8 (требовать | потребовать | предъяв*) …6 <buy>"
      - "<provided> …4 <buy> …8 <by_holders>"
      - "<by_holders> эмитент 'приобретает'"
    sets: {/put: true}
    unless: "<denied> | не (принимать | иметь | нести | вправе !(отказать) | обязанный | давать | мочь) | отсутств* право"
    weight: 0
    hedged: true
    not_section: placement
    examples: {"Эмитент обязан приобрести облигации по требованию владельцев.": true}
    not:
      - "Эмитент вправе приобретать облигации по соглашению с владельцами."
      - "Должно быть указано количество облигаций, которое покупатель хотел бы приобрести по заявке."

  - id: put.topic
    pattern: ["(обязанный | обязать | обязоваться | обязаться | обязательство | должный | должен) …8^(приобретатель | покупатель | указать) <buy>", "(требовать | потребовать) …4 <buy>", период предъявление]
    sets: {/topic: purchase}
    hedged: true
    not_section: placement
    filing: [decision, certificate, programme, conditions, prospectus, amendment, notice]
    examples: {"Эмитент должен выкупить облигации.": purchase}
    not: ["Эмитент не обязан выкупать облигации."]

  - id: put.denied
    pattern:
      - "<buy> …10 <by_holders> …14 <denied>"
      - "(<denied> | не (принимать | нести | иметь | обязанный | обязать | обязоваться)) …6 <buy> …8 <by_holders>"
      - "право …2 требовать …3 <buy> …6 (не иметь | <denied>)"
      - "не (вправе | иметь право) требовать …3 <buy>"
      - "^ [возможность] (приобретение | выкуп | оферта) <of> [эмитент] [: | -] <denied>"
      - "(обязанность | обязательство) …3 <buy> …6 <denied>"
      - "<buy> ~ (требован* | заявлен*) <holders> …2 не (обязанный | нести)"
      - "не давать обязательство …2 <buy>"
      - "требовать …3 <buy> …3 не (мочь | вправе)"
    sets: {/put: false}
    unless_near: "<affirmed> | досрочн* | иной"
    unless: этот случай | иной купонный | по отношение
    hedged: true
    unless_before: "если | случай"
    examples: {"Приобретение облигаций по требованию владельцев не предусмотрено.": false, "Права требовать выкупа владельцы не имеют.": false}
    not: ["Приобретение по соглашению с владельцами не предусмотрено."]

  - id: put.window
    pattern:
      - "последний {x:span}"
      - "(течение | в) {x:duration} ({coupons} | купонный период | до [дата] окончание | [,] предшеств* [дата] окончание)"
      - "(период | срок) предъявление …6 (: | - | составлять) {x:duration}"
    sets: {/put/window: $x}
    with: "<buy> | предъявл* | оферта"
    unless: "досрочн* погашение !(~ <buy>) | по соглашение"
    not_section: default
    hedged: true
    examples: {"Эмитент обязан выкупить облигации по требованиям, заявленным в последние 5 (пять) рабочих дней периода.": {working_days: 5}}
    not: ["Ставка объявляется в последние 5 дней периода."]

  - id: put.window-under-heading
    pattern: "последний {x:span}"
    sets: {/put/window: $x}
    section: purchase
    unless: "<buy> | предъявл* | оферта"
    hedged: true
    examples: {"последних 5 (Пяти) календарных дней": {days: 5}}
    not: ["в течение 5 дней"]

  - id: put.window-loosely
    pattern:
      - "<!(за | через | спустя | позднее | чем) {x:duration} [,] [завершать | завершающий] [такой | этот | предыдущий | предшествующий | текущий | каждый | указанный …3] ([купонный] период | {n:coupons})"
      - "заключительный {x:duration}"
    sets: {/put/window: $x, /put/after_coupons: $n}
    with: "треб* | потреб* | заяв* | предъяв* | <buy>"
    section: purchase
    unless: по соглашение | досрочн* погашение
    hedged: true
    weight: 0
    unless_before: (данный | этот | такой) случай
    examples: {"Заявления принимаются на протяжении 14 последних дней такого периода.": {days: 14}}
    not:
      - "Ставка объявляется за 14 дней до конца периода предъявления."
      - "В данном случае владельцы вправе требовать приобретения в течение 5 дней 1-го купонного периода."

  - id: put.coupon
    pattern:
      - "(последний | течение) {span} [каждый из] {n:coupons}"
      - "период предъявление [,] (приходя* | приходиться) на {n:coupons}"
      - "(предъяв* ~ <buy> | оферта | выкуп | требовать …3 <buy> <of>) <of> [предусм* | установл* | назнач*] [: | -] (в | после | по окончание | в конец | в дата окончание) [окончание] {n:coupons}"
      - "заключительный {span} {n:coupons}"
      - "(требовать | потребовать) <buy> <of> в конец {n:coupons}"
      - "(предъяв* | оферта) …8 в конец {n:coupons}"
      - "требование [<holders>] [,] заявл* в {n:coupons}"
      - "<by_holders> : ~ (по окончание | после) {n:coupons}"
      - "в конец {n:coupons} …4 предъяв*"
    sets: {/put/after_coupons: $n}
    with: "<buy> | предъявл* | оферта"
    unless_before: если | случай
    not_section: default
    hedged: true
    unless: "досрочн* погашение !(~ <buy>)"
    examples:
      "Владельцы вправе требовать приобретения в последние 5 рабочих дней 18-го купонного периода.": {numbers: [18], onward: false}
      "Облигации приобретаются в Период предъявления, приходящийся на 12-й купонный период.": {numbers: [12], onward: false}
      "Оферта предусмотрена после 6 купона.": {numbers: [6], onward: false}
    not: ["В данном случае владельцы вправе требовать приобретения в последние 5 дней 1-го купонного периода."]

  - id: put.price
    pattern: "(цена | по) …10 {x:share}"
    sets: {/put/price_percent: $x}
    with: ["<buy>", "требова* | выкуп* | оферта | предъяв*"]
    unless_before: по соглашение | должный содержать | цена размещение | досрочн* | поручител*
    unless_near: / | *
    not_section: [default, purchase, placement]
    hedged: true
    examples: {"Владельцы вправе требовать приобретения по цене, равной 100 (Сто) процентов номинала.": 100}
    not: ["Заявка должна содержать условия: цена приобретения (100% от номинала)"]

  - id: put.price-under-heading
    pattern: "(цена | (<buy> | производи*) <of> [эмитент] по) …14 {x:share}"
    sets: {/put/price_percent: $x}
    section: purchase
    unless_before: по соглашение !(~ требован*) | досрочн*
    unless_near: / | * | менее | более
    hedged: true
    unless: "цена приобретение '('"
    examples: {"Цена приобретения составляет 100 (Сто) процентов номинальной стоимости.": 100}
    not:
      - "По соглашению облигации приобретаются по цене 99%."
      - "Заявка содержит условия: цена приобретения (100% от номинальной стоимости)"

  - id: put.price-loosely
    pattern:
      - "{x:share} [от] [ее | их] <nominal>"
      - "<nominal> '(' {x:share}"
    sets: {/put/price_percent: $x}
    section: purchase
    unless: "по соглашение | менее | более | вознаграждение | досрочн* | * | цена приобретение '('"
    unless_before: по соглашение
    hedged: true
    brief: true
    weight: 0
    examples: {"За облигацию уплачивается 100% ее непогашенного номинала.": 100}
    not: ["Агент получает вознаграждение 0,1% номинала."]

  - id: put.price-in-notice
    pattern: "цена (приобретение | выкуп) …14 {x:share}"
    sets: {/put/price_percent: $x}
    filing: notice
    unless_before: по соглашение | размещение
    examples: {"Цена приобретения: 100% непогашенной части номинальной стоимости.": 100}
    not: ["Цена размещения: 100% номинальной стоимости."]

  - id: put.at-par
    pattern: "(цена (приобретение | выкуп) <of> <is> | платить | <buy> …16 по [цена [,] равный]) [их] <nominal>"
    sets: {/put/price_percent: "100"}
    section: purchase
    unless: по соглашение | {share}
    weight: 0
    hedged: true
    examples: {"Облигации приобретаются по номинальной стоимости.": 100}
    not: ["По соглашению облигации приобретаются по номинальной стоимости."]

  - id: put.settlement
    pattern:
      - "<!(последний) {x:delay} [,] (с | со | после | от | следующий за) [дата | день | момент] (окончание | истечение | завершение) …2 (период | срок) !(купон*)"
      - "(в | во | являться | - | :) {x:nth_day} ([с дата начало] …3 {coupons} | [с дата начало] (следующий | очередной) [купонный] период | с дата начало …4 купонный период)"
    sets: {/put/settlement: $x}
    with: "<buy> | сделка"
    unless: по соглашение | раскрыва* | публику* | ставка <is>
    hedged: true
    not_section: [early, default, placement, disclosure]
    examples: {"Дата приобретения – 3-й рабочий день с даты окончания периода предъявления.": {working_days: 3}}
    not:
      - "Итоги приобретения раскрываются в течение 1 дня с даты окончания срока."
      - "Приобретенные облигации могут быть проданы в течение 12 месяцев с даты истечения срока."
      - "Облигации предъявляются к приобретению в пять последних рабочих дней шестого купонного периода."

  - id: put.settlement-loosely
    pattern: "(в | во | на | через | спустя | - | : | являться) {x:delay} [,] (после | с | со | по | от) …4 (срок | период | прием)"
    sets: {/put/settlement: $x}
    with: "<buy> | оплачива* | сделка | расчеты | период предъявление"
    section: purchase
    unless: по соглашение | раскры* | публику* | уведом* | сообщ* | объявл*
    hedged: true
    brief: true
    weight: 0
    examples: {"Покупка совершается на 5-й рабочий день после истечения срока подачи требований.": {working_days: 5}}
    not: ["Итоги покупки раскрываются через 1 день после окончания срока."]
