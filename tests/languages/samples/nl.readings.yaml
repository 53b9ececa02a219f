readings:
  €2 p/u: twee euro per uur
  "IJs op het IJ": ijs op het ij
  1 kat, 21, 1500 euro: één kat eenentwintig vijftienhonderd euro
  1e, 2de, 3e, 8ste, 20e: eerste tweede derde achtste twintigste
  om 14.30 uur, 9u15: om veertien uur dertig negen uur vijftien
  van 9.00 tot 17.00 uur: van negen tot zeventien uur
  € 12,50 en € 5,-: twaalf euro vijftig en vijf euro
  € 2,5 mln: twee komma vijf miljoen euro
  10 km, 5 min, -3°, 80 m²: tien kilometer vijf minuten min drie graden tachtig vierkante meter
  120 km/u: honderd twintig kilometer per uur
  in 1984 en 2024: in negentienhonderd vierentachtig en tweeduizend vierentwintig
  3 t/m 5 juni: drie tot en met vijf juni
  ma t/m vr: maandag tot en met vrijdag
  ½ liter, ½ uur, 1½ uur: een halve liter een half uur anderhalf uur
  won met 2-1: won met twee één
  1012 AB Amsterdam: tien twaalf a b amsterdam
  Willem III: willem de derde
  o.a. dhr. De Vries: onder andere de heer de vries
  "'s Avonds is 't zo'n 'rust'": "'s avonds is 't zo'n rust"
