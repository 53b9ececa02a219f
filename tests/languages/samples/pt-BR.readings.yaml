readings:
  1 casa, 2 filhas, 2 filhos: uma casa duas filhas dois filhos
  200 mil pessoas, 200 pacientes: duzentas mil pessoas duzentos pacientes
  1.200, 1.234: mil e duzentos mil duzentos e trinta e quatro
  "1.234.500": um milhão duzentos e trinta e quatro mil e quinhentos
  R$ 12,50: doze reais e cinquenta centavos
  R$ 2 milhões, US$ 1,5 bi: dois milhões de reais um vírgula cinco bilhão de dólares
  1º de maio, 16/03/2019: primeiro de maio dezesseis de março de dois mil e dezenove
  às 14h30, das 2h às 8h: às catorze e trinta das duas horas às oito horas
  dura 2h30: dura duas horas e trinta minutos
  em 12º lugar, a 3ª vez, máxima de 30º: em décimo segundo lugar a terceira vez máxima de trinta graus
  1/2 xícara, 1/2 kg, 1 e 1/2 colher: meia xícara meio quilo uma colher e meia
  venceu por 3x0: venceu por três a zero
  em 10x de R$ 9: em dez vezes de nove reais
  século XX, século V, D. Pedro II, Bento XVI: século vinte século quinto dom pedro segundo bento dezesseis
  Av. Brasil, nº 2: avenida brasil número dois
