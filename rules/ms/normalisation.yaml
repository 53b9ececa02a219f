words+:
  {range: hingga, ratio: nisbah, score: lawan, draw: lawan, over: per, out_of: daripada, times: kali, hundred: seratus,
   thousand: ribu, version: versi, version_point: titik, hashtag: tanda pagar, sharp: syap, placeholder: anu}
rewrites:
  - ['\bRM ?(?=\d)', "MYR "]
  - ['\b[Kk]e-?(\d+)\b', '\1ke']
  - ['(?<=\d)hb\b', " hari bulan"]
  - ['(?:(?<=[Pp]ukul \d)|(?<=[Pp]ukul \d\d)|(?<=[Jj]am \d)|(?<=[Jj]am \d\d))\.(?=[0-5]\d\b)', ":"]
ordinal_suffixes: {ke: ordinal}
ending_joint: "-"
range_after: {antara: dan}
decimals_as_number: 0
fractions:
  - {mixed: true, half: true, say: "{whole} setengah {noun}"}
  - {mixed: true, say: "{whole} {part} {noun}"}
  - {half: true, say: "setengah {noun}"}
  - {say: "{part} {noun}"}
between_numbers: {x: darab, "×": darab, "*": darab, /: per, ":": nisbah}
in_sums: {/: bahagi}
exponents: {other: "kuasa {}"}
signs: {"#": nombor, "~": kira-kira, "<": kurang daripada, ">": lebih daripada}
date_cues: pada tarikh
time_cues: pukul jam
dotted_times: true
clock_words: {pagi: pagi, petang: petang, malam: malam, pg: pagi, ptg: petang, mlm: malam}
telephone: '0\d{1,2}[ -]\d{3,4}[ -]?\d{4}'
roman_labels: abad bab jilid tingkatan dunia
currencies+: {MYR: [ringgit, sen], USD: [dolar, sen], EUR: [euro, sen], GBP: [paun], JPY: [yen], IDR: [rupiah], CNY: [yuan]}
currency_aliases+: {$: USD, US$: USD, AS$: USD, S$: SGD}
scales+: {ribu: ribu, trilion: trilion}
units+: {t: tan}
lengths: m km cm mm
powers: {2: "{0} persegi", 3: "{0} padu"}
address_symbols: {".": titik, "-": sengkang, "@": alias, /: garis miring, _: garis bawah}
symbols:
  {"!": tanda seru, '"': tanda petik, "#": tanda pagar, $: dolar, "%": peratus, "&": dan, "'": koma atas, (: buka kurungan,
   ): tutup kurungan, "*": bintang, +: tambah, ",": koma, "-": sengkang, ".": noktah, /: garis miring, ":": titik bertindih,
   ;: koma bertitik, <: kurang daripada, "=": sama dengan, ">": lebih daripada, "?": tanda soal, "@": alias, _: garis bawah,
   €: euro, £: paun, °: darjah, ±: lebih kurang, ×: darab, ÷: bahagi, §: seksyen, ©: hak cipta}
