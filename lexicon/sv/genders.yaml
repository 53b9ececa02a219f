# Only the neuter is listed: any other noun takes "en".
compounds: true
endings: {n: eri um ment ande skap tek gram}
words:
  n: >-
    år dygn barn hus rum ord land liv mål fall sätt ställe tal par glas bord brev djur träd äpple ägg kilo ton hekto mått
    steg försök exempel exemplar problem företag parti lag spel jobb möte varv öre pund fel svar namn nummer paket
    kort tåg plan fönster ljus ben öga öra hjärta område kapitel avsnitt sekel kvartal hektar
