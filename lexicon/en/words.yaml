# Lists of words that phrasing and the post-lexical rules refer to.
question_words: what what's what're what'd what'll who who's who'd who'll whom whose which where where's where'd
  when when's why why's why'd how how's how'd whatever
# Words that may stand before the word that opens a question.
question_lead_ins: so then now well just exactly and but
alternative_words: or
# With one of these, a question with "or" offers no closed choice.
open_choice_words: any anything anyone anybody something someone somebody so ever either two
# Tagged as function words, yet stressed like content words.
stressed_function_words: not no none nothing nobody everything everyone everybody anything anyone anybody
  all both each every either neither another mine yours hers ours theirs
  myself yourself himself herself itself ourselves themselves
  don't doesn't didn't isn't aren't wasn't weren't can't cannot won't wouldn't shouldn't couldn't mustn't
  haven't hasn't hadn't ain't
# Contrasts: "not red but green", "my book, not yours".
negations: not isn't wasn't aren't weren't don't doesn't didn't
corrections: but
possessives: my your his her our their mine yours hers ours theirs
# After a comma at a sentence's end, these have no accent. An underscore stands for a space.
addresses: sir madam ma'am miss mister missus doctor captain dear my_dear darling my_darling my_friend
  my_friends my_boy my_love my_child my_son my_lord my_lady mother father mum mummy mom mommy dad daddy grandma grandpa
  granny gentlemen ladies ladies_and_gentlemen everyone everybody guys you_guys folks kids children boys girls people team
  class friends honey love sweetheart sweetie mate buddy pal man dude son officer nurse waiter driver coach boss
  professor young_man young_lady old_man old_boy
tails: please thanks thank_you though actually then anyway really apparently of_course for_example for_instance
  by_the_way in_fact you_know you_see
  i_think i_suppose i_guess i_hope i_believe i_expect i_reckon i'm_afraid it_seems if_you_like
greetings: hello hi hey goodbye bye morning evening night goodnight thanks sorry
titles: mister missus miss ms doctor professor captain sergeant uncle aunt auntie sir lord lady father officer dear
# A name after one of these is who or what it is: "my brother, John".
named_by_apposition: brother sister son daughter wife husband friend colleague partner cousin uncle aunt neighbour neighbor
  boss manager director president chairman minister author teacher assistant guest host leader spokesman dog cat capital
  city town village hometown company regards wishes sincerely
names_of_times: monday tuesday wednesday thursday friday saturday sunday january february march april may june july august
  september october november december christmas easter year english
reporting_verbs: said asked replied cried answered whispered shouted exclaimed muttered murmured added
tags: right okay ok eh huh no yes yeah
tag_verbs: am is are was were do does did have has had can could will would shall should must might isn't aren't wasn't
  weren't don't doesn't didn't haven't hasn't hadn't can't couldn't won't wouldn't shouldn't mustn't ain't
after_tag_verbs: i you he she it we they there not
# A word that differs from an earlier one only by these endings is not new.
inflections: "'s s"
