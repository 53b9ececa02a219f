# Latin abbreviations. docs/normalisation.md explains the keys.
before_name: {Cn.: Gnaeus, Ti.: Tiberius, Sex.: Sextus, Ser.: Servius, App.: Appius, St.: sānctus}
before_number: {p.: pāgina, pag.: pāgina, cap.: caput, lib.: liber, vol.: volūmen, ca.: circā}
leading: {e.g.: exemplī grātiā, i.e.: id est, cf.: cōnfer, sc.: scīlicet, viz.: vidēlicet, N.B.: notā bene, a.d.: ante diem}
anywhere: {etc.: et cētera, ibid.: ibīdem, A.D.: annō Dominī, a.C.n.: ante Chrīstum nātum, p.C.n.: post Chrīstum nātum,
           a.u.c.: ab urbe conditā, Kal.: Kalendās, P.S.: post scrīptum}
often_final: etc. ibid. a.C.n. p.C.n. a.u.c.
short_words: me te se tu ut re es id ea eo is an qui quae qua quo est
