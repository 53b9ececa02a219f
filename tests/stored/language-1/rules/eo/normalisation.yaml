words+: {and: kaj, decimal: komo}
units+: {"%": procento(j), km: kilometro(j)}
