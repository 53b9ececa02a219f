# Romanian abbreviations. docs/normalisation.md explains the keys.
leading: {dl: domnul, Dl: domnul, dna: doamna, Dna: doamna, dra: domnișoara, dr.: doctor, Dr.: doctor, prof.: profesor, Prof.: profesor,
          ing.: inginer, str.: strada, Str.: strada, bd.: bulevardul, Bd.: bulevardul, jud.: județul, Sf.: sfântul, sf.: sfântul,
          aprox.: aproximativ, cca: circa, ex.: exemplu}
before_number: {nr: numărul, Nr: numărul, pag.: pagina, p.: pagina, art.: articolul, alin.: alineatul, cap.: capitolul, vol.: volumul,
                ap.: apartamentul, et.: etajul, bl.: blocul, tel.: telefon}
anywhere: {etc.: etcetera, dvs.: dumneavoastră, Dvs.: dumneavoastră, ș.a.: și altele, ș.a.m.d.: și așa mai departe,
           î.Hr.: înainte de Hristos, d.Hr.: după Hristos}
often_final: etc. dvs. ș.a. ș.a.m.d. î.Hr. d.Hr.
short_words: ce ar am ai se te mi fi zi ta sa ne le ia da ba va ori alt opt aia
