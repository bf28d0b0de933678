# What the words around a value say of it: its force, whose it is, and its unit. `fields` then says, once for all
# rules, in which contexts a field is never set. A context is looked for:
#   near      in the match and the four tokens before it      before    from the label to the end of the match
#   anywhere  in the whole sentence                           after     straight after the match
#   column    in the header of the value's cell

contexts:
  # Force: is it so, denied, merely allowed, a limit, or past?
  denied:
    anywhere: >-
      <denied> | не [быть] (принимать | иметь | нести | обязанный | давать | приносить | вправе !(отказать))
      | (нет | отсутств* | лишен*) (право | обязанность | обязательство)
  disclaimed: {anywhere: "не (являться | применим*) | не [быть] [облигация] (субординирован* | конвертируем*)"}
  refused:
    anywhere: "не (<entitled> | пользоваться | использ*) | (нет | отсутств* | лишен*) право | досрочн* погашение <of> <denied>"
    before: отказ*
    after: "[<issuer>] …14^<turns> <denied> !(~ делистинг)"
  negated: {anywhere: <negative>, before: <negative>}
  withheld: {anywhere: "без (дополнительный | обеспечение) | не на дополнительный | не [являться] обеспеч* | необеспеченн* | не мочь"}
  affirmed: {near: <affirmed>}
  conditional: {before: если | случай}
  circumstantial: {before: "(ранее | до) !(срок | наступление срок) | зависимость от", anywhere: "неразмещ* | при этот"}
  that_case: {anywhere: "(данный | этот | такой) случай | по отношение"}
  excepted: {anywhere: (исключение | кроме) ~ делистинг}
  allowed: {before: "<!(воспользоваться | использовать | реализовать) (<entitled> | возможность)"}
  undecided:
    anywhere: "наличие или отсутствие | услови* выпуск | ли | или примерный | '(' примерный | цена приобретение '('"
    before: "при некоторый обстоятельство | ли | должный содержать"
  proposed: {anywhere: "не (набрать | 'принято' | 'одобрено') | отклон* | <!(который | с) ориентир !(~ <resolves_to_set>)", before: "<!(сбор | основание | итог | результат) (предложение | вопрос) !(~ : | инвестор | приобретатель) | <!(который | с) ориентир !(~ <resolves_to_set>)"}
  statutory: {anywhere: "(закон | законодательство) !(~ делистинг) $ | независимо от | предусмотренный законодательство [российский федерация | рф] $ | ^ в этот случай ~ федеральный закон"}
  limit:
    near: "максимальный | предельный | минимальный | более | менее | ниже"
  ceiling: {before: "(максимальный | предельный | минимальный) !(~ ,)", near: максимальный | предельный | минимальный}
  bound: {near: "до", anywhere: "не (позднее | позже | ранее | более | менее) | превыш*"}
  deadline: {near: "позднее | ранее чем | менее"}
  open_ended: {before: "позднее | ранее | начиная"}
  range: {before: "^ пример | от ({number} | {percent}) до"}
  former:
    near: "прежний | предыдущий | первоначальный | ранее !(~ (новый | новая)) | изменение :"
  past: {before: "'составляла' | 'действовала' | ('были' | 'был') !(установ* | определ* | утвержд* | сниж*) | прежний | предыдущий | до (сей | этот)"}
  remaining: {near: "последующий | оставшийся | следующий | через"}
  further:
    before: "(иной | прочий | дополнительный | другой) (условие | основание | случай)"
    anywhere: "иной | прочий | дополнительный | целевой"

  fulfilled: {anywhere: "<!(не) ('исполнено' | 'исполнены' | 'выплачены') (полностью | в полный)"}
  form_label: {anywhere: "и так далее | и т . д | ^ срок '(' порядок определение"}
  of_a_clause: {anywhere: "в соответствие с (пункт* | подпункт | п | {clause}) | считаться , что"}
  in_court: {anywhere: судебный порядок}

  # Whose it is.
  programme: {before: "программа"}
  programme_size: {before: <of_programme>, near: "'программы'"}
  shares: {before: "акция !(и облигация | , номинальный) | уставный | пай"}
  loan:
    before: "кредит | 'займу' | задолженность | поступление | рефинансирован* облигация | долг …8 (составлять | достигать)"
  debts: {anywhere: "кредит | долг (группа | компания | эмитент) | 'погашен' | 'погашены' | заверять"}
  use_of_proceeds: {anywhere: "(средство | выручка) ~ (направля* | направить | пойти | потратить | использ*)"}
  bids: {anywhere: "заявка ~ от ({number} | {percent}) до"}
  placement_sale: {anywhere: "цена размещение | первый день ~ (реализ* | прода*) ~ цена"}
  limit_of_price: {near: "не (ниже | выше)"}
  loan_secured: {before: "^ (кредит | кредитный (линия | договор))"}
  proceeds: {anywhere: "цель | финансирование | статус (заем | займа) | население | экономика | риск"}
  benchmark: {before: "офз | доходность | кривая"}
  papers: {before: "доверенность | лицензия | срок действие", near: "утвержд* | зарегистрир* | регистрац* | {registration}"}
  surety: {before: "поручител*"}
  penalty: {anywhere: "неустойка | пеня | просроч* | задержка | 395", column: неустойка}
  tax: {before: налог*}
  fee: {anywhere: вознаграждение | комиссия}
  order: {before: "заявка | лот | инвестор подавать"}
  company: {near: организация | банк}
  disclosure: {anywhere: "раскры* | публику* | информация", column: раскрытие}
  an_announcement: {before: "^ (информация | сообщение) (о | об) ~ который | (номер | количество) купон ~ ставка по который"}
  notification: {near: "раскры* | сообщ* | уведом* | объявля* | объявит* | объявлени*"}
  formality: {anywhere: "агент | собрание | приобретенный | раскры* | уведом* | публику* | решение (о | об) <early> | обращение | считаться"}
  resolution: {before: "решение от | принятие | наступление", column: решение}
  record_list: {near: "составление | список", before: "фиксац* | реестр", column: список | составление}

  of_the_list: {before: "^ составление список | возможность выбор"}
  passing:
    before: основание решение | рефинанс*
    anywhere: "не (касаться | затрагива* | распространя* | применя*) | находиться в обращение | оставаться в прежний"
  outside_programme: {anywhere: "(вне | не) [в] [рамка] программа"}
  of_programme: {near: "программа [документарный | именной | биржевой | коммерческий]+"}
  other_registration:
    near: "программа | изменение | проспект | отчет | эмитент | юридический | огрн | общество | {programme}"
    before: огрн | основной государственный
  circulation: {near: обращение}
  approval: {before: "утвержд* | приказ | постановление | обращение"}
  cited: {near: "({registration} | {programme}) …2 {date}"}
  other_name: {near: английский | иностранный | прежний | предшествующий | предыдущий}
  not_full_name: {near: сокращенный | агент}
  full_name: {near: полный}
  postal: {near: почтовый}
  other_licence: {near: банковский | доверенность | закон}

  # Which term it is.
  index: {before: "<index> | <foreign_index>", column: "<index> | <foreign_index>"}
  index_value: {near: "<index> <aside> <is> !(100) {percent} | <index> …4 : {annual}"}
  margin:
    before: "<margin> | плюс | + | минус | увелич* на | уменьш* на | max | min"
    column: "<margin>"
  worked_out: {anywhere: "<index> …4^(+ | плюс | увелич*) {percent} ~ ставка [по] {coupon} …4 {annual} $"}
  margin_limit: {near: "<!(+ | плюс) <!(увелич* на) <margin> (<aside> не | …8 (<at_least> | <at_most>))"}
  rate_limit: {near: "(минимальный | максимальный) …2 (значение | ставка | размер)"}
  formula: {anywhere: "формула | <index> | <margin>"}
  arithmetic: {near: "* | /"}
  interest_formula: {anywhere: "365 | nom"}
  fallback: {anywhere: <fallback>, before: отсутствие}
  indexation: {anywhere: индексац* | индексир*}
  yield: {before: доходность, column: доходность}
  extra_income: {before: дополнительный доход}
  accrued: {anywhere: накопленный | нкд}
  rate: {near: ставка, column: ставка | годовой}
  rate_alone: {near: "ставка !(~ доход)", column: ставка | годовой}
  income: {before: "купон | доход", column: купонный доход}
  income_amount: {anywhere: "доход …4 (составлять | равный | выплачива*) | доход …8 {money} | ставка | ="}
  share_of_income: {near: "{share} [от] [сумма | размер] (купонный доход | доход | купон)"}
  instalment_column: {column: "погашение часть"}
  share_of_nominal: {after: "[от] <nominal>"}
  by_coupon: {near: "{coupons}"}
  other_coupon: {near: "равный | равняться | начало | окончание | предшеств* | последний | тот же | совпада* | что и | как по | приравн* | повторя*"}
  in_turn: {anywhere: соответственно}
  redemption: {near: "<!(до | срок | дата) <redeem> | амортизац*", column: "погаш* | амортизац* | номинал*"}
  maturity: {anywhere: со срок погашение}
  early: {near: досрочн*, before: досрочн*, anywhere: досрочн*, column: досрочн*}
  early_date: {near: досрочн*, before: "<!(с возможность) досрочн*", after: "~ (считаться | являться) досрочн*", column: досрочн*}
  early_alone: {anywhere: "досрочн* погашение !(~ <buy>)"}
  in_part: {before: <partial>, anywhere: <partial>, column: частичн*}
  of_a_part: {anywhere: "досрочн* <redeem> <of> часть <nominal>"}
  opens_in_part: {before: "^ [возможность] частичн*"}
  instalments:
    anywhere: "частичн* | 'частями' | 'долями' | по 'частям' | {integer} [амортизационный] часть | амортизац* | !(100) {share} | очередной часть"
  instalments_near: {near: "<in_parts> | оставшийся"}
  outstanding:
    anywhere: "оставаться | остаток | непогашенный …8 составлять"
    before: остаток | оставаться
    column: остаток | непогашенный | после
  premium: {near: "<!(без) преми*"}
  with_premium: {anywhere: "<!(без) преми*"}
  discount: {anywhere: минус | дисконт}
  repaid_share: {before: "<redeem> ~ {share} ~ <nominal> !(~ (купон* | доход | {coupons}))"}
  repayment: {before: "^ <redeem> | амортизац*", column: "погаш* | амортизац* | номинал*"}
  price: {before: цена, column: цена}
  placement: {near: размещение}
  placement_price: {before: цена размещение}
  placed: {before: "фактически | погашенный | в 'том' 'числе'"}
  purchase: {before: "приобре* | выкуп* | оферта", anywhere: "приобре* | выкуп* | оферта", column: приобретение}
  purchase_near: {near: <buy>}
  unplaced: {anywhere: "неразмещ* | не размещенный | андеррайтер"}
  presentation: {before: "предъявл* | требован* | заявка", column: предъявление}
  by_agreement: {before: "по соглашение !(~ требован*)"}
  holders_side: {anywhere: "<by_holders> | <holders> …4 <entitled> | делистинг", column: требование}
  by_holders_demand: {anywhere: "<by_holders> | право требовать"}
  named_side: {near: <names_a_side>}
  total:
    near: "общий | совокупный"
    before: ": ~ (общий | совокупный) ~ {money} !(~ {money})"
    column: общий | выпуск
  whole_issue: {before: "общий | совокупный | объем"}
  issue_volume: {near: "объем <of> (<nominal> | номинал)"}
  day_before: {anywhere: "предшествующий рабочий | предшествующий 'ему'"}

  # Its unit, where a header gives one to a bare number.
  in_money: {column: "руб | рубль | долл* | евро | юань"}
  in_thousands: {column: "тыс | млн | млрд | штука | шт"}
  in_months: {column: месяц | мес}
  a_date: {column: "дата | ^ номер"}
  at_start: {column: начало}

# `/a=b` is a field with that value, or with a value of that type. `loosely` adds contexts for loose rules alone.
fields:
  - {of: [/kind, /form, /convertible=true, /subordinated=true, /maturity=perpetual, /coupons/count=0], never: [disclaimed, form_label]}
  - {of: [/series], never: [passing]}
  - {of: [/filing/programme], never: [outside_programme]}
  - {of: [/registration_date], never: [other_registration, circulation], loosely: [approval]}
  - {of: [/filing/date], never: [cited]}
  - {of: [/issuer/name], never: [other_name, not_full_name]}
  - {of: [/party/short_name], never: [other_name, full_name]}
  - {of: [/party/address], never: [postal]}
  - {of: [/party/licence_date], never: [other_licence]}

  - {of: [/form], never: [of_programme]}
  - {of: [/kind=commercial], never: [company]}
  - {of: [/form], loosely: [shares]}
  - {of: [/subordinated=true], never: [proceeds]}
  - {of: [/additional_income=true], never: [denied, withheld, conditional]}
  - {of: [/additional_income=false], never: [circumstantial, early]}
  - {of: [/secured=true, /surety], never: [denied, withheld, disclaimed, conditional, loan_secured]}
  - {of: [/secured=false], never: [order, proceeds]}

  - {of: [/nominal], never: [shares, issue_volume], loosely: [whole_issue, ceiling]}
  - {of: [/quantity], never: [order, purchase, placed, shares, limit], loosely: [ceiling, price]}
  - {of: [/quantity_is_approximate], never: [undecided]}
  - {of: [/total_nominal], never: [programme_size, ceiling, income, purchase, surety, in_thousands]}

  - {of: [/placement/method], never: [denied]}
  - {of: [/placement/start_date], never: [former]}
  - {of: [/placement/price_percent, /placement/price], never: [arithmetic, limit, fee, purchase], loosely: [bound, redemption, discount, presentation]}

  - of: [/maturity]
    never: [limit, ceiling, programme_size, loan, benchmark, papers, proposed, record_list, early_date, instalments_near, in_turn, by_coupon]
    loosely: [bound, instalments, programme, surety, past]
  - {of: [/maturity=perpetual], never: [programme]}
  - {of: [/instalment/at], never: [early, purchase]}
  - of: [/instalment/percent, /instalment/percents, /instalment/amount, /instalment/equal]
    never: [price, income_amount, outstanding, fee, total, a_date]
  - {of: [/instalment/amount], loosely: [income, loan]}
  - {of: [/instalment/outstanding], never: [price, at_start]}
  - {of: [/expected], never: [denied, loan]}
  - {of: [/amortisation, /instalment/percent], never: [share_of_income]}
  - {of: [/maturity], never: [instalment_column]}
  - {of: [/expected=/amortisation, /expected=/nominal, /expected=/coupons/recurring], never: [early, income_amount]}

  - {of: [/coupons/count], never: [remaining, rate, ceiling, allowed, benchmark]}
  - {of: [/period/length], never: [penalty, in_months], loosely: [rate, placement, notification]}
  - {of: [/period/start, /period/end], never: [presentation, purchase, early, record_list, redemption], loosely: [instalments]}
  - {of: [/period/bounds], never: [interest_formula, rate]}
  - {of: [/coupons/payment_day], never: [record_list]}
  - {of: [/coupons/day_count], never: [penalty, extra_income]}
  - {of: [/payment_shift], never: [day_before], loosely: [disclosure]}
  - {of: [/focus], never: [other_coupon, purchase]}

  - of: [/period/rate=fixed, /period/rates]
    never: [index, margin, yield, penalty, ceiling, extra_income, loan, tax, proposed, past, redemption, in_money]
  - {of: [/period/rate=fixed], never: [in_turn]}
  - {of: [/period/rate=same_as], never: [an_announcement]}
  - {of: [/period/rate=unset], never: [formula, disclosure]}
  - {of: [/period/rate=floating, /period/formula, /period/spread, /period/discount], never: [fallback, worked_out]}
  - {of: [/period/rate=floating], never: [indexation, proceeds]}
  - {of: [/period/spread], never: [index_value, arithmetic, rate_limit, early, share_of_nominal]}
  - {of: [/period/floor, /period/cap], never: [margin_limit, proposed, fee]}
  - {of: [/period/lag, /period/reset], never: [deadline, notification, penalty]}
  - {of: [/period/reset=daily], never: [disclosure, accrued]}
  - {of: [/period/amount], never: [total, redemption, repayment, price, discount, limit, rate_alone, repaid_share]}

  - {of: [/early_redemption/by_issuer, /early_redemption/by_holders], never: [named_side, purchase_near], loosely: [conditional, formality]}
  - {of: [/early_redemption/by_issuer=true, /early_redemption/by_holders=true, /early_redemption/partial=true], never: [refused, undecided, form_label, in_court]}
  - {of: [/early_redemption/by_issuer=false, /early_redemption/by_holders=false], never: [conditional, premium]}
  - {of: [/early_redemption/by_issuer], loosely: [in_part, holders_side]}
  - {of: [/early_redemption/by_issuer=true], loosely: [negated]}
  - {of: [/early_redemption/by_issuer=false], never: [opens_in_part, circumstantial, further, of_a_clause], loosely: [purchase, with_premium]}
  - {of: [/early_redemption/by_holders=true], never: [statutory], loosely: [purchase]}
  - {of: [/early_redemption/by_holders=false], never: [excepted, further]}
  - {of: [/early_redemption/partial], never: [conditional]}
  - {of: [/early_redemption/partial=true], never: [denied, holders_side]}
  - {of: [/early_redemption/partial=false], never: [affirmed, premium, of_the_list]}
  - {of: [/call/at, /call/priced, /call/price, /call/premium], never: [holders_side, in_part]}
  - {of: [/call/at, /call/priced], never: [denied, conditional, open_ended, resolution, papers, maturity]}
  - {of: [/call/priced], never: [purchase]}
  - {of: [/call/priced=price, /call/price=100], never: [with_premium]}
  - {of: [/call/price], never: [premium, arithmetic, presentation, in_money], loosely: [with_premium]}

  - {of: [/redeemed/whole, /redeemed/at, /redeemed/on, /redeemed/price], never: [in_part, of_a_part, allowed, conditional, by_holders_demand]}
  - {of: [/redeemed/whole=true], never: [negated, proposed]}
  - {of: [/redeemed/at], never: [record_list]}
  - {of: [/purchase/quantity], never: [shares, ceiling]}
  - {of: [/missed/any], never: [fulfilled]}
  - {of: [/covenant], never: [denied, disclosure]}
  - {of: [/payment_currency], never: [conditional, allowed]}

  - {of: [/put=true], never: [denied, withheld]}
  - {of: [/put=false], never: [affirmed, conditional, that_case, further, unplaced]}
  - {of: [/put/window, /put/after_coupons, /put/price_percent, /put/settlement], never: [by_agreement, early_alone]}
  - {of: [/put/after_coupons], never: [conditional]}
  - {of: [/put/price_percent], never: [arithmetic, limit, undecided, fee, surety, placement_price]}
  - {of: [/put/settlement], never: [disclosure], loosely: [notification]}
  - {of: [/unread=/coupons/periods], never: [penalty, tax, loan, order, proposed, range, index_value, limit, negated]}
  - {of: [/watched], never: [debts, use_of_proceeds, bids, proposed, placement_sale, fallback, extra_income, index_value, limit_of_price]}
  - {of: [/expected=/put/price_percent], never: [by_agreement, arithmetic, limit, fee, penalty, placement_price]}
  - {of: [/expected=/redeemed_early], never: [allowed, negated, conditional, proposed]}
  - {of: [/expected=/coupons/day_count], never: [penalty, extra_income]}
  - {of: [/unread=/nominal], never: [disclaimed]}
