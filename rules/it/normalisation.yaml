# How Italian is read aloud. docs/normalisation.md explains the keys.
# In what is said, a lone capital is the name of a letter.

words+:
  {range: "", ratio: a, score: a, draw: a, over: barra, out_of: su, times: per, hundred: cento, thousand: mille,
   version: versione, version_point: punto, hashtag: hashtag, sharp: diesis, placeholder: cosa}
range_after: {tra: e, fra: e, da: a, dal: al, dall: al, dai: ai, dagli: ai, dalle: alle, dalla: alla}
list_words: e o a al ai alle
rewrites:
  - ['(?<![\d,.:/])(\d\d?) [-–] (\d\d?)(?![,.:/]?\d| ?[=h])', '\1-\2']
  - ['(?i:\b((?:tel|cell|fax|telefono)[.:]{0,2} ?[03]\d{1,3})\.(?=\d{5,8}\b))', '\1 ']
  - ['(?<![\d,.])([1-9]\d?)°(?= (?:in classifica|in graduatoria|assolut[oi]|al traguardo|a pari merito)\b)', '\1esimo']
  # An elided word leans on the next, even if a space was typed.
  - ["(?i:(?<![\\w'])((?:[lcdmstvn]|un|(?:d?a|de|ne|su|que|be)ll|quest|com|dov|cos|anch|senz|tutt|sant)') (?=[aeiouhàèéìòù]))", '\1']
  - ["(?i:\\b((?:(?:d?a|de|su)lle |le |ore |(?:d?al|del)?l')[0-2]?\\d)[.,]([0-5]\\d)(?![.,]?\\d| ?(?:%|€|euro|mil|ml|tonn|sterl)))", '\1:\2']
  - ['(?<=\d) e +(?=1[/⁄]2 \w)', " "]
  - ['(?<=\d )ha(?=[.,;)])', ettari]
  - ['\b[Ss]\. ?(?=(?:Maria|Lucia|Caterina|Chiara|Rita|Croce|Margherita|Teresa)\b)', "Santa "]
  - ['\bS\. ?(?=(?:Marco|Pietro|Giovanni|Paolo|Francesco|Giuseppe|Lorenzo|Siro|Giorgio|Martino|Valentino)\b)', "San "]
# An apostrophe typed for an accent. In the words of the first row it stands for lost letters.
typed_accents:
  - ["^(?:po|mo|to|co|be|de|pe|ca|va|fa|sta|di|da|fra|a|i|o)", ""]
  - ["che|tre|^[ns]e", é]
  - [a, à]
  - [e, è]
  - [i, ì]
  - [o, ò]
  - [u, ù]
accented_words: è perché poiché più già giù può però ciò così città università società libertà verità realtà sarà farà
elided_words: l' un' d' all' dall' dell' nell' sull' coll' quell' quest'

# Numbers
decimals_as_number: 3
adjective: "grand[ei]|miglior[ei]|semplic[ei]|important[ei]"
plural_noun: "[ie]$|^(?:euro|uova|paia|km|auto|foto|unità|città|fan|film|follower)$"
not_nouns: >-
  esce parte arriva apre chiude vince perde nasce muore viene vede scrive ottiene riceve decide diviene venne fece
  ebbe nacque vinse perse scrisse prese divenne ottenne cresce scende sale resta vale costa serve basta
article_nouns_before: {all: volta, dall: volta}
cardinal_forms:
  - {one: false, say: cardinal}
  - {written: '1 (?:di notte|del mattino|e mezz|e un quarto)', after: l dell, say: feminine}
  - {after: l dell nell sull, say: cardinal}
  - {after: il, written: '1 (?:di|del)\b', say: day}
  - {written: '1(?:[-–]| [eoa] )\d+ \w+e\b', say: feminine}
  - {written: '1(?:[-–]| [eoa] )\d', say: cardinal}
  - {written: '1 (?:delle|di queste)\b', say: feminine}
  - {after: all dall, written: '1(?! ?(?:%|per cento|a \d))', say: feminine}
  - {after: ore le alle dalle, say: feminine}
  - {noun: false, say: cardinal}
  - {gender: f, noun_is: "[aeiou].*", say: feminine_elided}
  - {gender: f, say: feminine}
  - {noun_is: "(?:s[^aeiouàèéìòù]|[zxy]|gn|ps|pn|i[aeou]).*", say: cardinal}
  - {say: masculine}
ordinal_forms:
  - {after: la una alla dalla della nella sulla sua mia tua nostra loro questa, noun: false, say: ordinal_feminine}
  - {after: la una alla dalla della nella sulla sua mia tua nostra questa, say: ordinal_feminine}
  - {after: il un al dal del nel sul suo mio tuo nostro questo, say: ordinal}
  - {after: i ai dai dei nei sui, say: ordinal_plural}
  - {after: le alle dalle delle nelle sulle, say: ordinal_feminine_plural}
  - {gender: f, say: ordinal_feminine}
  - {say: ordinal}
ordinal_suffixes:
  {°: agreeing, o: ordinal, ª: ordinal_feminine, a: ordinal_feminine, esimo: ordinal, esima: ordinal_feminine,
   -esimo: ordinal, -esima: ordinal_feminine, esimi: ordinal_plural, mo: ordinal, ma: ordinal_feminine, mi: ordinal_plural}
determiners: >-
  il lo la l un una al alla all dal dalla dall del della dell nel nella nell sul sulla sull suo sua mio mia tuo tua
  nostro nostra loro questo questa
number_phrases:
  # The degree sign is what people type for an ordinal.
  - written: '(\d{1,3})[°^](?![\dCF]| [CF]\b)'
    noun_is: &ranked >-
      post[oi]|pian[oi]|anno|secolo|giorno|mese|minuto|tempo|set|turno|giro|anniversario|compleanno|edizione|classe|giornata|tappa|posizione|premio|classificat[oa]|grado|livello|trimestre|semestre|reggimento|congresso|festival|stagione|puntata|episodio|volta|media|elementare|categoria|serie|guerra|municipio|legislatura|comma|millennio|scudetto|titolo|gol|presidente|dose|rata|fila|liceo|settimana
    say: "{1:ordinal_forms}"
  - written: '(\d{1,4})°(?![\dCF]| [CF]\b)'
    follows: "il|un|[dn]el|d?al|sul|d?all|[dn]ell|l|suo|la|d?alla|[dn]ella|(?:arrivat|classificat|piazzat|finit|giunt)[oa]|chiu[ds][eo]"
    say: "{1:ordinal_forms}"
  - {written: '(\d{1,3})\^(?!\d)', say: "{1:ordinal_feminine}"}
  - {written: '([IVX]+)°', say: "{1:ordinal_forms}"}
  - {written: '([IVX]+)(?= (?:e|al|e il) [IVX]+ secolo| sec\b)', say: "{1:ordinal}"}
  - {written: '([IVX]+) ?[-–] ?([IVX]+)(?= sec)', say: "{1:ordinal} {2:ordinal}"}
  - {written: '([IVX]{2,}|[VX])(?= )', noun_is: *ranked, say: "{1:ordinal_forms}"}
  - {written: '(I)(?= (?:secolo|[Gg]uerra|piano|trimestre|semestre|grado|livello|anno|edizione)\b)', say: "{1:ordinal_forms}"}
  - {written: '(\d{1,3})-?(enn[eio])\b', say: "{1:stem}{2}"}
  - {written: '([IVX]+)\b', follows: '(?:re|papa|imperatore|zar|duca|principe|faraone) \w+', say: "{1:ordinal}"}
  # Minutes of play, and lap times.
  - {written: "(\\d{1,3})'(?![\\d'])", after: al dal del all dall, say: "{1:ordinal}"}
  - {written: "([1-9]\\d?) ?h ?(\\d\\d?)' ?(\\d\\d?)(?:\"|'')", say: "{1:hours} {2:minutes} e {3:cardinal} secondi"}
  - {written: "(\\d\\d?)' ?([0-5]\\d)(?:\"|'')(\\d*)", say: "{1:minutes} {2:cardinal} secondi {3}"}
  - {written: "(\\d\\d?)(?:\"|'')(\\d{1,3})", say: "{1} secondi e {2}"}
  - {written: "(\\d{1,3})'(?![\\w'])", after: con in dopo per di a circa, say: "{1:minutes}"}
  - {written: '(24|48)/(48|72)(?= ?(?:ore|h)\b)', say: "{1} {2}"}
  - {written: '1[,.](\d\d) ?m(?:etri)?\b(?![/^])', say: "un metro e {1}"}
  - {written: '24 ?h? ?/ ?24 ?h?\b', say: ventiquattro ore su ventiquattro}
  - {written: '7/7\b', say: sette giorni su sette}
  - {written: '([1-9]) ?[x×] ?([12])\b(?![.,]\d)', say: "{1} per {2}"}
  - written: '([0-2]?\d)[:.]([0-5]\d) ?[-–] ?([0-2]?\d)[:.]([0-5]\d)\b'
    follows: "|.*(?<!\\ble)(?<!lle)(?<!ore)"
    say: "dalle {1:hour} {2:and_minutes} alle {3:hour} {4:and_minutes}"
  - {written: '(\d)-(\d)-(\d)(?:-(\d))?\b(?!-)', say: "{1} {2} {3} {4}"}
  - {written: '([0-7])-([0-7])\b(?![.,]\d)', follows: '.*(?:zero|uno|due|tre|quattro|cinque|sei|sette) a \w+,?', say: "{1} a {2}"}
  - {written: '(\d{1,4})/((?:19|20)\d\d|\d\d)\b(?!/)', follows: '(?:legge|legislativo|decreto|numero)', say: "{1} del {2}"}
fractions:
  - {mixed: true, half: true, noun: true, whole: "1", gender: f, say: "{one} {noun} e mezza"}
  - {mixed: true, half: true, noun: true, whole: "1", say: "{one} {noun} e mezzo"}
  - {mixed: true, half: true, say: "{agreeing_whole} {nouns} e mezzo"}
  - {mixed: true, say: "{agreeing_whole} {nouns} e {part}"}
  - {half: true, noun_is: ora, say: "mezz'ora"}
  - {half: true, gender: f, say: "mezza {noun}"}
  - {half: true, noun: true, say: "mezzo {noun}"}
  - {half: true, after: e, say: mezzo}
  - {noun_is: ora, say: "{part} d'ora"}
  - {noun: true, say: "{part} di {noun}"}
  - {say: "{part}"}
part_words: di dei del della delle degli
rating_cues: stelle punti voto punteggio valutazione pagina recensioni
score_cues: >-
  vinto vince vinse vincono perso perde perse battuto batte batté sconfitto sconfitta vittoria pareggio pareggia
  pareggiato finita finisce finì risultato punteggio scala imposto impone superato supera ko terminata set sul
labels: pagina numero capitolo articolo camera stanza sala linea binario uscita gate figura tabella canale gruppo livello formula serie rai comma aula
rate_words: per ogni a al
counted_nouns: persone abitanti anni giorni ore metri chilometri euro dollari pagine volte posti
count_cues: circa quasi oltre
between_numbers: {x: per, "×": per, "*": per, /: barra, ":": diviso}
in_sums: {/: diviso}
exponents: {"2": al quadrato, "3": al cubo, other: "elevato a {}"}
signs:
  {"#": numero, "~": circa, "<": minore di, ">": maggiore di, "<=": minore o uguale a, ">=": maggiore o uguale a,
   "+/-": più o meno, "+-": più o meno}

# Dates and times
months+: gen feb apr mag giu lug ago sett ott nov dic
day_forms: [{after: l all dall dell nell, say: cardinal}, {say: day}]
full_hour_forms: [{after: le alle dalle ore, say: hour}, {say: full_hour}]
date_cues: il del dal al l dell dall all giorno data
sure_year_cues: anno l'anno dell'anno nell'anno
year_cues: nel dal del al
time_cues: le alle dalle delle ore all dall l
duration_cues: tempo durata in
duration_words: {min: min, minuti: min, ore: h}
clock_words: {h: ""}

# Telephone numbers and other codes
telephone: '3\d\d[ ./-]?\d{3}[ .-]?\d{4}|3\d\d(?:[ .]\d\d){2}[ .]\d{3}|80[03][ .]\d{3}[ .]?\d{3}|80[03](?:[ .]\d\d){3}'
telephone_cues: telefono chiama chiami chiamare chiamate chiamami contattare cellulare fax whatsapp numero verde
code_cues: codice pin cap postale password isbn iban iva ordine otp
copulas: è
postcode: '(?:(?<=, )|(?<=\n)|(?<=- ))\d{5} [A-Z]'
version_cues: versione python ios android windows ubuntu firmware aggiornamento capitolo paragrafo sezione figura tabella web industria magnitudo

# Roman numerals
roman_ordinals: always
regnal_numbers: [ordinal, ordinal_feminine]
regnal_forms: [{gender: f, say: "{1}"}, {say: "{0}"}]
roman_forms:
  - {noun_is: tipo|fase|classe|gruppo|livello, say: cardinal}
  - {noun: true, say: ordinal_forms}
  - {say: cardinal}
roman_labels: secolo secoli capitolo canto tomo volume atto scena parte libro titolo fase tipo classe gruppo livello allegato vaticano municipio sezione
kings: >-
  vittorio emanuele umberto carlo federico enrico luigi filippo ferdinando francesco giuseppe giovanni paolo pio leone
  benedetto gregorio clemente innocenzo alessandro nicola niccolò giulio sisto urbano bonifacio celestino guglielmo
  edoardo giorgio riccardo napoleone ramses costantino ottone cosimo amedeo alberto ruggero pietro ranieri felipe alfonso
queens: elisabetta isabella maria caterina vittoria anna margherita giovanna cleopatra
royal_titles: re regina papa imperatore imperatrice zar principe duca conte sultano faraone
not_roman: XXX

# Units and money
millions_of: "{amount} di {noun}"
money: "{major} e {cents}"
currencies+:
  EUR: [euro, centesimo|centesimi]
  USD: [dollaro|dollari, centesimo|centesimi]
  GBP: [sterlina|sterline, penny|pence]
  JPY: [yen]
  CHF: [franco svizzero|franchi svizzeri, centesimo|centesimi]
  RUB: [rublo|rubli]
  INR: [rupia|rupie]
  BTC: [bitcoin]
currency_aliases+: {euro: EUR, Euro: EUR, ₿: BTC}
scales+: {mln: milione|milioni, mld: miliardo|miliardi, mila: mille|mila, k: mille|mila}
money_scales: {K: mille|mila, M: milione|milioni}
not_amounts: 4K 8K 2G 3G 4G 5G
units+:
  {"%": per cento, °C: grado|gradi, kg: chilo|chili, t: tonnellata|tonnellate, q: quintale|quintali, hg: etto|etti,
   gr: grammo|grammi, lt: litro|litri, mt: metro|metri, nm: nanometro|nanometri, '"': pollice|pollici,
   mq: metro quadrato|metri quadrati, kmq: chilometro quadrato|chilometri quadrati, mc: metro cubo|metri cubi,
   cc: centimetro cubo|centimetri cubi, sec: secondo|secondi, gg: giorno|giorni, kmh: "chilometro orario|chilometri orari",
   CV: cavallo|cavalli, db: decibel, Wh: wattora, MWh: megawattora, GWh: gigawattora, mAh: milliamperora, kV: chilovolt,
   kW: chilowatt, mbps: megabit al secondo, gbps: gigabit al secondo, px: pixel, MP: megapixel, pz: pezzo|pezzi,
   cent: centesimo|centesimi, pt: punto|punti, ab: abitante|abitanti, mmHg: millimetro di mercurio|millimetri di mercurio}
attached_units: ha
after_units: di
lengths: m km cm mm
lone_units: EUR USD km kg kWh ml cm mq
singular_cues: al per ogni un il
bare_number_units: [per cento, per mille]
powers: {2: "{0} quadrato|{0} quadrati", 3: "{0} cubo|{0} cubi"}
periods: {gg: giorno, die: giorno}
counted_periods: ora giorno settimana mese anno notte persona
rates:
  {ora: "all'ora", anno: "all'anno", settimana: a settimana, notte: a notte, persona: a persona, cad: "l'uno",
   ettaro: per ettaro, decilitro: per decilitro, tonnellata: a tonnellata, cento grammi: per cento grammi,
   cento chilometri: per cento chilometri, cento millilitri: per cento millilitri}

# Capitals
vowel_letters: aeiouyàèéìíòóùú
onsets: b c d f g h j k l m n p q r s t v w z bl br ch cl cr dr fl fr gh gl gn gr pl pr ps sb sbr sc sch scr sd sf sfr sg sgr sl
  sm sn sp spl spr st str sv tr
codas: b c d f g l m n p r s t v x z ck ll lm ns rd rt st
short_acronym: "{C}{V}.|{V}{C}{V}"
unlike_words: '^{V}{4}|(.)\1\1'
one_letter_words: a e è é i o
letter_conjunctions: e o
letter_labels: piano vitamina tipo classe gruppo allegato lettera opzione serie girone scala epatite patente
letter_names:
  {B: bi, C: ci, D: di, F: effe, G: gi, H: acca, L: elle, M: emme, N: enne, P: pi, R: erre, S: esse, T: ti, X: ics}
name_particles: " (?:de|di|della|del|dei|degli|delle) "
articles: il lo la i gli le del della
function_words: >-
  il lo la i gli le l' un uno una un' di a ad da in con su per tra fra d' del dello della dei degli delle dell' al allo
  alla ai agli alle all' dal dallo dalla dai dagli dalle dall' nel nello nella nei negli nelle nell' sul sullo sulla sui
  sugli sulle sull' col e ed o oppure ma però se perché poiché mentre quando come dove che chi cui cosa quale quanto
  questo questa questi queste quest' quello quella quelli quelle quel quell' mio mia tuo tua suo sua suoi sue nostro
  nostra loro io tu lui lei noi voi mi ti si ci vi ne c' non sì no è sono sei siamo era erano fu sarà ho hai ha abbiamo
  hanno aveva può più meno molto anche ancora già poi dopo prima oggi ieri domani qui così tutto tutti tutte ogni
  niente nessuno mai sempre solo grazie invece inoltre quindi circa contro senza verso fino entro oltre durante rispetto

# Symbols. All have a name, for spelling; the silent ones are not said in running text.
address_symbols: {".": punto, "-": trattino, "@": chiocciola, /: barra, _: trattino basso}
symbols:
  {"!": punto esclamativo, '"': virgolette, "#": cancelletto, $: dollaro, "%": per cento, "&": e, "'": apostrofo,
   (: aperta parentesi, ): chiusa parentesi, "*": asterisco, +: più, ",": virgola, "-": trattino, ".": punto, /: barra,
   ":": due punti, ;: punto e virgola, <: minore di, "=": uguale, ">": maggiore di, "?": punto interrogativo,
   "@": chiocciola, "[": aperta quadra, \: barra rovesciata, "]": chiusa quadra, ^: accento circonflesso,
   _: trattino basso, "`": accento grave, "{": aperta graffa, "|": barra verticale, "}": chiusa graffa, "~": tilde,
   €: euro, £: sterlina, ¥: yen, ¢: centesimo, §: paragrafo, ¶: capoverso, ©: copyright, °: grado, ±: più o meno, ×: per,
   ÷: diviso, ≈: circa, ≠: diverso da, ≤: minore o uguale a, ≥: maggiore o uguale a, ∞: infinito, √: radice di,
   ‰: per mille, →: a, ←: freccia a sinistra, ↑: freccia in su, ↓: freccia in giù, ·: punto mediano, •: pallino, †: croce,
   …: puntini, –: lineetta, —: lineetta lunga, “: aperte virgolette, ”: chiuse virgolette, «: aperte virgolette,
   »: chiuse virgolette, ♯: diesis, ♭: bemolle, µ: micro, "\u2126": omega, α: alfa, β: beta, γ: gamma, δ: delta,
   ε: epsilon, θ: theta, λ: lambda, π: pi greco, σ: sigma, ω: omega}
