# The gender of Portuguese nouns: listed words, then the longest ending. Any other noun is masculine.
plurals: {s: "", es: "", ões: ão, ães: ão, ns: m, ais: al, éis: el}
endings:
  f: a ã ção são dade tude agem igem ugem ície triz ise ose ite ez idão tão xão
  m: o á ães ema grama oma ista
words:
  f: >-
    mão foto moto tribo mulher mãe noite tarde classe parte gente chave nave fonte ponte frase fase base carne sorte morte
    mente nuvem torre ave sede série febre frente corrente variante rede parede lei luz voz cruz paz raiz noz flor cor dor
    colher razão região reunião opinião união ordem pele árvore arte equipe espécie catedral capital final semifinal filial
    vogal gema crema lista pista revista vista entrevista conquista goma soma app pirâmide catástrofe lente semente
    patente serpente hélice lebre alface couve maré chaminé avó pá tese hipótese crise greve grade ilha saúde fome neve
    fraude estante vertente enchente sessão suíte creche lanchonete caminhonete quitinete van selfie multinacional
    estatal credencial vez refeição síndrome metrópole fêmea grife fronte haste peste meia ala
    chance ocasião religião margem
  m: >-
    dia mapa planeta cometa clima drama fantasma pijama panorama dogma enigma prisma poeta atleta papa guarda colega
    coração cartão botão portão leitão capitão sertão pimentão caixão limite convite leite site palpite azeite apetite
    satélite rebite mês país gorila astronauta pirata monarca indígena diafragma trauma personagem tapa giga mega
    calção artesão brasão ímã fã talismã clã afegão cristão bastão quarteirão megabyte gigabyte
    paciente participante estudante amante tenista componente vidente principal cinema
