# Events that let holders demand early redemption or purchase.

- id: covenant.delisting
  pattern: "<on_delisting>"
  sets: {/covenant: {kind: delisting}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Делистинг облигаций на всех биржах": {kind: delisting}}
  not: ["Облигации включены в котировальный список"]

- id: covenant.cross-default
  pattern: "<on_cross_default> !(…24 <beyond> {money})"
  sets: {/covenant: {kind: cross_default}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Просрочка платежа по другому кредиту": {kind: cross_default}}
  not: ["Эмитент вправе привлечь другой кредит"]

- id: covenant.cross-default-limit
  pattern: "<on_cross_default> …24 <beyond> {x:money}"
  sets: {/covenant: {kind: cross_default, limit: $x.amount, unit: $x.currency}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Просрочка платежа по другому кредиту на сумму свыше 70 млн рублей": {kind: cross_default, limit: "70000000", unit: RUB}}
  not: ["Кредит на сумму свыше 70 млн рублей одобряет совет"]

- id: covenant.leverage
  pattern: "<on_leverage> !(…24 <beyond> {number})"
  sets: {/covenant: {kind: leverage}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Рост долговой нагрузки эмитента": {kind: leverage}}
  not: ["Долг перед владельцами гасится деньгами"]

- id: covenant.leverage-limit
  pattern: "<on_leverage> …24 <beyond> {x:number}"
  sets: {/covenant: {kind: leverage, limit: $x, unit: ratio}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Рост долговой нагрузки эмитента выше 4": {kind: leverage, limit: "4", unit: ratio}}
  not: ["Число заявок выше 4"]

- id: covenant.net-assets
  pattern: "<on_net_assets> !(…24 {money})"
  sets: {/covenant: {kind: net_assets}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Снижение чистых активов эмитента": {kind: net_assets}}
  not: ["Чистые активы оцениваются ежегодно"]

- id: covenant.net-assets-limit
  pattern: "<on_net_assets> …24 {x:money}"
  sets: {/covenant: {kind: net_assets, limit: $x.amount, unit: $x.currency}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Снижение чистых активов эмитента ниже 2 млрд рублей": {kind: net_assets, limit: "2000000000", unit: RUB}}
  not: ["Чистые активы равны 2 млрд рублей"]

- id: covenant.asset-disposal
  pattern: "<on_asset_disposal> !(…24 <beyond> {share})"
  sets: {/covenant: {kind: asset_disposal}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Отчуждение эмитентом основных активов": {kind: asset_disposal}}
  not: ["Продажа облигаций идет на бирже"]

- id: covenant.asset-disposal-limit
  pattern: "<on_asset_disposal> …24 <beyond> {x:share}"
  sets: {/covenant: {kind: asset_disposal, limit: $x, unit: percent}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Отчуждение эмитентом основных активов стоимостью более 25% баланса": {kind: asset_disposal, limit: "25", unit: percent}}
  not: ["Продажа более 25% выпуска"]

- id: covenant.distributions
  pattern: "<on_distributions> !(…24 <beyond> {share})"
  sets: {/covenant: {kind: distributions}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Выплата эмитентом дивидендов": {kind: distributions}}
  not: ["Выплата купона идет через депозитарий"]

- id: covenant.distributions-limit
  pattern: "<on_distributions> …24 <beyond> {x:share}"
  sets: {/covenant: {kind: distributions, limit: $x, unit: percent}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Выплата эмитентом дивидендов в размере более 50% прибыли": {kind: distributions, limit: "50", unit: percent}}
  not: ["Выплата более 50% номинала"]

- id: covenant.change-of-control
  pattern: "<on_change_of_control>"
  sets: {/covenant: {kind: change_of_control}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Смена контроля над эмитентом": {kind: change_of_control}}
  not: ["Контроль расчетов ведет депозитарий"]

- id: covenant.reporting
  pattern: "<on_reporting>"
  sets: {/covenant: {kind: reporting}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Нераскрытие годовой отчетности": {kind: reporting}}
  not: ["Отчетность публикуется ежегодно"]

- id: covenant.rating
  pattern: "<on_rating>"
  sets: {/covenant: {kind: rating}}
  section: [early, purchase, covenants]
  despite: hedge
  examples: {"Отзыв кредитного рейтинга эмитента": {kind: rating}}
  not: ["Выпуску присвоен рейтинг"]
