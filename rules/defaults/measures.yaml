# The rarer currencies and units, which recipes/cldr.py writes for each language.
currencies: {}
former_currencies: {}
currency_signs: {}
units: {}
