words+:
  {minus: మైనస్, decimal: పాయింట్, range: నుండి, per: ప్రతి, over: బై, out_of: బై, times: ఇంటు, hundred: వంద, thousand: వెయ్యి,
   version: వెర్షన్, version_point: పాయింట్, hashtag: హ్యాష్ ట్యాగ్, sharp: షార్ప్, placeholder: ఏదో}
rewrites:
  # The full stop after an initial ends no sentence.
  - ['(?<![ఀ-ౣ])(ఎ|బి|సి|డి|జి|హెచ్|జె|కె|ఎల్|ఎం|ఎన్|పి|ఆర్|ఎస్|టి|వి|వై)\.(?= ?[అ-హ])', '\1 ']
  - ["[।॥]", "."]
  - ['(?:\bRs|(?<![ఀ-ౣ])రూ)\.? ?(?=\d)', "₹"]
  # Lakhs and crores are grouped in twos.
  - ['(?<![\d,])(\d\d?),(\d\d),(?:(\d\d),)?(?:(\d\d),)?(\d{3})(?!\d)', '\1\2\3\4\5']
  - ['(₹[\d.,]+ ?(?:వే|లక్ష|కోట్))లు', '\1ల']
  # The ending of ordinals, in letters that can follow a number.
  - ['(?<=\d) ?వ(?![ఀ-ౣ])', "va"]
  # A time says its own hours, and takes over their case ending.
  - ['(?<![\d:])0?(\d\d?):00(?= గంట)', '\1']
  - ['(?<![\d:])0?(\d\d?):0?(\d\d?) గంటల', '\1 గంటల \2 నిమిషాల']
ordinal_suffixes: {va: ordinal}
# Any noun after a number puts it into the oblique form.
plural_noun: "."
decimals_as_number: 0
fractions:
  - {mixed: true, say: "{whole}, {part} {nouns}"}
  - {half: true, say: "అర {noun}"}
  - {say: "{part} {noun}"}
between_numbers: {x: ఇంటు, "×": ఇంటు, "*": ఇంటు, /: బై}
exponents: {"2": స్క్వేర్, other: "పవర్ {}"}
signs: {"#": నంబర్, "~": సుమారు}
bare_years: true
date_cues: తేదీ
months+: జూలై సెప్టెంబరు అక్టోబరు నవంబరు డిసెంబరు
telephone: '[6-9]\d{4}[ -]?\d{5}'
currencies+: {INR: [రూపాయి|రూపాయలు, పైసా|పైసలు], USD: [డాలర్|డాలర్లు, సెంటు|సెంట్లు], GBP: [పౌండ్|పౌండ్లు], JPY: [యెన్]}
scales: {వేలు: వేలు, వేల: వేల, లక్ష: లక్ష, లక్షలు: లక్షలు, లక్షల: లక్షల, కోటి: కోటి, కోట్లు: కోట్లు, కోట్ల: కోట్ల,
         మిలియన్లు: మిలియన్లు, మిలియన్ల: మిలియన్ల, బిలియన్లు: బిలియన్లు, బిలియన్ల: బిలియన్ల}
units+: {t: టన్ను|టన్నులు, కిమీ: కిలోమీటరు|కిలోమీటర్లు, సెంమీ: సెంటీమీటరు|సెంటీమీటర్లు}
lengths: m km cm mm
powers: {2: "చదరపు {0}", 3: "ఘనపు {0}"}
address_symbols: {".": డాట్, "-": డాష్, "@": ఎట్, /: స్లాష్, _: అండర్ స్కోర్}
symbols:
  {"!": ఆశ్చర్యార్థకం, "#": హ్యాష్, $: డాలర్, "%": శాతం, "&": మరియు, "*": నక్షత్రం, +: ప్లస్, ",": కామా, "-": డాష్, ".": చుక్క,
   /: స్లాష్, ":": కోలన్, ;: సెమీకోలన్, <: కంటే తక్కువ, "=": సమానం, ">": కంటే ఎక్కువ, "?": ప్రశ్నార్థకం, "@": ఎట్,
   _: అండర్ స్కోర్, €: యూరో, £: పౌండ్, ₹: రూపాయలు, °: డిగ్రీలు, ×: ఇంటు, ÷: భాగహారం, ©: కాపీరైట్}
