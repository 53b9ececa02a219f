readings:
  16,19 €: dezasseis euros e dezanove cêntimos
  1 de maio, às 17h45: um de maio às dezassete e quarenta e cinco
  2 500 000 000: dois mil e quinhentos milhões
  "1.000.000.000": mil milhões
  o 2.º lugar, a 3.ª edição: o segundo lugar a terceira edição
  1,5 km: um vírgula cinco quilómetros
