# How Portuguese is read aloud: as in Brazil, and under `locales` as in Portugal. docs/normalisation.md explains the keys.
# In what is said, a lone capital is the name of a letter.

words+:
  {range: a, ratio: para, score: a, draw: a, over: barra, out_of: de, times: vezes, hundred: cem, thousand: mil,
   version: versão, version_point: ponto, hashtag: hashtag, sharp: sustenido, placeholder: algo,
   metres_and_centimetres: "{} metro(s) e {}"}
range_after: {entre: e, das: às, dos: aos}
list_words: e ou a ao às
rewrites:
  - ['(?<![\d,.:/])(\d\d?) [-–] (\d\d?)(?![,.:/]?\d| ?[=h])', '\1-\2']
  - ['(?<=\d) e +(?=1[/⁄]2 \w)', " "]
  - ['\bD\. ?(?=(?:[A-Z]\w+a|Leonor|Isabel|Inês|Beatriz)\b)', "Dona "]
  - ['\bS\. ?(?=(?:Paulo|João|Pedro|Bento|José|Jorge|Miguel|Tomé|Francisco|Vicente)\b)', "São "]
  - ['(?i:\b((?:às|das) [0-2]?\d)\.([0-5]\d)(?![.,]?\d))', '\1:\2']

# Numbers
decimals_as_number: 3
adjective: "grandes?|melhor(es)?|pior(es)?|maior(es)?|principa(l|is)|importantes?|diferentes?|possíve(l|is)|simples|excelentes?|fortes?"
plural_noun: "s$"
not_nouns: fica chega sai vai vamos temos estamos somos fomos antes depois atrás apenas começa termina custa passa estava tinha
partitive: " (das|dos|delas|deles|dessas|destas|desses|destes)\\b"
article_nouns: {das: coisas, delas: coisas, dessas: coisas, destas: coisas, dos: "", deles: "", desses: "", destes: ""}
article_nouns_before: {às: horas, as: horas, das: horas, pelas: horas, à: hora, umas: coisas}
cardinal_forms:
  - {gender: f, say: feminine}
  - {say: masculine}
decimals:
  - {gender: f, say: "{agreeing_whole} vírgula {decimals}"}
  - {say: "{whole} vírgula {decimals}"}
ordinal_forms:
  - {after: da na à pela uma sua minha nossa esta nesta desta, say: ordinal_feminine}
  - {after: os dos nos aos pelos, say: ordinals}
  - {after: as das nas às pelas, say: ordinals_feminine}
  - {after: o do no ao pelo um seu, say: ordinal}
  - {gender: f, say: ordinal_feminine}
  - {say: ordinal}
ordinal_suffixes:
  {°: ordinal, o: ordinal, ª: ordinal_feminine, a: ordinal_feminine, °s: ordinals, ªs: ordinals_feminine, os: ordinals}
determiners: o a do da no na ao à pelo pela um uma seu sua meu minha nosso nossa este esta neste nesta deste desta
number_phrases:
  # A share agrees with the noun of the whole, but "1 a cada 8 horas" is a dose.
  - written: '(\d\d?) (em|de|a(?! cada \d+ (?:horas|semanas|noites)\b)) cada (\d{1,3}(?:[. ]000)*)(?= )'
    gender: f
    say: "{1:feminine} {2} cada {3:feminine}"
  - {written: '1 col\.', say: uma colher}
  - {written: '2 col\.', say: duas colheres}
  # People type the degree sign and the ordinal sign for each other.
  - written: '(\d{1,3})°(?![\dCFs]| [CF]\b)'
    noun_is: &ranked >-
      lugar|andar|piso|ano|dia|mês|minuto|tempo|set|turno|aniversário|colocad[oa]|classificad[oa]|trimestre|semestre|salário|grau|ciclo|período|distrito|batalhão|congresso|festival|episódio|capítulo|título|golo?|prêmio|prémio|edição|guerra|série|encontro|esquerdo|direito|maior|melhor|mandato|escalão|século|milênio|milénio|conferência|jornadas?|república
    say: "{1:ordinal}"
  - {written: '(\d{1,3})°(?![\dCFs]| [CF]\b)', after: o do no ao pelo seu em artigo parágrafo, say: "{1:ordinal}"}
  - {written: '([IVX]{2,}|[IVX](?= [A-Z]))(?= )', noun_is: *ranked, follows: "|.*(?<!século)", say: "{1:ordinal_forms}"}
  - {written: '([IVX]+)\b', follows: 'séculos? .+ (?:e|a|ao)', say: "{1:regnal}"}
  - {written: '([1-9]|[12]\d)°/(1[0-2]|0?[1-9])\b(?!/)', say: "{1:day} de {2:month}"}
  - written: '([0-2]?\d)(?:h|(?=:)):?([0-5]\d)? ?[-–] ?([0-2]?\d)[h:]([0-5]\d)?\b'
    follows: "|.*(?<!as)(?<!às)(?<!entre)"
    say: "das {1:hour} {2:and_minutes} às {3:full_hour} {4:and_minutes}"
  - {written: '([0-2]?\d) ?h ?00\b(?:min)?', say: "{1:full_hour}"}
  - {written: '(0?0) ?h\b', say: "{1:full_hour}"}
  - {written: '(0\d) ?h(?:s|rs)?\b', say: "{1:full_hour}"}
  - {written: '0?0h([0-5]\d)(?:min|m)?\b', say: "zero hora {1:and_minutes}"}
  - {written: '([0-2]?\d)h([0-5]\d)(?:min|m)?\b', after: às à as das pelas, say: "{1:hour} {2:and_minutes}"}
  - {written: '(\d\d?)h([0-5]\d)m(?:in)?([0-5]\d)s?\b', say: "{1:full_hour}, {2:cardinal} minutos e {3:cardinal} segundos"}
  - {written: '(\d\d?)min([0-5]\d)s?\b', say: "{1:cardinal} minutos e {2:cardinal} segundos"}
  - {written: "(\\d{1,3})'(?![\\d'])", after: aos, say: "{1} minutos"}
  - {written: '1,(\d\d) ?m\b(?![/^])', say: "um metro e {1}"}
  - {written: '([IVX]+)\b', follows: '(?:rei|papa|imperador|czar|duque|príncipe|faraó) \w+', say: "{1:regnal}"}
  - {written: '1m(?:in)?([0-5]\d)[,.](\d+)s\b', say: "um minuto e {1:cardinal} vírgula {2} segundos"}
  - {written: '([67](?=/[0-7]\b)|[0-5](?=/[67]\b))/(\d)', follows: 'por|parciais de|\w+ a (?:zero|um|dois|três|quatro|cinco|seis|sete)(?:,| e)', say: "{1} a {2}"}
  - {written: '(\d\d?)s(\d{2,3})\b', say: "{1} segundos e {2}"}
  # Instalments, and scores.
  - {written: '(\d\d?) ?x(?= (?:de )?(?:R?\$|€))', say: "{1:times}"}
  - {written: '4 ?x ?4\b(?! ?[cm])', follows: "|.*(?<!em)(?<!por)", say: quatro por quatro}
  - {written: '(\d) ?[xX×] ?(\d)\b(?![.,]\d| ?(?:[cm]?m\b|metros|[=x×]))', follows: "|.*(?<!fotos)(?<!foto)(?<!é)", say: "{1} a {2}"}
  - {written: '(\d+(?:,\d+)?) ?[x×](?= ?\d+ ?=)', say: "{1} vezes"}
  - {written: '(\d)-(\d)-(\d)(?:-(\d))?\b(?!-)', say: "{1} {2} {3} {4}"}
  # Taxpayers' numbers and postcodes.
  - {written: '(\d{3})\.(\d{3})\.(\d{3})-(\d\d?)\b', say: "{1:digits}, {2:digits}, {3:digits}, {4:digits}"}
  - {written: '(\d{5})-(\d{3})\b', say: "{1:digits}, {2:digits}"}
  - {written: '([1-9]\d{3})-(\d{3})\b(?!-)', say: "{1}, {2}"}
fractions:
  - {mixed: true, half: true, noun: true, whole: "1", gender: f, say: "uma {noun} e meia"}
  - {mixed: true, half: true, noun: true, whole: "1", say: "um {noun} e meio"}
  - {mixed: true, half: true, gender: f, say: "{agreeing_whole} {nouns} e meia"}
  - {mixed: true, half: true, say: "{agreeing_whole} {nouns} e meio"}
  - {mixed: true, say: "{agreeing_whole} {nouns} e {part}"}
  - {half: true, gender: f, say: "meia {noun}"}
  - {half: true, noun: true, say: "meio {noun}"}
  - {half: true, written: '1.2 d[aeo]s?\b', say: metade}
  - {noun: true, say: "{part} de {noun}"}
  - {say: "{part}"}
part_words: de do da dos das
rating_cues: estrelas pontos nota pontuação avaliação classificação página passo
score_cues: >-
  ganhou ganharam ganha perdeu perderam perde venceu venceram vence derrota derrotou vitória empate empatou empataram
  placar resultado goleou goleada bateu terminou acabou parciais triunfo
labels: página número capítulo artigo quarto sala linha porta portão plataforma figura tabela canal grupo nível dia apartamento fórmula terminal lote bloco
rate_words: por cada ao
counted_nouns: pessoas habitantes anos dias horas reais dólares euros páginas vezes metros vagas
count_cues: uns umas quase
between_numbers: {x: por, "×": por, "*": vezes, /: barra, ":": dividido por}
in_sums: {/: dividido por, x: vezes, "×": vezes}
exponents: {"2": ao quadrado, "3": ao cubo, other: "elevado a {}"}
signs:
  {"#": número, "~": cerca de, "<": menor que, ">": maior que, "<=": menor ou igual a, ">=": maior ou igual a,
   "+/-": mais ou menos, "+-": mais ou menos, "§§": parágrafos}

# Dates and times
months_only_with_capital: mar
months+: jan fev mar abr mai jun jul ago set out nov dez
weekdays+: segunda terça quarta quinta sexta feira
day_link: " de(?= )"
day_before_month: ["{}", "{} de"]
year_after_month: "de {}"
date_cues: dia em até desde data de a
sure_year_cues: ano
year_cues: em desde até
time_cues: às à as das pelas
duration_cues: tempo duração em
duration_words: {min: min, minutos: min}
clock_words: {h: "", hs: "", hrs: "", horas: ""}

# Telephone numbers and other codes
telephone: '(?:\d\d )?9? ?\d{4}-\d{4}|[29]\d\d \d{3} \d{3}|[78]0[078] \d{3} \d{3}|2\d \d{3} \d\d \d\d'
telephone_cues: telefone fone ligue liga ligar celular telemóvel fax whatsapp zap contato contacto contacte
code_cues: código pin cep senha isbn cpf cnpj nif iban rg ramal pedido protocolo referência
copulas: é
version_cues: versão python ios android windows ubuntu firmware atualização capítulo seção secção item figura tabela web motor indústria

# Roman numerals
roman_ordinals: always
regnal_numbers: [regnal, regnal_feminine]
regnal_forms: [{gender: f, say: "{1}"}, {say: "{0}"}]
roman_forms: [{noun_is: séculos?|inciso|canto|vaticano, say: regnal}, {say: cardinal}]
roman_labels: século séculos capítulo tomo volume ato cena parte livro título inciso canto fase tipo classe grupo nível anexo vaticano
kings: >-
  pedro joão manuel afonso sancho dinis duarte fernando sebastião henrique filipe felipe josé miguel luís carlos charles
  paulo pio leão bento gregório clemente inocêncio alexandre nicolau francisco frederico guilherme eduardo jorge ricardo
  napoleão ramsés constantino urbano júlio sisto alberto
queens: maria isabel elizabeth catarina vitória ana joana margarida cleópatra leonor
royal_titles: rei rainha papa imperador imperatriz czar príncipe duque conde sultão faraó dom dona
not_roman: XXX

# Units and money
millions_of: "{amount} de {noun}"
money: "{major} e {minor}"
currencies+:
  BRL: [real|reais, centavo(s)]
  EUR: [euro(s), centavo(s)]
  USD: [dólar(es), centavo(s)]
  GBP: [libra(s), pêni|pence]
  JPY: [iene(s)]
  BTC: [bitcoin(s)]
currency_aliases+: {euros: EUR, reais: BRL, U$: USD, ₿: BTC}
scales+: {mil: mil, k: mil, tri: trilhão|trilhões, trilhão: trilhão|trilhões, trilhões: trilhão|trilhões}
money_scales: {K: mil, M: milhão|milhões}
not_amounts: 4K 8K 2G 3G 4G 5G
units+:
  {kg: quilo(s), t: tonelada(s), gr: grama(s), lt: litro(s), nm: nanômetro(s), '"': polegada(s), hs: hora(s), hrs: hora(s),
   seg: segundo(s), cc: cilindrada(s), cv: cavalo(s), db: decibel|decibéis, MWh: megawatt(s)-hora, GWh: gigawatt(s)-hora,
   mAh: miliampere(s)-hora, mbps: megabit(s) por segundo, gbps: gigabit(s) por segundo, px: pixel|pixels, MP: megapixel(s),
   rpm: rotação por minuto|rotações por minuto, un: unidade(s), pts: ponto(s), hab: habitante(s), xíc: xícara(s),
   pp: ponto percentual|pontos percentuais, mmHg: milímetro(s) de mercúrio}
spaced_units: 'p\. ?p\b(?:\.(?= [a-z]|,))?'
lengths: m km cm mm
lone_units: EUR USD km kg kWh ml cm
singular_cues: por um uma o cada ao do no
bare_number_units: [por cento, por mil]
powers: {2: "{0} quadrado(s)", 3: "{0} cúbico(s)"}
counted_periods: hora dia semana mês ano noite pessoa

# Capitals
vowel_letters: aeiouyáàâãéêíóôõúü
onsets: b c d f g h j k l m n p q r s t v x z bl br ch cl cr dr fl fr gl gr lh nh pl pr ps rr sh tr vr
codas: b c d f g l m n p r s t x z ck ns sp
short_acronym: "{C}{V}.|{V}{C}{V}"
unlike_words: '^{V}{4}|(.)\1\1'
one_letter_words: a à e é o ó ô
letter_conjunctions: e
extra_letters: ç
letter_labels: plano vitamina tipo classe grupo anexo letra opção série bloco hepatite
name_particles: " (?:de|da|do|das|dos) "
articles: o a os as do da no na
function_words: >-
  o a os as um uma uns umas este esta estes estas isto esse essa esses essas isso aquele aquela meu minha teu tua seu sua
  seus suas nosso nossa eu tu você vocês ele ela eles elas nós me te se lhe que quem qual quando onde como e ou nem mas
  porém embora porque pois sim não já de do da dos das em no na nos nas ao à aos às por pelo pela pelos pelas para pra com
  sem sobre entre até desde após contra durante sob num numa neste nesta deste desta é são era eram foi foram será há
  havia tem têm está estão mais menos muito também além depois antes agora hoje ontem amanhã então aqui ali assim
  todo todos toda todas cada nada ninguém nunca sempre só ainda obrigado obrigada enquanto delas deles dessas destas

# Symbols. All have a name, for spelling; the silent ones are not said in running text.
address_symbols: {".": ponto, "-": hífen, "@": arroba, /: barra, _: underline}
symbols:
  {"!": ponto de exclamação, '"': aspas, "#": cerquilha, $: cifrão, "%": por cento, "&": e, "'": apóstrofo,
   (: abre parênteses, ): fecha parênteses, "*": asterisco, +: mais, ",": vírgula, "-": hífen, ".": ponto, /: barra,
   ":": dois pontos, ;: ponto e vírgula, <: menor que, "=": igual a, ">": maior que, "?": ponto de interrogação,
   "@": arroba, "[": abre colchetes, \: barra invertida, "]": fecha colchetes, ^: circunflexo, _: sublinhado,
   "`": acento grave, "{": abre chaves, "|": barra vertical, "}": fecha chaves, "~": til, €: euro, £: libra, ¥: iene,
   ¢: centavo, §: parágrafo, ¶: marca de parágrafo, ©: copyright, °: grau, ±: mais ou menos, ×: vezes, ÷: dividido por,
   ≈: aproximadamente, ≠: diferente de, ≤: menor ou igual a, ≥: maior ou igual a, ∞: infinito, √: raiz de, ‰: por mil,
   →: para, ←: seta para a esquerda, ↑: seta para cima, ↓: seta para baixo, ·: ponto médio, •: marcador, †: cruz,
   …: reticências, –: meia-risca, —: travessão, “: abre aspas, ”: fecha aspas, «: abre aspas, »: fecha aspas,
   ♯: sustenido, ♭: bemol, µ: micro, "\u2126": ômega, α: alfa, β: beta, γ: gama, δ: delta, ε: épsilon, θ: teta,
   λ: lambda, π: pi, σ: sigma, ω: ômega}

locales:
  pt-PT:
    words: {out_of: em}
    group_separators: ". \_"
    currencies: {EUR: [euro(s), cêntimo(s)], USD: [dólar(es), cêntimo(s)]}
    scales: {bilião: bilião|biliões, biliões: bilião|biliões}
    units: {nm: nanómetro(s)}
    short_telephone_numbers: "112"
    address_symbols: {_: underscore}
    symbols: {"#": cardinal, "[": abre parênteses retos, "]": fecha parênteses retos, "{": abre chavetas, "}": fecha chavetas}
