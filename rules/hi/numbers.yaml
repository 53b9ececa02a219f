year: {0: "{same:cardinal}", 1100: "{count/100:cardinal} सौ[ {rest:cardinal}]", 2000: "{same:cardinal}"}
compound+: {15: पंद्रह, 53: तिरपन, 63: तिरसठ}
ordinal_feminine: {like: ordinal, endings: {ा: ी, ाँ: ीं}}
ordinal_oblique: {like: ordinal, endings: {ा: े, ाँ: ें}}
full_hour: {0: "{same:cardinal} बजे"}
minute: {0: "बजकर {same:cardinal} मिनट"}
denominator: {0: "बटा {same:cardinal}", 3: तिहाई, 4: चौथाई, 5: "बटा {same:cardinal}"}
