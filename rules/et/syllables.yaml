sonority_rise: 9
offglides: i u e o ɑ
