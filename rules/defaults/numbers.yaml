# A language gives `cardinal`, and any of these that differ from it. docs/normalisation.md describes the notation.
compound: &plain {0: "{same:cardinal}"}
ordinal: *plain
year: *plain
day: *plain
roman: {0: "{same:year}"}
numerator: {0: "{same:compound}"}
times: *plain
list_item: *plain
hour: *plain
full_hour: {0: "{same:hour}"}
minute: {0: "{same:two_digits}"}
minute_before_word: {0: "{same:minute}"}
two_digits: {0: "{count/10:cardinal} {same:cardinal}", 10: "{same:cardinal}"}
denominator: {0: "{same:ordinal}"}
denominators: {0: "{same:denominator}"}
