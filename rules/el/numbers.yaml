cardinal:
  {0: μηδέν, 1: ένα, 2: δύο, 3: τρία, 4: τέσσερα, 5: πέντε, 6: έξι, 7: επτά, 8: οκτώ, 9: εννέα, 10: δέκα, 11: έντεκα, 12: δώδεκα,
   13: "δεκα{rest/10}", 20: "{count:tens}[ {rest}]", 100: "εκατό[ν {rest}]", 200: "{count:hundreds}α[ {rest}]",
   1000: "χίλια[ {rest}]", 2000: "{count/1000:feminine} χιλιάδες[ {rest/1000}]",
   1000000: "{count} <εκατομμύριο|εκατομμύρια>[ {rest}]", 1000000000: "{count} <δισεκατομμύριο|δισεκατομμύρια>[ {rest}]",
   1000000000000: "{count} <τρισεκατομμύριο|τρισεκατομμύρια>[ {rest}]"}
tens: {2: είκοσι, 3: τριάντα, 4: σαράντα, 5: πενήντα, 6: εξήντα, 7: εβδομήντα, 8: ογδόντα, 9: ενενήντα}
hundreds: {2: διακόσι, 3: τριακόσι, 4: τετρακόσι, 5: πεντακόσι, 6: εξακόσι, 7: επτακόσι, 8: οκτακόσι, 9: εννιακόσι}
neuter: &neuter {0: "{same:cardinal}"}
compound: *neuter
feminine:
  {0: "{same:cardinal}", 1: μία, 2: δύο, 3: τρεις, 4: τέσσερις, 5: "{same:cardinal}", 13: "δεκα{rest/10}", 20: "{count:tens}[ {rest}]",
   100: "εκατό[ν {rest}]", 200: "{count:hundreds}ες[ {rest}]", 1000: "χίλιες[ {rest}]",
   2000: "{count/1000:feminine} χιλιάδες[ {rest/1000}]", 1000000: "{same:cardinal}"}
masculine:
  {0: "{same:cardinal}", 1: ένας, 2: δύο, 3: τρεις, 4: τέσσερις, 5: "{same:cardinal}", 13: "δεκα{rest/10}", 20: "{count:tens}[ {rest}]",
   100: "εκατό[ν {rest}]", 200: "{count:hundreds}οι[ {rest}]", 1000: "χίλιοι[ {rest}]",
   2000: "{count/1000:feminine} χιλιάδες[ {rest/1000}]", 1000000: "{same:cardinal}"}
accusative:
  {0: "{same:cardinal}", 1: έναν, 2: δύο, 3: τρεις, 4: τέσσερις, 5: "{same:cardinal}", 13: "δεκα{rest/10}", 20: "{count:tens}[ {rest}]",
   100: "εκατό[ν {rest}]", 200: "{count:hundreds}ους[ {rest}]", 1000: "χίλιους[ {rest}]",
   2000: "{count/1000:feminine} χιλιάδες[ {rest/1000}]", 1000000: "{same:cardinal}"}
genitive:
  {0: "{same:cardinal}", 1: ενός, 2: δύο, 3: τριών, 4: τεσσάρων, 5: "{same:cardinal}", 13: "δεκα{rest/10}", 20: "{count:tens}[ {rest}]",
   100: "εκατό[ν {rest}]", 200: "{count:hundreds}ων[ {rest}]", 1000: "χιλίων[ {rest}]",
   2000: "{count/1000} χιλιάδων[ {rest/1000}]", 1000000: "{same:cardinal}"}

ordinal_units: {0: μηδενικ, 1: πρώτ, 2: δεύτερ, 3: τρίτ, 4: τέταρτ, 5: πέμπτ, 6: έκτ, 7: έβδομ, 8: όγδο, 9: ένατ, 10: δέκατ,
                11: ενδέκατ, 12: δωδέκατ}
ordinal_tens: {2: εικοστ, 3: τριακοστ, 4: τεσσαρακοστ, 5: πεντηκοστ, 6: εξηκοστ, 7: εβδομηκοστ, 8: ογδοηκοστ, 9: ενενηκοστ}
ordinal_hundreds: {1: εκατοστ, 2: διακοσιοστ, 3: τριακοσιοστ, 4: τετρακοσιοστ, 5: πεντακοσιοστ, 6: εξακοσιοστ, 7: επτακοσιοστ,
                   8: οκτακοσιοστ, 9: εννιακοσιοστ}
ordinal:
  {0: "{same:ordinal_units}ος", 13: "δέκατος {rest/10}", 20: "{count:ordinal_tens}ός[ {rest}]",
   100: "{count:ordinal_hundreds}ός[ {rest}]", 1000: "χιλιοστός[ {rest}]", 2000: "{same:cardinal}"}
ordinal_feminine:
  {0: "{same:ordinal_units}η", 13: "δέκατη {rest/10}", 20: "{count:ordinal_tens}ή[ {rest}]",
   100: "{count:ordinal_hundreds}ή[ {rest}]", 1000: "χιλιοστή[ {rest}]", 2000: "{same:cardinal}"}
ordinal_neuter:
  {0: "{same:ordinal_units}ο", 13: "δέκατο {rest/10}", 20: "{count:ordinal_tens}ό[ {rest}]",
   100: "{count:ordinal_hundreds}ό[ {rest}]", 1000: "χιλιοστό[ {rest}]", 2000: "{same:cardinal}"}
ordinal_genitive:
  {0: "{same:ordinal_units}ου", 13: "δέκατου {rest/10}", 20: "{count:ordinal_tens}ού[ {rest}]",
   100: "{count:ordinal_hundreds}ού[ {rest}]", 1000: "χιλιοστού[ {rest}]", 2000: "{same:cardinal}"}
ordinal_feminine_genitive:
  {0: "{same:ordinal_units}ης", 13: "δέκατης {rest/10}", 20: "{count:ordinal_tens}ής[ {rest}]",
   100: "{count:ordinal_hundreds}ής[ {rest}]", 1000: "χιλιοστής[ {rest}]", 2000: "{same:cardinal}"}
ordinal_plural:
  {0: "{same:ordinal_units}α", 13: "δέκατα {rest/10}", 20: "{count:ordinal_tens}ά[ {rest}]",
   100: "{count:ordinal_hundreds}ά[ {rest}]", 1000: "χιλιοστά[ {rest}]", 2000: "{same:cardinal}"}
denominator: {0: "{same:ordinal_neuter}"}
denominators: {0: "{same:ordinal_plural}"}
day: {0: μηδέν, 1: πρώτη, 2: "{same:feminine}"}
times: {0: "{same:feminine} φορές", 1: μία φορά, 2: "{same:feminine} φορές"}
hour: {0: "{same:feminine}"}
minute: {0: "και {same:cardinal}"}
