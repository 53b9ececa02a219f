# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: meno, decimal: virgola, and: e, per: al}
decimal_marks: ',.'
group_separators: .  
plurals: {one: i = 1 and v = 0}
month_names: [gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre, novembre, dicembre]
months: gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
weekdays: domenica lunedì martedì mercoledì giovedì venerdì sabato
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  EUR: [euro]
  USD: [dollaro statunitense|dollari statunitensi]
  GBP: [sterlina britannica|sterline britanniche]
  JPY: [yen giapponese|yen giapponesi]
  CHF: [franco svizzero|franchi svizzeri]
  CNY: [yuan cinese|yuan cinesi]
  INR: [rupia indiana|rupie indiane]
  RUB: [rublo russo|rubli russi]
  CAD: [dollaro canadese|dollari canadesi]
  AUD: [dollaro australiano|dollari australiani]
  NZD: [dollaro neozelandese|dollari neozelandesi]
  BRL: [real brasiliano|real brasiliani]
  MXN: [peso messicano|pesos messicani]
  SEK: [corona svedese|corone svedesi]
  NOK: [corona norvegese|corone norvegesi]
  DKK: [corona danese|corone danesi]
  ISK: [corona islandese|corone islandesi]
  PLN: [zloty polacco|zloty polacchi]
  CZK: [corona ceca|corone ceche]
  HUF: [fiorino ungherese|fiorini ungheresi]
  RON: [leu rumeno|lei rumeni]
  UAH: [grivnia ucraina|grivnie ucraine]
  ZAR: [rand sudafricano|rand sudafricani]
  IDR: [rupia indonesiana|rupie indonesiane]
  MYR: [ringgit malese|ringgit malesi]
  SGD: [dollaro di Singapore|dollari di Singapore]
  KRW: [won sudcoreano|won sudcoreani]
currency_aliases: {€: EUR, $: USD, US$: USD, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL}
scales: {milione: milione|milioni, milioni: milione|milioni, Mln: milione|milioni, miliardo: miliardo|miliardi, miliardi: miliardo|miliardi,
  Mld: miliardo|miliardi}
units+: {'%': percento, ‰: per mille, °: grado|gradi, °C: grado Celsius|gradi Celsius, °F: grado Fahrenheit|gradi Fahrenheit,
  km: chilometro|chilometri, m: metro|metri, cm: centimetro|centimetri, mm: millimetro|millimetri, µm: micrometro|micrometri,
  ha: ettaro|ettari, kg: chilogrammo|chilogrammi, g: grammo|grammi, mg: milligrammo|milligrammi, µg: microgrammo|microgrammi,
  t: tonnellata metrica|tonnellate metriche, l: litro|litri, L: litro|litri, dl: decilitro|decilitri, cl: centilitro|centilitri,
  ml: millilitro|millilitri, h: ora|ore, min: minuto|minuti, s: secondo|secondi, ms: millisecondo|millisecondi, W: watt, kW: kilowatt,
  MW: megawatt, GW: gigawatt, kwh: chilowattora, kcal: chilocaloria|chilocalorie, kJ: kilojoule, V: volt, mA: milliampere,
  Ω: ohm, hz: hertz, khz: kilohertz, mhz: megahertz, ghz: gigahertz, hpa: ettopascal, kpa: chilopascal, mbar: millibar, kb: kilobyte,
  mb: megabyte, gb: gigabyte, tb: terabyte, μm: micrometro|micrometri, μg: microgrammo|microgrammi}
