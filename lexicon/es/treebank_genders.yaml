# Nouns whose gender genders.yaml gets wrong. Made by recipes/noun_genders.py; do not edit.
# From the annotations of the Universal Dependencies GSD treebank of this language (CC BY-SA 4.0).
words:
  f: >-
    aeronave albiceleste asignacion atencion cista concentracion crepes güisquis interfase interfaz litres
    mamá masacre moral ocasion opinion patronal provenzal psique tele transmisón vacunacion órdenes
  m: >-
    chasis dia dias euskera microclima patriarca psoriasis
