words+: {range: "", ratio: "", score: "", draw: "", over: per, out_of: per, times: iksz, hundred: száz, thousand: ezer,
         version: verzió, version_point: pont, hashtag: hesteg, sharp: kereszt}
vowel_letters: aáeéiíoóöőuúüűy
one_letter_words: a e s ő ó t n
extra_letters: á é í ö ú ü ű
ending_joint: "-"
group_separators: ". \_"
decimals_as_number: 3
plural_noun: "."
cardinal_forms: [{noun: false, say: cardinal}, {noun_is: meg|plusz|mínusz|óta|után|előtt|között|és, say: cardinal}, {say: compound}]
ordinal_forms: [{noun_is: január, say: day}, {say: ordinal}]
dotted_ordinals: true
determiners: a az
labels: utca út körút tér
list_words: és vagy
fractions: [{mixed: true, half: true, say: "{whole} és fél {noun}"}, {mixed: true, say: "{whole} egész {part} {noun}"},
            {half: true, say: "fél {noun}"}, {say: "{part} {noun}"}]

# A number's form depends on what follows it. The rewrites give it one of these suffixes, which chooses the form.
ordinal_suffixes: {napja: day, napjá: day_before_ending, hava: month, tő: stem, szorzó: compound, szám: cardinal, rdk: ordinal}
roman_suffixes: true
rewrites:
  # 2024. 03. 15.
  - ['(?<=\b[12]\d{3})[.-] ?0?([1-9]|1[0-2])[.-] ?(?=(?:[0-2]?\d|3[01])(?!\d|\.\d))', ' \1hava ']
  # A year's full stop
  - ['(?<=\b[12]\d{3})\.(?= [a-záéíóöőúüű])', ""]
  # 3-án, 1-je, 15-i
  - ['(?<![\d,.:])0?([12]?\d|3[01])\.?-j?[áé](?!rt\b)(?=[a-z])', '\1napjá-']
  - ['(?<![\d,.:])0?([12]?\d|3[01])\.?-(?:j?[ae])?(?=i\b)', '\1napja-']
  - ['(?<![\d,.:])0?([12]?\d|3[01])\.?-j?[ae]\b', '\1napja']
  # március 15., március 15-től
  - ['(?:(?<=hava |ájus |jan\. |ebr\. |árc\. |ápr\. |máj\. |jún\. |júl\. |aug\. |ept\. |okt\. |nov\. |dec\. )|(?<=január |ebruár |árcius |prilis |június |július |usztus |tember |któber |vember |cember ))0?([12]?\d|3[01])\b(?![,:.]\d)', '\1napja']
  - ['(?<=\dnapj)a\.?-(?=t[óő]l|ig|r[ae]|[a-z]{2})', "á-"]
  - ['(?<=\dnapja)\.(?=,| [a-záéíóöőúüű\d(])', ""]
  # 3-at, 7-es, 2-szer
  - ['(?<![\d,.:])(\d+)-(?=[ae][st]|[ae]n\b)', '\1tő-']
  - ['(?<![\d,.:])(\d+)-(?=sz[eoö]r)', '\1szorzó-']
  # 2-t is no weight, and 8.30-kor no decimal.
  - ['(?<![\d,.:])(\d+)-(?=t\b)', '\1szám-']
  - ['(?<=\d)\.(?=[0-5]\d-(?:kor|t[óő]l|ig)\b)', ":"]
  # XX. század, IV. Béla
  - ['\b([IVX]+)\.(?= \w\w)', '\1rdk']
  - ['(?<=\d )m-(?=[a-zé])', méter]

clock_words: {óra: "", h: ""}
time_cues: reggel délelőtt délután este éjjel
dotted_times: true
telephone: '(?:06|\+36)[ -]\d\d?[ /-]\d{3}[ -]?\d{3,4}'
telephone_cues: telefon telefonszám telefonszáma mobil
code_cues: kód pin irányítószám

currencies+:
  HUF: [forint, fillér]
  EUR: [euró, cent]
  USD: [dollár, cent]
  GBP: [font, penny]
  JPY: [jen]
  RUB: [rubel]
  PLN: [zloty]
currency_aliases+: {$: USD, US$: USD}
scales+: {ezer: ezer, M: millió, mrd: milliárd}
units+: {t: tonna, dkg: dekagramm, db: darab}
lengths: m km cm mm
powers: {2: "négyzet{1}", 3: "köb{1}"}
lone_units: Ft km kg

between_numbers: {x: iksz, "×": szorozva, "*": szorozva, /: per, ":": osztva}
exponents: {"2": a négyzeten, "3": a köbön, other: "a {} kitevőn"}
signs: {"~": körülbelül, "<": kisebb mint, ">": nagyobb mint, "+/-": plusz mínusz}
address_symbols: {".": pont, "-": kötőjel, "@": kukac, /: per, _: aláhúzás}
symbols:
  {"!": felkiáltójel, '"': idézőjel, "#": kettőskereszt, $: dollár, "%": százalék, "&": és, "'": aposztróf, (: nyitó zárójel,
   ): záró zárójel, "*": csillag, +: plusz, ",": vessző, "-": kötőjel, ".": pont, /: per, ":": kettőspont, ;: pontosvessző,
   <: kisebb mint, "=": egyenlő, ">": nagyobb mint, "?": kérdőjel, "@": kukac, _: aláhúzás, €: euró, £: font, §: paragrafus,
   °: fok, ±: plusz mínusz, ×: szorozva, ÷: osztva, ≈: körülbelül}
