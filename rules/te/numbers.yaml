# Hundreds, thousands, lakhs and crores take their oblique form when anything follows.
cardinal:
  {0: సున్నా, 1: ఒకటి, 2: రెండు, 3: మూడు, 4: నాలుగు, 5: ఐదు, 6: ఆరు, 7: ఏడు, 8: ఎనిమిది, 9: తొమ్మిది, 10: పది, 11: పదకొండు,
   12: పన్నెండు, 13: పదమూడు, 14: పద్నాలుగు, 15: పదిహేను, 16: పదహారు, 17: పదిహేడు, 18: పద్దెనిమిది, 19: పంతొమ్మిది,
   20: "ఇరవై[ {rest}]", 30: "ముప్పై[ {rest}]", 40: "నలభై[ {rest}]", 50: "యాభై[ {rest}]", 60: "అరవై[ {rest}]",
   70: "డెబ్బై[ {rest}]", 80: "ఎనభై[ {rest}]", 90: "తొంభై[ {rest}]", 100: "[నూట {rest}|వంద]",
   200: "{count} [వందల {rest}|వందలు]", 1000: "వెయ్యి[ {rest}]", 2000: "{count:compound} [వేల {rest}|వేలు]",
   100000: "లక్ష[ {rest}]", 200000: "{count:compound} [లక్షల {rest}|లక్షలు]", 10000000: "కోటి[ {rest}]",
   20000000: "{count:compound} [కోట్ల {rest}|కోట్లు]"}
compound: {like: cardinal, endings: {ఒకటి: ఒక, " ఒకటి": " ఒక్క", వందలు: వందల, వేలు: వేల, లక్షలు: లక్షల, కోట్లు: కోట్ల}}
ordinal: {0: "{same:regular_ordinal}", 1: మొదటి, 2: "{same:regular_ordinal}"}
regular_ordinal: {like: cardinal, endings: {ు: వ, ి: వ, ై: య్యవ, "": వ}}
year: {0: "{same:cardinal}", 1100: "{count/100:cardinal} [వందల {rest:cardinal}|వందలు]", 2000: "{same:cardinal}"}
hour: {0: "{same:cardinal} గంటల", 1: ఒంటి గంట, 2: "{same:compound} గంటల"}
full_hour: {like: hour, endings: {గంటల: గంటలు}}
minute: {0: "{same:compound} నిమిషాలు", 1: ఒక నిమిషం, 2: "{same:compound} నిమిషాలు"}
denominator: {0: "బై {same:cardinal}"}
