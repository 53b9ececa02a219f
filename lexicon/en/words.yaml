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
