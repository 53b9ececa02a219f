words+:
  {minus: minus, decimal: koma, range: sampai, ratio: banding, score: lawan, draw: lawan, over: per, out_of: dari,
   times: kali, hundred: seratus, thousand: ribu, version: versi, version_point: titik, hashtag: tagar, sharp: kres,
   placeholder: anu}
rewrites:
  - ['\bRp\.? ?(?=\d)', "IDR "]
  - ['\b[Kk]e-?(\d+)\b', '\1ke']
  - ['(?:(?<=[Pp]ukul \d)|(?<=[Pp]ukul \d\d)|(?<=[Jj]am \d)|(?<=[Jj]am \d\d))\.(?=[0-5]\d\b)', ":"]
ordinal_suffixes: {ke: ordinal}
ending_joint: "-"
range_after: {antara: dan}
decimals_as_number: 0
fractions:
  - {mixed: true, half: true, say: "{whole} setengah {noun}"}
  - {mixed: true, say: "{whole} {part} {noun}"}
  - {half: true, say: "setengah {noun}"}
  - {single: true, say: "se{denominator} {noun}"}
  - {say: "{part} {noun}"}
between_numbers: {x: kali, "×": kali, "*": kali, /: per, ":": banding}
in_sums: {/: dibagi}
exponents: {"2": kuadrat, other: "pangkat {}"}
signs: {"#": nomor, "~": sekitar, "<": kurang dari, ">": lebih dari}
date_cues: tanggal pada
time_cues: pukul jam
dotted_times: true
clock_words: {WIB: W I B, WITA: Wita, WIT: W I T}
telephone: '0\d{2,3}[ -]?\d{3,4}[ -]?\d{3,5}'
roman_labels: abad bab jilid kelas dunia
currencies+:
  {IDR: [rupiah, sen], USD: [dolar, sen], EUR: [euro, sen], GBP: [pound], JPY: [yen], MYR: [ringgit, sen], CNY: [yuan]}
scales+: {ribu: ribu, rb: ribu, triliun: triliun}
units+: {t: ton, ha: hektar}
lengths: m km cm mm
powers: {2: "{0} persegi", 3: "{0} kubik"}
address_symbols: {".": titik, "-": strip, "@": et, /: garis miring, _: garis bawah}
symbols:
  {"!": tanda seru, '"': tanda petik, "#": pagar, $: dolar, "%": persen, "&": dan, "'": apostrof, (: kurung buka,
   ): kurung tutup, "*": bintang, +: tambah, ",": koma, "-": strip, ".": titik, /: garis miring, ":": titik dua,
   ;: titik koma, <: kurang dari, "=": sama dengan, ">": lebih dari, "?": tanda tanya, "@": et, _: garis bawah, €: euro,
   £: pound, °: derajat, ±: kurang lebih, ×: kali, ÷: bagi, §: pasal, ©: hak cipta}
