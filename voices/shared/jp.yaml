# Q makes a consonant long.
format_version: 1
symbols:
  {u: ɯ, f: ɸ, S: ɕ, tS: tɕ, dZ: dʑ, Qp: pː, Qt: tː, Qd: dː, Qk: kː, Qs: sː, QS: ɕː, Qts: tsː, QtS: tɕː}
