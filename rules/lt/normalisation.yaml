# How Lithuanian is read aloud. docs/normalisation.md explains the keys.
words+: {minus: minus, range: iki, ratio: su, score: ",", draw: ",", per: per, over: iš, out_of: iš, times: kart, hundred: šimtas,
         thousand: tūkstantis, version: versija, version_point: taškas, hashtag: grotažymė, sharp: grotelės, placeholder: kažkas}
vowel_letters: aeiouyąęėįųū
one_letter_words: į o
letter_conjunctions: o
list_words: ir ar arba iki
function_words: į o ir ar arba bet iš su be nuo iki prie per po ant už apie yra buvo bus kad tai
# Years and days are ordinals: "2024 m. kovo 5 d.". An ending is joined by a hyphen: "5-oji".
rewrites:
  - ['(?<=\b\d{4}) ?m\.(?= (?:saus|vasar|kov|baland|geguž|biržel|liep|rug|spal|lapkr|gruod|pavasar|rud|žiem|pabaig|pradž))', ų metų]
  - ['(?:(?<=uo \d{4})|(?<=ki \d{4})) ?m(?:\.(?= [a-ząčęėįšųūž])|(?=\.)|etų\b)', ų metų]
  - ['(?<=\b\d{4}) ?m(?:\.(?= [a-ząčęėįšųūž])|(?=\.)|etais\b)', ais metais]
  - ['(?<=\b[12]\d{3}) (?=metų)', 'ų ']
  - ['(?:(?<=[os] \d)|(?<=[os] \d\d)) ?d(?:\.(?= [a-ząčęėįšųūž\d])|(?=\.)|ieną\b)', ą dieną]
  - ['(?<=\d)-i?(?=(?:as|a|ą|o|ame|asis|oji|ojo|osios|eji|ų|ais)\b)', '']
  - ['(?<=km)/(h|val)\b', h]
ordinal_suffixes:
  {as: ordinal, a: ordinal_feminine, ą: ordinal_accusative, o: ordinal_genitive, ame: ordinal_locative, asis: ordinal_definite,
   oji: ordinal_definite_feminine, ojo: ordinal_definite_genitive, osios: ordinal_definite_feminine_genitive, eji: ordinal_definite_plural,
   ų: ordinal_plural_genitive, ais: ordinal_plural_instrumental}

plural_noun: "(ai|[ųsaėąęį])$"
cardinal_forms:
  - {noun: false, say: cardinal}
  - {noun_is: "valandas|dienas|knygas|naktis|.*[^ėo]es|.*ę", say: feminine_accusative}
  - {noun_is: ".*([ąį]|[^g]us)", say: masculine_accusative}
  - {gender: f, say: feminine}
  - {say: masculine}
fractions: [{mixed: true, half: true, say: "{agreeing_whole} su puse {nouns}"}, {mixed: true, say: "{agreeing_whole} ir {part} {nouns}"},
            {half: true, noun: true, say: "pusė {noun}"}, {say: "{part} {noun}"}]
between_numbers: {x: kart, "×": kart, "*": kart, /: iš}
exponents: {"2": kvadratu, "3": kubu, other: "laipsniu {}"}
signs: {"#": numeris, "~": maždaug, "<": mažiau nei, ">": daugiau nei}

dates+: {dmy: "{year}, {month} {day} diena", dm: "{month} {day} diena"}
day_after_month: ["{}", "{}"]
time_cues: nuo iki apie
dotted_times: true
clock_words: {val: "", h: ""}

currencies+:
  EUR: [euras|eurai|euro|eurų, centas|centai|cento|centų]
  USD: [doleris|doleriai|dolerio|dolerių, centas|centai|cento|centų]
  GBP: [svaras|svarai|svaro|svarų, pensas|pensai|penso|pensų]
  JPY: [jena|jenos|jenos|jenų]
  CNY: [juanis|juaniai|juanio|juanių]
  PLN: [zlotas|zlotai|zloto|zlotų]
currency_aliases+: {$: USD, US$: USD, Eur: EUR}
scales+: {tūkst: tūkstantis|tūkstančiai|tūkstančio|tūkstančių}
units+: {"%": &percent procentas|procentai|procento|procentų, proc: *percent, t: tona|tonos|tonos|tonų,
         °C: laipsnis Celsijaus|laipsniai Celsijaus|laipsnio Celsijaus|laipsnių Celsijaus,
         kmh: kilometras per valandą|kilometrai per valandą|kilometro per valandą|kilometrų per valandą}
lengths: m km cm mm
powers: {2: "kvadratinis {0}|kvadratiniai {0}|kvadratinio {0}|kvadratinių {0}", 3: "kubinis {0}|kubiniai {0}|kubinio {0}|kubinių {0}"}

address_symbols: {".": taškas, "-": brūkšnelis, "@": eta, /: pasvirasis brūkšnys, _: apatinis brūkšnys}
symbols:
  {"!": šauktukas, '"': kabutės, "#": grotelės, $: doleris, "%": procentas, "&": ir, "'": apostrofas, (: kairysis skliaustas,
   ): dešinysis skliaustas, "*": žvaigždutė, +: plius, ",": kablelis, "-": brūkšnelis, ".": taškas, /: pasvirasis brūkšnys, ":": dvitaškis,
   ;: kabliataškis, <: mažiau už, "=": lygu, ">": daugiau už, "?": klaustukas, "@": eta, _: apatinis brūkšnys, €: euras, £: svaras,
   §: paragrafas, °: laipsnis, ±: plius minus, ×: kart, ÷: padalyti iš}
