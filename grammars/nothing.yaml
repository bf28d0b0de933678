# Text that looks as if it stated a money term, and is known to set none. A rule with slots speaks for those figures
# alone; one without, for its whole sentence.

- id: nothing.cited-date
  pattern: ["(от | утвержден* | зарегистрирован*) {x:date}", "({registration} | {programme}) …2 {x:date}"]
  sets: {/nothing: the date of a document}
  despite: hedge
  examples: {"Купон выплачивается по правилам закона от 22.04.1996": the date of a document}
  not: ["Купон выплачивается 22.04.2026"]

- id: nothing.formula-scale
  pattern: ["(/ | * | : | x | х | ипц* - | делить* на | деленный на) ['('] {x:share}", "{x:share} (* | /)"]
  sets: {/nothing: a formula's scale}
  despite: hedge
  examples: {"Купон = N * C * T / 365 / 100%": a formula's scale}
  not: ["Купон равен 10%"]

- id: nothing.precision
  pattern: "(точность | шаг | округл*) …6 {x:percent}"
  sets: {/nothing: a precision}
  despite: hedge
  examples: {"Ставка купона дается с точностью до 0,01%": a precision}
  not: ["Ставка купона равна 0,01%"]

- id: nothing.penalty
  pattern: "неустойка | пеня | 395 | налог* | ндфл | вознаграждение"
  sets: {/nothing: a penalty or a tax}
  despite: hedge
  examples: {"За просрочку купона начисляется неустойка 0,1% в день": a penalty or a tax}
  not: ["Купон начисляется ежедневно"]

- id: nothing.limit
  pattern: "(максимальный | предельный | не (позднее | позже | более | превыш*)) …8 {x:moment}"
  sets: {/nothing: a limit}
  despite: hedge
  examples: {"Облигации программы погашаются не позднее 3640-го дня с даты начала размещения": a limit}
  not: ["Облигации погашаются в 3640-й день с даты начала размещения"]

- id: nothing.accrued-interest
  pattern: "(начиная с | со | после) {x:moment} ~ (накопленный | нкд)"
  sets: {/nothing: the interest that a buyer pays}
  despite: hedge
  examples: {"Начиная со второго дня размещения покупатель платит НКД": the interest that a buyer pays}
  not: ["Со второго дня размещения ставка растет"]

- id: nothing.year-basis
  pattern: "(год ~ {span} | 360 | 365) ~ месяц"
  sets: {/nothing: the basis of a day count}
  despite: hedge
  examples: {"Купон считается по году из 360 дней, то есть по 30 дней в месяце": the basis of a day count}
  not: ["Купонный период длится 30 дней"]

- id: nothing.budget
  pattern: "(государственный | муниципальный) [внутренний | внешний] долг | объем (заимствование | расход)"
  sets: {/nothing: a region's budget}
  despite: hedge
  examples: {"Предел муниципального долга на 1 января 2024 года утвержден": a region's budget}
  not: ["Долг возвращается 1 января 2024 года"]

- id: nothing.by-agreement
  pattern: "(<buy> ~ по соглашение | по соглашение ~ <buy>) !(~ требован*)"
  sets: {/nothing: a purchase by agreement}
  despite: hedge
  examples: {"Эмитент приобретет облигации по соглашению с владельцами за 99% номинала": a purchase by agreement}
  not: ["Эмитент приобретет облигации по требованию владельцев"]

- id: nothing.day-of-a-procedure
  pattern: ["(конкурс | аукцион | торги | обращение) …14 в {x:moment}", "{x:moment} (период | срок) предъявление", "{x:moment} , следующий за"]
  sets: {/nothing: a day of a procedure}
  despite: hedge
  examples: {"Ставка купона выявляется на конкурсе в первый день размещения": a day of a procedure}
  not: ["Купон выплачивается в первый день месяца"]

- id: nothing.index-reading
  pattern: ["<index> …6 {x:percent} ~ ставка [по] {coupon}", "<index> ~ <margin> {x:percent} ~ ставка [по] {coupon}"]
  sets: {/nothing: what a rate was worked out from}
  with: "{annual} $"
  filing: notice
  despite: hedge
  examples: {"ИПЦ составил 104%, поэтому ставка второго купона составляет 7% годовых": what a rate was worked out from}
  not: ["Ставка второго купона равна ИПЦ плюс 3% годовых"]

- id: nothing.plain-waiver
  pattern: "^ [купонный] (доход | процент) (за | по) {coupons} не начисля* $"
  sets: {/nothing: a negation that is read as a rate of nought}
  section: coupons
  examples: {"Доход за 3-й купонный период не начисляется": a negation that is read as a rate of nought}
  not: ["Доход за 3-й купонный период не начисляется при убытке"]
