# The lists that rules/nl/nucleus.yaml names. They are model-labelled. An underscore stands for a space.
pronoun: ik jij je u hij ie zij ze het 't wij we jullie gij ge mij me jou hem 'm haar ons hen hun zich men dat dit elkaar
strong_pronoun: ik jij u hij zij wij jullie mij jou hem haar ons hen
pronominal: er eraan erbij erdoor erin ermee erna ernaar erom erop erover ertegen ervan ervoor daaraan daarbij daarin daarmee
  daarop daarover daarvan daarvoor hiermee hierover hiervan
question_word: wie wat waar wanneer waarom hoe
auxiliary: ben bent is zijn was waren geweest heb hebt heeft hebben had hadden gehad word wordt worden werd werden kan kun kunt
  kunnen kon konden moet moeten moest moesten wil wilt willen wilde wilden wou zal zul zult zullen zou zouden mag mogen mocht mochten
governs_infinitive: gaan gaat ging laten laat liet blijven blijft bleef komen zitten staan liggen lopen hoeft hoeven
particle: aan af binnen buiten dicht door heen in langs los mee na neer om op open over plaats rond samen stil tegen terug thuis toe
  uit vast voor voorbij vrij weg
direction: thuis huis links rechts boven beneden buiten binnen rechtdoor hierheen daarheen
# Verbs that leave the accent to an adjective or adverb before them.
takes_predicate: geworden gemaakt maken maakt blijven gebleven blijft gaan gegaan gaat komen gekomen komt laten gelaten houden
  gehouden vinden gevonden vindt zetten gezet verven geverfd uitzien uitziet voelen voelt gevoeld doen gedaan
# Verbs that only say that their subject appeared, went or failed: "De TELEFOON gaat."
event: gebeld belt gaat brandt kookt lekt schijnt komt gekomen aangekomen gestorven overleden gestolen verdwenen uitgevallen ontploft
degree: zeer heel erg zo te nogal tamelijk helemaal bijna nauwelijks echt
time: morgen ochtend avond middag nacht week weken jaar jaren maand maanden dag dagen tijd keer weekend
# Words that mean too little to have the accent after another word.
light: te toch maar eens even wel al nog zo dan nou nu dus weer net hier daar vandaag gisteren eigenlijk iets wat iemand ergens meer
  misschien helaas trouwens pas hoor alsjeblieft alstublieft geleden een_beetje
