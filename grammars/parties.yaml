# Details of the issuer, the depository and guarantors. /party is the party that the text is about at that point.

parts:
  whose: >-
    [эмитент | поручитель | гарант | депозитарий | нрд | организация | кредитный | '(' | ')' | при | наличие | если
    | применимо | он | : | - | № | n | юридический | лицо | присвоенный | налоговый | орган | ,]+

rules:
  - id: issuer.name
    pattern: "полный [фирменный] наименование ~ эмитент <aside> (: {x:text} | [-] {x:organisation})"
    sets: {/issuer/name: $x}
    unless_near: сокращенный | английский | прежний | предшествующий | предыдущий | агент | организация -
    weight: 2
    examples: {"1.1. Полное наименование эмитента: АО «Ветер»": АО «Ветер»}
    not: ["Полное наименование эмитента на английском языке: Wind JSC"]

  - id: issuer.name-of-bank
    pattern: "полный [фирменный] наименование ~ организация - эмитент <aside> : {x:text}"
    sets: {/issuer/name: $x}
    unless_near: сокращенный
    weight: 2
    examples: {"Полное фирменное наименование кредитной организации - эмитента: Банк «Ветер» (АО)": Банк «Ветер» (АО)}
    not: ["Полное фирменное наименование кредитной организации: Банк «Ветер» (АО)"]

  - id: issuer.name-in-notice
    pattern: "^ полный [фирменный] наименование <aside> (: | -) {x:organisation}"
    sets: {/party/name: $x}
    filing: notice
    examples: {"Полное наименование — Акционерное общество «Ветер»": Акционерное общество «Ветер»}
    not: ["Сокращенное наименование — АО «Ветер»"]

  - id: issuer.name-labelled
    pattern: "^ [наименование] эмитент : {x:text}"
    sets: {/issuer/name: $x}
    section: [identity, title, notice]
    weight: 0
    examples: {"Эмитент\tWind Finance DAC": Wind Finance DAC}
    not: ["Эмитент обязуется: платить"]

  - id: guarantor.foreign
    pattern: "^ (гарант | поручитель) : !({organisation} | <denied> | нет | не) {x:text}"
    sets: {/surety: true, /secured: true, /guarantor: $x}
    filing: prospectus
    examples: {"Гарант\tWind Holding PLC": true}
    not: ["Гарант\tОтсутствует"]

  - id: party.short-name
    pattern:
      - "сокращенный [фирменный] наименование ~ : {x:text}"
      - "(краткий наименование | наименование (сокращенный | краткий)) : {x:text}"
    sets: {/party/short_name: $x}
    unless_near: полный | английский | иностранный | прежний
    unless: ^ (отсутств* | нет | не)
    examples: {"Сокращенное наименование: НДЦ": НДЦ}
    not: ["Сокращенное наименование: отсутствует"]

  - id: party.address
    pattern:
      - "(место нахождение | местонахождение | юридический адрес) …18 : {x:address}"
      - "(место нахождение | местонахождение) [эмитент | депозитарий] - {x:address}"
      - "(находиться | расположен*) по адрес : {x:address}"
    sets: {/party/address: $x}
    unless_near: почтовый
    examples: {"Место нахождения: 107078, г. Тверь, ул. Новая, д. 4, +7 (495) 000-01-02": "107078, г. Тверь, ул. Новая, д. 4"}
    not: ["Место нахождения: указывается в заявке"]

  - id: party.address-in-register
    pattern: ["^ адрес эмитент …10 (лицо | егрюл) [')'] [:] {x:address}", "^ адрес [эмитент] : {x:address}"]
    sets: {/party/address: $x}
    weight: 0
    examples: {"Адрес: 170100, г. Тверь": "170100, г. Тверь"}
    not: ["Адрес страницы в сети Интернет: http://example.org/1"]

  - id: party.postal-address
    pattern:
      - "(почтовый адрес | адрес для (направление | получение) [почтовый] корреспонденция) …10 : {x:address}"
      - "адрес для (корреспонденция | почтовый отправление | почта) : {x:address}"
    sets: {/party/postal_address: $x}
    examples: {"Почтовый адрес: 170100, г. Тверь, а/я 5": "170100, г. Тверь, а/я 5"}
    not: ["Почтовый адрес: совпадает"]

  - id: party.inn
    pattern:
      - "огрн (/ | , | и) инн <whose> {digits} (/ | , | и) {x:digits}"
      - "инн [(/ | , | и) (кпп | огрн)] <whose> {x:digits}"
      - "номер налогоплательщик <whose> {x:digits}"
    sets: {/party/inn: $x}
    hedged: true
    examples: {"ИНН/КПП: 6900000014/690001001": "6900000014", "ОГРН/ИНН 1026900000010/6900000014": "6900000014"}
    not: ["ИНН отсутствует, ОГРН 1026900000010"]

  - id: party.ogrn
    pattern:
      - "инн (/ | , | и) огрн <whose> {digits} (/ | , | и) {x:digits}"
      - "огрн [(/ | , | и) инн] <whose> {x:digits}"
      - "основной государственный регистрационный номер <whose> {x:digits}"
    sets: {/party/ogrn: $x}
    hedged: true
    examples: {"основной государственный регистрационный номер: 1026900000010.": "1026900000010"}
    not: ["ОГРН не присвоен, ИНН 6900000014"]

  - id: party.kpp
    pattern: ["инн [/ кпп] <whose> {digits} / {x:digits}", "<!(/) кпп <whose> {x:digits}"]
    sets: {/party/kpp: $x}
    unless_near: / огрн | огрн /
    examples: {"ИНН: 6900000014/690001001": "690001001"}
    not: ["ИНН: 6900000014"]

  - id: party.licence
    pattern: "лицензия ~ {x:licence}"
    sets: {/party/licence_number: $x}
    examples: {"Номер лицензии: 177-00001-000100": 177-00001-000100}
    not: ["Телефон: 177-00001-000100"]

  - id: party.licence-date
    pattern: ["(дата выдача | когда выдать) …14 {x:date}", "лицензия …16 (от | выдать | выданный) …8 {x:date}"]
    sets: {/party/licence_date: $x}
    unless_near: банковский | доверенность | закон
    examples: {"Лицензия № 177-00001-000100, выдана ФСФР России 19 февраля 2009 г.": 2009-02-19}
    not: ["лицензия на осуществление банковских операций от 11.02.2015"]

  - id: party.licence-authority
    pattern:
      - "(лицензирующий орган | орган [,] выдать [указанный] лицензия) …10 (: | -) {x:text}"
      - "лицензия ~ (выдать | выданный) [{date}] !({date}) {x:authority}"
      - "кем выдать : {x:text}"
    sets: {/party/licence_authority: $x}
    examples: {"Лицензирующий орган: ФСФР России": ФСФР России, "Лицензия № 1 выдана Банком России 19.02.2009": Банк России}
    not: ["Лицензия выдана без ограничения срока"]
