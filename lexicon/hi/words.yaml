function_words: >-
  है हैं हूँ हूं हो था थे थी थीं रहा रहे रही गया गए गई गये गयी सकता सकते सकती मैं हम तू तुम आप वह वो वे यह ये इस उस इन उन
  मुझे हमें तुम्हें उसे इसे उन्हें मेरा मेरे मेरी ही भी तो न सा सी वाला वाले वाली
  का के की को ने से में पर तक लिए लिये
# Postpositions are not listed as prepositions, since a phrase does not break before them.
conjunctions: और या लेकिन मगर परंतु किंतु तथा एवं व अथवा बल्कि
subordinators: कि जो जब अगर यदि क्योंकि ताकि जबकि जिसे जिसने जहाँ जहां
yes_no_openers: क्या
question_words_anywhere: >-
  क्या कौन कौनसा कौनसी किस किसे किसने किसको किसका किसकी किसके किससे किन कब कहाँ कहां किधर क्यों कैसे कैसा कैसी कितना कितने कितनी
alternative_words: या अथवा
negations: नहीं
corrections: बल्कि
tags: है_न है_ना न ना
