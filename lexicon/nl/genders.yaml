# Dutch nouns with "het", for "een half uur" beside "een halve liter". Any other noun takes "de".
compounds: true
endings:
  n: je ment isme um
words:
  n: >-
    uur jaar pond ons procent glas blik pak ei brood kwartier miljoen miljard dozijn bord stuk blad punt etmaal
    seizoen kwartaal weekend huis veld vat deel
