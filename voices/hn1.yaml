# A glide is part of its vowel: write i̯a and u̯a for ja and wa. Codas have their own, unreleased symbols.
format_version: 1
sex: male
symbols:
  {k_>: k͈, t_>: t͈, p_>: p͈, s_>: s͈, 'ts\_>': tɕ͈, 'ts\': tɕ, 'ts\_h': tɕʰ, 'dz\': dʑ, 's\': ɕ,
   "k_}": k̚, "t_}": t̚, "p_}": p̚, "m_}": m̚, "n_}": n̚, "l_}": l̚,
   ja: i̯a, jE: i̯ɛ, jV: i̯ʌ, je: i̯e, jo: i̯o, ju: i̯u, wa: u̯a, wE: u̯ɛ, wV: u̯ʌ, we: u̯e, wi: u̯i, 'M\i': ɯ̯i}
