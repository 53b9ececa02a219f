function_words: la mi vi li ŝi ĝi ni ili estas
prepositions: al de el en kun por pri sur
conjunctions: kaj aŭ sed
question_words: kio kiu kie kiam kial kiel kiom
