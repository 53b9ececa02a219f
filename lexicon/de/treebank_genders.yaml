# Nouns whose gender genders.yaml gets wrong. Made by recipes/noun_genders.py; do not edit.
# From the annotations of the Universal Dependencies GSD treebank of this language (CC BY-SA 4.0).
words:
  f: >-
    agenda antibiotika cdu city deko demo eingangstür erbin fastfood furcht geldmarktfonds glut handvoll
    hündin junta kolegin krawall pizzeria radkranz rechten sau strandbar zigarettenstummel ärmel
  m: >-
    ausländerbeauftragte flat hackfleisch halse handelsbeauftragte jojo jugndliche laufe lebensgefährte sakko
    vize
  n: >-
    allem ambiente antibakterielles aufgeben aussehen autoritarismus besseres bestehen betreten bieten bleiben
    blickes boheme bord delikt durchgreifen eigentumsvorbehalt eingehen eingreifen einkaufen elend
    erforderliche ersatzteile fernsehen festhalten finanzierungsdefizit foyer friedensabkommens
    frühwarnsystems gebotene gefolge geheimtipp geschäftjahres gewissen glück gold granteln gutes haarteil
    handykap hause hauses herumsitzen highlight himmelblau hostel jahre jahres kristall kurzem können ladens
    lande landes landeskriminalamtes laufen leistungs lob lokal minibus mitleid moderneres nachhinein personal
    polizeivorgehen rahmens restaurante rumpsteak röntgen sauerbraten schauen schulabschluss sterne unglück
    verbrannte vertrauen verweilen vinyl wandern wintergartenparadies wirtschaftsforums wissen wohlfühlen
    zusammenlebens öfteren
