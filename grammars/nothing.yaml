# Text that looks as if it stated a money term, and is known to set none. A rule with slots speaks for those figures
# alone; one without, for its whole sentence.

- id: nothing.cited-date
  pattern: ["(от | утвержден* | зарегистрирован*) {x:date}", "({registration} | {programme}) …2 {x:date}"]
  sets: {/nothing: the date of a document}
  despite: hedge
  examples: {"Купон выплачивается по правилам закона от 22.04.1996": the date of a document}

- id: nothing.formula-scale
  pattern: ["(/ | * | :) ['('] {x:share}", "{x:share} (* | /)"]
  sets: {/nothing: a formula's scale}
  despite: hedge
  examples: {"Купон = N * C * T / 365 / 100%": a formula's scale}

- id: nothing.precision
  pattern: "(точность | шаг | округл*) …6 {x:percent}"
  sets: {/nothing: a precision}
  despite: hedge
  examples: {"Ставка купона дается с точностью до 0,01%": a precision}

- id: nothing.penalty
  pattern: "неустойка | пеня | 395 | налог* | ндфл"
  sets: {/nothing: a penalty or a tax}
  despite: hedge
  examples: {"За просрочку купона начисляется неустойка 0,1% в день": a penalty or a tax}
