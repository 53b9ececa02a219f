sonority_rise: 9
