# The gender of Romanian nouns: listed words, then the longest ending. A neuter plural counts as the feminine does.
plurals: {}
endings:
  f: ă e a ții ări ăți
  n: uri oane ente
  m: i
words:
  f: zi mie zile luni săptămâni mii țări cărți nopți părți femei mașini pagini ori limbi școli străzi uși
  n: minute grade kilograme grame miligrame hectare procente milioane miliarde puncte etaje
    minut grad kilogram gram miligram microgram hectar procent milion miliard
  m: frate munte câine pește perete dinte tată rege președinte
