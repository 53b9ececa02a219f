# The gender of Spanish nouns: listed words, then the longest ending. Any other noun is masculine.
plurals: {s: "", es: "", ces: z, ones: ón}
endings:
  f: a ción sión xión gión nión tión dad tad tud umbre ie triz sis itis ez
  m: o ema grama oma ista
words:
  f: >-
    mano foto moto radio mujer madre noche tarde calle clase parte gente llave nave fuente frase fase base carne
    leche sangre suerte muerte mente nube torre ave sede serie fiebre frente corriente variante vacante red pared
    sed ley luz voz cruz paz raíz nariz flor labor imagen razón sal piel miel cárcel señal catedral sucursal
    capital vocal postal tribu crema yema paloma goma broma loma toma lista pista revista vista entrevista conquista
    autopista web app res col sartén orden hambre nieve pirámide catástrofe superficie índole clave variable tapa flores salud gripe élite virgen
    opinión rebelión unión reunión patente editorial multinacional hélice serpiente pendiente liebre lente
  m: >-
    día mapa planeta cometa clima sofá tranvía drama fantasma pijama panorama dogma enigma prisma poeta atleta
    papa cura guardia policía colega camión avión guion pie pez juez análisis paréntesis énfasis oasis mes país
    mediodía gorila astronauta pirata monarca espía indígena byte dilema cromosoma enclave relieve roce pack esteroide cónyuge cofrade portátil
    diafragma trauma aroma idioma síntoma gas dálmata
