# The day count, and payments due on a day off.

- id: day-count.365
  pattern:
    - "(/ | : | делить на | делиться на | деленный на | разделить на) ['('] [100 *] (365 | 36500) !('(' 366 | / 366 | или 366)"
    - "(act | actual | факт | фактический) / 365"
    - "(год | база) …6 365 !(~ 366)"
    - "365 [день] в год !(~ 366)"
    - "(деление | знаменатель) …4 365 !(~ 366)"
    # The denominator of a typeset fraction is a line of its own.
    - "^ 365 [* 100 | * {percent}] $"
  sets: {/coupons/day_count: ACT/365F}
  not_section: [default, security]
  despite: hedge
  examples: {"К = N × С × (Т2 – Т1) / (365 × 100%)": ACT/365F}
  not: [{"К = N × С × Т / 365 (366)": ACT/ACT}]

- id: day-count.actual
  pattern: ["(act | actual | факт) / (act | actual | факт)", "365 ('(' | / | или) 366", "фактический (количество | число) день в [календарный] год"]
  sets: {/coupons/day_count: ACT/ACT}
  not_section: [default, security]
  examples: {"База расчета процентов\tACT/ACT": ACT/ACT}
  not: [{"ACT/360": ACT/360}]

- id: day-count.thirty
  pattern: ["30 [e | е] / 360", "360 ~ {span} ~ {span}"]
  sets: {/coupons/day_count: 30/360}
  examples:
    "База расчета процентов\t30/360": 30/360
    "Год из 360 дней, состоящий из 12 месяцев по 30 дней каждый": 30/360
  not: [{"ACT/360": ACT/360}]

- id: day-count.360
  pattern:
    - "(<!(30 | e | е) / | (деленный | делить) на) ['('] 360"
    - "фактический (количество | число) день ~ год …3 360"
  sets: {/coupons/day_count: ACT/360}
  not_section: [default, security]
  weight: 0
  examples:
    "База расчета: ACT/360": ACT/360
    "Доход считается из фактического количества дней в периоде и года, равного 360 дням.": ACT/360
  not: [{"30/360": 30/360}]

- id: shift.following
  pattern: "(нерабочий | выходной | праздничный | не [являться | приходиться на] рабочий) ~ ({span} [,] (следующий | после) | (следующий | последующий | ближайший) …8 (рабочий | {span}) | в {span} $)"
  sets: {/payment_shift: following}
  with: "выплат* | выплачива* | платеж | перечисл* | уплат* | уплачива* | погашение | исполня*"
  despite: hedge
  examples: {"Если дата выплаты приходится на выходной, выплата производится в первый рабочий день, следующий за ним.": following}
  not: ["Если дата раскрытия выпадает на выходной, сообщение публикуется в следующий рабочий день."]

- id: shift.loosely
  pattern:
    - "(следующий | последующий | ближайший | следом | идущий за 'ним' | 1 …3) рабочий"
    - "рабочий день …3 (следующий | последовать | наступающий)"
    - "{x:next_working_day}"
    - "следующий за 'ним' рабочий"
  sets: {/payment_shift: following}
  with:
    - "нерабочий | выходной | праздничный | праздник | суббота | не (работать | являться рабочий | являющийся рабочий) | другой день"
    - "выплат* | выплачива* | платеж | перечисл* | уплат* | уплачива* | погашение | деньги | расчеты | исполн* | платить"
  despite: hedge
  weight: 0
  examples: {"Выплаты, назначенные на праздник, проводятся в первый рабочий день по его окончании.": following}
  not: ["Выплата, назначенная на праздник, проводится в первый рабочий день, предшествующий ему."]

- id: day-count.icma
  pattern: "(act | actual) ['(' | - | ,] (icma | isma)"
  sets: {/coupons/day_count_variant: ICMA}
  examples: {"База расчета: Actual/Actual (ICMA)": ICMA}
  not: ["База расчета: ACT/ACT"]

- id: day-count.isda
  pattern: "(act | actual) ['(' | - | ,] isda"
  sets: {/coupons/day_count_variant: ISDA}
  examples: {"База расчета: ACT/ACT ISDA": ISDA}
  not: ["Соглашение ISDA не заключалось"]

- id: day-count.european
  pattern: ["30 (e | е) / 360", "30 / 360 ['(' | ,] (eurobond | европейский)"]
  sets: {/coupons/day_count_variant: 30E/360}
  examples: {"База расчета: 30E/360": 30E/360}
  not: ["База расчета: 30/360"]

- id: day-count.bond-basis
  pattern: "30 / 360 ['(' | ,] (bond basis | us)"
  sets: {/coupons/day_count_variant: bond_basis}
  examples: {"База расчета: 30/360 (Bond Basis)": bond_basis}
  not: ["База расчета: 30/360"]

- id: record-date.eve
  pattern: "(конец | окончание) операционный день …8 предшествующий дата [,] (выплата | погашение | окончание | который …12 обязанность)"
  sets: {/record_date: {working_days: 1}}
  not_section: [early, purchase, default]
  examples: {"Доход получают лица, владеющие облигациями на конец операционного дня, предшествующего дате выплаты": {working_days: 1}}
  not: ["Заявки снимаются в конце операционного дня"]

- id: record-date.counted
  pattern: "(конец | окончание) операционный день …8 предшествующий {x:day_before}"
  sets: {/record_date: $x}
  not_section: [early, purchase, default]
  examples:
    "Список составляется на конец операционного дня депозитария, предшествующего 3 (третьему) рабочему дню до даты выплаты": {working_days: 4}
  not: ["Заявка подается за 3 рабочих дня до даты выплаты"]

- id: payment-currency.stated
  pattern: "(выплат* | расчет* | платеж*) …10 (производ* | осуществля*) …6 в …2 рубл* …8 курс*"
  sets: {/payment_currency: RUB}
  not_section: [placement, purchase, default, security]
  examples: {"Выплаты по облигациям производятся в рублях по официальному курсу Банка России": RUB}
  not: ["Выплаты производятся в рублях в безналичном порядке"]
