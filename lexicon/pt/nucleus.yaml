# The lists that rules/pt/nucleus.yaml names. They are model-labelled.
clitic: me te se lhe lhes nos vos o a os as lo la los las no na nas mo ma lho lha
